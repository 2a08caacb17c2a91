package endemic.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkExportTest {
  @TempDir Path directory;

  private final Graph pathAndLoner = GraphBuilder.of(4, 0, 1, 1, 2);

  @Test
  void anEdgeListHasEachEdgeOnceAndSaysWhatItLoses() throws IOException {
    Path file = Files.writeString(directory.resolve("g.txt"), "an older, longer file");
    assertThat(new NetworkExport(file).write(pathAndLoner))
        .singleElement()
        .asString()
        .contains("1 isolated node");
    assertThat(file).hasContent("1 0\n1 2\n");
    assertThat(directory.toFile().list()).containsExactly("g.txt");
  }

  @Test
  void matrixMarketShiftsLabelsThatCountFromZero() {
    Path file = directory.resolve("g.MTX");
    assertThat(new NetworkExport(file).write(pathAndLoner))
        .singleElement()
        .asString()
        .contains("row k + 1");
    assertThat(file)
        .hasContent("%%MatrixMarket matrix coordinate pattern symmetric\n4 4 2\n2 1\n3 2\n");
  }

  @Test
  void labelsWithSpacesGiveWayToNumbersInAnEdgeList() {
    GraphBuilder builder = new GraphBuilder();
    builder.addEdge(0, 1);
    Path file = directory.resolve("g.txt");
    assertThat(new NetworkExport(file).write(builder.build(2, List.of("Oslo", "New York")::get)))
        .singleElement()
        .asString()
        .contains("\"New York\"", ".graphml");
    assertThat(file).hasContent("0 1\n");
  }

  @Test
  void aFailureLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(directory.resolve("g.txt"), "old");
    AtomicInteger asked = new AtomicInteger();
    Graph failing =
        new Graph(
            pathAndLoner.offsets(),
            pathAndLoner.neighbours(),
            v -> {
              if (asked.incrementAndGet() > pathAndLoner.nodes() + 2) {
                throw new IllegalStateException("fails while writing");
              }
              return pathAndLoner.label(v);
            });
    assertThatThrownBy(() -> new NetworkExport(file).write(failing))
        .hasMessage("fails while writing");
    assertThat(file).hasContent("old");
    assertThat(directory.toFile().list()).containsExactly("g.txt");
  }

  @ParameterizedTest
  @CsvSource({
    "g.gml, .graphml or .mtx",
    "txt, names no format",
    "missing/g.txt, a directory that exists"
  })
  void aBadNameIsRefusedAtOnce(String name, String remedy) {
    assertThatThrownBy(() -> new NetworkExport(directory.resolve(name)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(remedy);
  }
}
