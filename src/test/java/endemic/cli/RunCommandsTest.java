package endemic.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import endemic.run.Studies;
import endemic.runtime.resources.Resources;
import endemic.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class RunCommandsTest {
  private static final String EDGES = "0 1\n0 2\n0 3\n0 4\n0 5\n1 2\n2 3\n5 6\n6 7\n";

  private static final String SIZES = "network { nodes = [50, 100], realizations = 2 }\n";

  @TempDir Path folder;
  private Path experiment;
  private Path out;

  @BeforeEach
  void writeExperiment() throws IOException {
    experiment =
        Files.writeString(
            folder.resolve("small.conf"),
            SIZES
                + "lambda = 0.3, sis { boundary = reflecting, sampling-time = 50, observe = none }");
    out = folder.resolve("out");
  }

  @Test
  void tablesAreTheSameBytesForAnyNumberOfWorkers() throws IOException {
    Files.writeString(experiment, SIZES + "target-error = 0.1");
    Cli.Result result = Cli.run("run", experiment, "--out", out, "--workers", 1).expect(0);
    assertThat(result.out()).containsPattern("λc += 0\\.\\d+ ± 0\\.\\d+").contains("HMF", "QMF");
    assertThat(out.resolve("thresholds.csv")).content().contains("100,all,lambda_c,");
    assertThat(out.resolve("run.log")).content().contains("1 worker", "finished");
    for (int workers : new int[] {2, 7}) {
      Cli.run("run", experiment, "--out", folder.resolve("w" + workers), "--workers", workers)
          .expect(0);
      assertThat(Cli.tables(folder.resolve("w" + workers))).isEqualTo(Cli.tables(out));
    }
  }

  @Test
  void aRunOutOfTimeIsResumedAfterBeingMoved() throws IOException {
    Path network = Files.writeString(folder.resolve("net.txt"), EDGES);
    Cli.run("scan", network, "--out", folder.resolve("whole"), "--set", "target-error=0.03")
        .expect(0);
    Cli.run("scan", network, "--out", out, "--set", "target-error=0.03", "--max-time", "1ms")
        .expect(75);
    assertThat(Cli.run("status", out).expect(0).out()).contains("stopped");
    Files.delete(network);
    Path moved = Files.move(out, folder.resolve("moved"));
    Cli.run("resume", moved).expect(0);
    Map<String, String> tables = Cli.tables(moved);
    assertThat(tables).isEqualTo(Cli.tables(folder.resolve("whole")));

    JsonNode status =
        new ObjectMapper().readTree(Cli.run("status", moved, "--json").expect(0).out());
    assertThat(status.get("state").asText()).isEqualTo("finished");
    assertThat(status.at("/thresholds/0/value_error").asDouble()).isPositive();

    Files.delete(moved.resolve("points.csv"));
    Cli.run("report", moved).expect(0);
    assertThat(Cli.tables(moved)).isEqualTo(tables);
  }

  @Test
  void changedPhysicsOrAChangedFileIsRefusedByName() throws IOException {
    Path network = Files.writeString(folder.resolve("net.txt"), EDGES);
    Cli.run("run", experiment, "--out", out, "--set", "network.path=" + network).expect(0);
    Map<String, String> tables = Cli.tables(out);
    assertThat(Cli.run("resume", out, "--set", "sis.import-rate=2").expect(2).err())
        .contains("sis.import-rate was 1 and is now 2");
    Files.writeString(network, EDGES + "7 0\n");
    assertThat(Cli.run("resume", out).expect(2).err()).contains("net.txt has changed");
    assertThat(Cli.tables(out)).isEqualTo(tables);
  }

  @Test
  void aDamagedCheckpointIsWarnedOfAndChangesNothing() throws IOException {
    Cli.run("run", experiment, "--out", out).expect(0);
    Map<String, String> tables = Cli.tables(out);
    try (Stream<Path> files = Files.list(out.resolve("checkpoints"))) {
      Files.writeString(
          files
              .filter(file -> file.toString().endsWith(".ckpt"))
              .max(Comparator.naturalOrder())
              .orElseThrow(),
          "cut short");
    }
    assertThat(Cli.run("resume", out).expect(0).err())
        .contains("warning", "damaged", "previous generation");
    assertThat(Cli.tables(out)).isEqualTo(tables);
  }

  @Test
  void finishedWorkOutlivesTablesThatCannotBeWritten() throws IOException {
    Cli.run("run", experiment, "--out", out, "--max-time", "1ms").expect(75);
    Files.delete(out.resolve("points.csv"));
    Path obstacle = Files.createDirectories(out.resolve("points.csv/inside"));
    assertThat(Cli.run("resume", out, "--set", "checkpoint.patience=1s").expect(1).err())
        .contains("Waiting up to", "cannot write to");
    assertThat(Cli.run("status", out).expect(0).out()).contains("failed");
    Files.delete(obstacle);
    assertThat(Cli.run("resume", out).expect(0).err()).doesNotContain("per worker");
  }

  @Test
  void otherPeoplesFilesAreLeftAlone() throws IOException {
    Path theirs = Files.writeString(Files.createDirectory(out).resolve("points.csv"), "mine");
    assertThat(Cli.run("run", experiment, "--out", out).expect(2).err())
        .contains("not the directory of an endemic run");
    Cli.run("run", experiment, "--out", theirs).expect(2);
    assertThat(out.toFile().list()).containsExactly("points.csv");
    assertThat(theirs).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource({
    "--set, lamda=1, did you mean lambda",
    "--set, lambda=-1, not -1",
    "--set, seed, KEY=VALUE",
    "--workers, 0, --workers",
    "--max-time, 8, unit"
  })
  void aMistakeGivesStatusTwoAndOneLineAndNoDirectory(String option, String value, String message) {
    assertThat(Cli.run("run", experiment, "--out", out, option, value).expect(2).err())
        .hasLineCount(1)
        .contains(message);
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "scan", "resume", "status", "report"})
  void aMissingFileGivesStatusTwo(String command) {
    assertThat(Cli.run(command, folder.resolve("absent")).expect(2).err())
        .hasLineCount(1)
        .contains("absent");
  }

  @Test
  void reportKeepsTablesThatItsCheckpointCannotRestore() throws IOException {
    Cli.run("run", experiment, "--out", out).expect(0);
    Cli.run("resume", out, "--set", "lambda=[0.3,0.4]").expect(0);
    Map<String, String> tables = Cli.tables(out);
    try (Stream<Path> files = Files.list(out.resolve("checkpoints"))) {
      List<Path> newestFirst =
          files
              .filter(file -> file.toString().endsWith(".ckpt"))
              .sorted(Comparator.reverseOrder())
              .toList();
      assertThat(newestFirst).hasSize(2);
      for (Path checkpoint : newestFirst) {
        Files.delete(checkpoint);
        Cli.run("report", out).expect(0);
        assertThat(Cli.tables(out)).isEqualTo(tables);
      }
    }
  }

  @Test
  void stoppingARunThatAskedForMoreKeepsItsFinishedRows() throws IOException {
    Cli.run("run", experiment, "--out", out).expect(0);
    List<String> rows = Files.readAllLines(out.resolve("points.csv"));
    Cli.run("resume", out, "--set", "network.realizations=100", "--max-time", "1ms").expect(75);
    assertThat(Files.readAllLines(out.resolve("points.csv")))
        .hasSizeGreaterThan(4)
        .containsAll(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sis-lifespan | replicas = 1000",
        "sis-decay | lambda = 0.1, sis.decay.points-per-decade = 1000",
        "sis-survival | lambda { from = 0.1, to = 1, points = 1e4 }",
        "sir-scan | sir.seed-count = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]",
        "degree-percolation | percolation.trials = 1e6",
        "merging-percolation | percolation.active-degrees { from = 1, to = 9, points = 1e4 }"
      })
  void theTasksAndRowsOfEveryStudyCountTowardsTheMemory(String study, String more) {
    Settings settings = Settings.parse("network { nodes = 100, realizations = 1000 }, " + more);
    assertThatThrownBy(
            () -> Resources.plan(Studies.experiment(settings.with("study", study)), 1, 1 << 30))
        .hasMessageContainingAll("needs about", "fewer replicas");
  }

  @Test
  void theStatesOfAllChainsCountTowardsTheMemory() throws IOException {
    Files.writeString(
        experiment,
        "network { type = random-regular, nodes = 1e6, realizations = 1e5 }, lambda = [0.3, 0.4], replicas = 64");
    assertThat(Cli.run("run", experiment, "--out", out).expect(2).err())
        .contains("needs about", "fewer replicas");
  }
}
