package endemic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkExportCommandTest {
  private static final String EDGES = "a b 0.5\nb c 2\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertIsKept(Path source, Path target) throws IOException {
    String before = Files.readString(target);
    assertThat(Cli.run("network", "export", source, target, "--force").expect(2).err())
        .contains("is an input", "name another file");
    assertThat(target).hasContent(before);
  }

  @Test
  void theNetworkIsNeverReplacedUnderAnyName() throws IOException {
    Path network = write("my.txt", EDGES);
    for (Path alias :
        List.of(
            network,
            folder.resolve("./my.txt"),
            Files.createSymbolicLink(folder.resolve("here"), folder).resolve("my.txt"),
            Files.createSymbolicLink(folder.resolve("soft.txt"), network),
            Files.createLink(folder.resolve("hard.txt"), network))) {
      assertIsKept(network, alias);
      assertIsKept(alias, network);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "network.path = my.txt",
        "model.node-rates = my.txt",
        "immunization { strategy = listed, nodes = my.txt }",
        "sweep.network.path = [first.txt, my.txt]",
        "sweep.network = [{path = first.txt}, {path = my.txt}]",
        "include \"my.txt\""
      })
  void noFileOfAnExperimentIsReplaced(String line) throws IOException {
    Path experiment = write("a.conf", line);
    assertIsKept(experiment, write("my.txt", "seed = 2"));
    assertIsKept(experiment, Files.createLink(folder.resolve("a.txt"), experiment));
  }

  @Test
  void anotherFileIsReplacedOnlyByForce() throws IOException {
    Path network = write("my.txt", EDGES);
    Path other = write("other.txt", "notes");
    assertThat(Cli.run("network", "export", network, other).expect(2).err()).contains("--force");
    assertThat(other).hasContent("notes");
    Cli.run("network", "export", network, other, "--force").expect(0);
    assertThat(other).hasContent("b a\nb c\n");
  }
}
