package endemic.run;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Stored runs keep opening. Each fixture is a run that an earlier build left in the middle, beside
 * the tables in which that build ended it. Fixtures are never regenerated.
 */
class FixturesTest {
  private static final Path FIXTURES = Path.of("src/test/resources/fixtures");

  static List<Path> fixtures() throws IOException {
    try (Stream<Path> folders = Files.walk(FIXTURES, 2)) {
      return folders.filter(folder -> Files.isDirectory(folder.resolve("run"))).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void aStoredRunOpensAndEndsInItsTables(Path fixture, @TempDir Path folder) throws IOException {
    Path run = folder.resolve("run");
    try (Stream<Path> files = Files.walk(fixture.resolve("run"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(fixture.relativize(file).toString()));
      }
    }
    assertThat(Cli.run("status", run).expect(0).out()).contains("stopped");
    assertThat(Cli.run("resume", run).expect(0).err())
        .contains("resuming")
        .doesNotContain("damaged", "failed");
    assertThat(Cli.tables(run)).containsAllEntriesOf(Cli.tables(fixture.resolve("expected")));
  }

  @Test
  void everyStudyHasOne() throws IOException {
    assertThat(
            fixtures().stream()
                .map(fixture -> new StoredRun(fixture.resolve("run")).settings().text("study")))
        .containsAll(Studies.names());
  }
}
