package endemic.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkTest {
  @Test
  void keepsWeightsAndDirectionsOrWarnsOfTheirLoss(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("f"), "# Directed graph\na b 2\nb c 3\n");
    Network kept = Network.load(file, "weighted = true, directed = true");
    int a = kept.find("a").orElseThrow();
    int b = kept.find("b").orElseThrow();
    assertThat(kept.isDirected()).isTrue();
    assertThat(kept.weight(a, b)).isEqualTo(2);
    assertThat(kept.weight(b, a)).isZero();
    assertThat(kept.warnings()).isEmpty();
    assertThat(Network.load(file).isDirected()).isTrue();
    Network plain = Network.load(file, "directed = false");
    assertThat(plain.weight(b, a)).isEqualTo(1);
    assertThat(String.join("\n", plain.warnings()))
        .contains("network.weighted = true", "directions are ignored")
        .doesNotContain("network.directed");
  }
}
