package endemic.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.cli.Cli;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.store.Checkpoint;
import endemic.store.Inputs;
import endemic.store.ResultDirectory;
import endemic.store.migration.Migration;
import endemic.studies.sis.Runs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A resume is the same experiment, and shows where it stands. */
@Timeout(120)
class ResumeTest {
  private static final String STAR = "007 a\n007 b\n007 c\n007 d\n";

  @TempDir Path folder;

  private Path run(String name, String edges, int trials) throws IOException {
    Files.writeString(folder.resolve("net.txt"), edges);
    Path experiment =
        Files.writeString(
            folder.resolve("a.conf"),
            """
            study = sir-scan, lambda = 1
            network { path = net.txt, format = edge-list, header = false }
            sir { seed-nodes = [007], trials = %s }
            """
                .formatted(trials));
    Cli.run("run", experiment, "--out", folder.resolve(name)).expect(0);
    return folder.resolve(name);
  }

  private static void rewriteSettings(Path out, UnaryOperator<String> change) throws IOException {
    ResultDirectory directory = new ResultDirectory(out);
    Checkpoint last = Migration.checkpoint(directory).orElseThrow();
    String settings = change.apply(last.inputs().settings());
    directory
        .checkpoints()
        .write(new Checkpoint(new Inputs(settings, last.inputs().digests()), last.tasks()));
    Files.writeString(directory.experimentFile(), settings);
  }

  @Test
  void aLabelKeepsItsSpelling() throws IOException {
    Path out = run("out", STAR + "7 e\n", 5);
    Cli.run("resume", out, "--set", "sir.trials=10").expect(0);
    assertThat(Cli.tables(out)).isEqualTo(Cli.tables(run("fresh", STAR + "7 e\n", 10)));
    assertThat(Cli.run("resume", out, "--set", "sir.seed-nodes=[7]").expect(2).err())
        .contains("was [\"007\"] and is now [\"7\"]");
  }

  @Test
  void storedSettingsArePlainData() throws IOException {
    Path out = run("out", STAR, 5);
    Path theirs = Files.writeString(folder.resolve("theirs.conf"), "seed = 1");
    rewriteSettings(out, settings -> settings + "include file(\"" + theirs + "\")");
    assertThat(Cli.run("report", out).expect(2).err()).contains("plain data");
    assertThat(Cli.run("resume", out).expect(2).err()).contains("experiment.conf", "plain data");
  }

  @Test
  void aResumedRunShowsItsEstimateBeforeAnyNewWork() throws InterruptedException {
    Settings settings =
        Settings.parse("network { type = complete, nodes = 50 }, target-error = 0.02");
    double before =
        Runs.threshold(
                new Run(settings, folder, 1).execute(new Run.Listener() {}).results(), "lambda_c")
            .value()
            .value();
    Run more = new Run(settings.override(List.of("target-error=0.00001")), folder, 1);
    List<Status> seen = new ArrayList<>();
    more.execute(
        new Run.Listener() {
          @Override
          public void progressed(Status status) {
            seen.add(status);
            more.stop();
          }
        });
    assertThat(seen.get(0).findings().thresholds().get(0).value())
        .isCloseTo(before, withinPercentage(6));
  }

  private static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  @Test
  void aResumedRunLetsGoOfTheStatesThatItHasLoaded() throws IOException, InterruptedException {
    Settings settings =
        Settings.parse(
            """
            network { type = erdos-renyi, nodes = 4e4 }, lambda = 3, replicas = 60
            sis { boundary = reflecting, relaxation-time = 0, sampling-time = 0.5, observe = none }, theory.max-nodes = 0
            """);
    new Run(settings, folder, 2).execute(new Run.Listener() {});
    long stored = new ResultDirectory(folder).checkpoints().latestBytes();
    List<Long> live = new ArrayList<>();
    new Run(settings.override(List.of("sis.sampling-time=2")), folder, 2)
        .execute(
            new Run.Listener() {
              @Override
              public void progressed(Status status) {
                live.add(liveBytes());
              }
            });
    assertThat(stored).isGreaterThan(20_000_000);
    assertThat(live.get(live.size() - 1) - live.get(0)).isLessThan(stored / 2);
  }

  @Test
  void aRunThatIsStoppedInAnEndlessRoundHasItsPredictedThresholds() throws InterruptedException {
    Settings settings =
        Settings.parse(
            "network { type = lattice, side = 5 }, lambda = 1, sis { boundary = reflecting, sampling-time = 1e9 }");
    Run run = new Run(settings, folder, 1);
    Run.Ending stopped =
        run.execute(
            new Run.Listener() {
              private int looksAtWork;

              @Override
              public void progressed(Status status) {
                // The one worker simulates only after it has done the theory.
                if (status.work().done() > 0 && ++looksAtWork == 2) {
                  run.stop();
                }
              }
            });
    assertThat(stopped.finished()).isFalse();
    assertThat(Runs.threshold(stopped.results(), "qmf").value().value())
        .isCloseTo(0.25, within(1e-9));
  }

  @Test
  void aStoppedRunSaysSoOnEveryRowAndResumesAtItsProgress() throws InterruptedException {
    Settings settings =
        Settings.parse(
            "study = sir-scan, lambda = [0.2, 0.4, 0.6], sir.trials = 400, network { nodes = 1000, realizations = 1000 }");
    Run first = new Run(settings, folder, 1);
    Run.Ending stopped =
        first.execute(
            new Run.Listener() {
              @Override
              public void progressed(Status status) {
                if (!status.findings().thresholds().isEmpty() && status.work().progress() > 0) {
                  first.stop();
                }
              }
            });
    assertThat(stopped.results().thresholds().stream().map(Threshold::note))
        .isNotEmpty()
        .allMatch(note -> note.contains("unfinished run"));

    assertThat(new StoredRun(folder).report().thresholds().stream().map(Threshold::note))
        .isNotEmpty()
        .allMatch(note -> note.contains("unfinished run"));

    Run second = new Run(settings, folder, 1);
    second.stop();
    assertThat(second.execute(new Run.Listener() {}).status().work().progress())
        .isGreaterThanOrEqualTo(stopped.status().work().progress() / 2)
        .isPositive();
  }
}
