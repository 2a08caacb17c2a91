package endemic.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import endemic.api.StudyRequest;
import endemic.api.StudyResult;
import endemic.cli.Cli;
import endemic.results.Figure;
import endemic.results.Results;
import endemic.results.Threshold;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps and comparisons, held against the same runs by themselves. */
@Timeout(120)
class SweepTest {
  private static final String SMALL =
      "study = sir-scan, lambda = [0.1, 0.3, 0.6, 1], sir.trials = 10, network.nodes = 200\n";
  private static final String RING = "a b\nb c\nc d\nd e\ne a\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.resolveSibling("."));
    return Files.writeString(file, text);
  }

  private Path run(String name, String settings) throws IOException {
    Cli.run("run", write(name + ".conf", settings), "--out", folder.resolve(name)).expect(0);
    return folder.resolve(name);
  }

  private static long work(Path out) {
    return new StoredRun(out).status().work().done();
  }

  /**
   * Every table of the run by itself is in the other's, in the rows that begin with these cells.
   */
  private static void assertHolds(Path all, String columns, String cells, Path alone)
      throws IOException {
    for (Map.Entry<String, String> table : Cli.tables(alone).entrySet()) {
      List<String> expected = table.getValue().lines().toList();
      List<String> lines = Files.readAllLines(all.resolve(table.getKey()));
      assertThat(lines.get(0)).isEqualTo(columns + expected.get(0));
      assertThat(
              lines.stream()
                  .filter(line -> line.startsWith(cells))
                  .map(line -> line.substring(cells.length())))
          .containsExactlyElementsOf(expected.subList(1, expected.size()));
    }
  }

  @Test
  void aPointHasTheNumbersOfTheSameRunByItselfAndAComparisonShowsThemAlike() throws IOException {
    String search =
        """
        target-error = 0.1, network { nodes = 100, realizations = 2 }
        sis { boundary = reflecting, observe = none }
        """;
    Path out = folder.resolve("sweep");
    Cli.Result result =
        Cli.run(
                "run",
                write("sweep.conf", search + "sweep { network.gamma = [2.5, 3], seed = [5, 6] }"),
                "--out",
                out)
            .expect(0);
    Path low = run("low", search + "network.gamma = 2.5, seed = 6");
    Path high = run("high", search + "network.gamma = 3, seed = 6");
    assertHolds(out, "network.gamma,seed,", "2.5,6,", low);
    assertHolds(out, "network.gamma,seed,", "3,6,", high);
    assertThat(result.out())
        .containsPattern("(?m)^gamma +seed +N +λc +HMF")
        .containsPattern("\n2.5 +6 +100 +0\\.\\d+ ± ");
    assertThat(new StoredRun(out).status().sweep()).containsExactly("network.gamma", "seed");

    Results results = new StoredRun(out).report();
    Figure figure = results.figures().get(0);
    assertThat(figure.x().label()).contains("γ");
    assertThat(figure.series())
        .extracting(Figure.Series::label)
        .contains("seed = 5", "seed = 6", "QMF");
    assertThat(figure.series().get(0).x()).containsExactly(2.5, 3);
    assertThat(figure.series().get(0).y()[0])
        .isEqualTo(
            results.summary().stream()
                .filter(Threshold::measured)
                .findFirst()
                .orElseThrow()
                .value()
                .value());

    Path both = folder.resolve("both");
    Cli.run("compare", low, high, "--out", both).expect(0);
    assertHolds(both, "run,network.gamma,", "high,3,", high);
    assertThat(both.resolve("figures/sweep-threshold.svg")).exists();
    assertThat(Cli.run("compare", low, high, "--out", low).expect(2).err())
        .contains("not the directory of a comparison");
  }

  @Test
  void aResumeKeepsAllWorkAsValuesAndKeysComeAndGo() throws IOException {
    String small = "study = degree-percolation, percolation.trials = 3, network.nodes = 200\n";
    Path out = run("out", small + "network.gamma = 3");
    Map<String, String> plain = Cli.tables(out);
    Cli.run("resume", out, "--set", "sweep.network.gamma=[3, 4]").expect(0);
    Cli.run("resume", out, "--set", "sweep.network.gamma=[2.5, 4]").expect(0);
    Cli.run(
            "resume",
            out,
            "--set",
            "sweep.network.gamma=[2.5, 3.0, 4]",
            "--set",
            "sweep.seed=[2, 1]")
        .expect(0);
    Path fresh = run("fresh", small + "sweep { network.gamma = [2.5, 3, 4], seed = [2, 1] }");
    assertThat(Cli.tables(out)).isEqualTo(Cli.tables(fresh));
    assertThat(work(out)).isPositive().isEqualTo(work(fresh));

    Cli.run("resume", out, "--set", "sweep.network.gamma=null", "--set", "sweep.seed=null")
        .expect(0);
    assertThat(Cli.tables(out)).containsAllEntriesOf(plain);
    assertThat(work(out)).isEqualTo(work(fresh));
    assertThat(
            Cli.run("resume", out, "--set", "sweep.seed=[1, 2]", "--set", "network.gamma=4")
                .expect(2)
                .err())
        .contains("network.gamma was 3");
  }

  @Test
  void aBadPointIsRefusedBeforeAnyWork() throws IOException {
    Path out = folder.resolve("out");
    assertThat(
            Cli.run(
                    "run",
                    write("a.conf", "seed = 1\nsweep.network.gamma = [2.5, steep]"),
                    "--out",
                    out)
                .expect(2)
                .err())
        .contains("a.conf:2: network.gamma must be", "point network.gamma = steep");
    assertThat(out).doesNotExist();
  }

  @Test
  void filesOfOneNameAreKeptApartAndMayMoveButNotChange() throws IOException {
    Path first = write("a/g.txt", RING);
    Path second = write("b/g.txt", RING + "a c\na d\n");
    String settings = SMALL.replace(", network.nodes = 200", ", sir.seed-count = 1");
    Path out = run("out", settings + "sweep.network.path = [a/g.txt, b/g.txt]");
    assertHolds(
        out, "network.path,", "b/g.txt,", run("alone", settings + "network.path = b/g.txt"));
    assertThat(out.resolve("report.html")).content().doesNotContain(folder.toString());
    Map<String, String> tables = Cli.tables(out);
    long work = work(out);

    Files.writeString(second, RING);
    assertThat(Cli.run("resume", out).expect(2).err()).contains(second + " has changed");
    Files.delete(first);
    Files.delete(second);
    Path moved = Files.move(out, folder.resolve("moved"));
    Cli.run("resume", moved).expect(0);
    assertThat(Cli.tables(moved)).isEqualTo(tables);

    write("c/a/g.txt", RING);
    write("c/b/g.txt", RING + "a c\na d\n");
    run("moved", settings + "sweep.network.path = [c/a/g.txt, c/b/g.txt]");
    assertThat(Cli.tables(moved)).isEqualTo(tables);
    assertThat(work(moved)).isEqualTo(work);
    assertThat(moved.resolve("network").toFile().list()).hasSize(2);
  }

  @Test
  void nodeRatesAndListedNodesAreKeptLikeTheNetwork() throws IOException {
    List<Path> inputs =
        List.of(
            write("a/in.txt", RING),
            write("b/in.txt", "node,recovery\na,2\n"),
            write("c/in.txt", "c\n"));
    String settings =
        """
        study = sir-scan, lambda = [0.5, 1], sir.seed-count = 1, network.path = a/in.txt
        model.node-rates = b/in.txt, immunization { strategy = listed, nodes = c/in.txt }
        """;
    Path fresh = run("fresh", settings + "sir.trials = 40");
    Path out = run("out", settings + "sir.trials = 20");
    Path other = write("other.txt", "node,recovery\na,3\n");
    assertThat(Cli.run("resume", out, "--set", "model.node-rates=" + other).expect(2).err())
        .contains(other + " has changed");
    for (Path input : inputs) {
      Files.delete(input);
    }
    Cli.run("resume", out, "--set", "sir.trials=40").expect(0);
    assertThat(Cli.tables(out)).isEqualTo(Cli.tables(fresh));
  }

  @Test
  void runsOfDifferentStudiesCanBeCompared() throws IOException {
    Path theory = run("theory", "study = sis-theory, lambda = 0.5, network.nodes = 100");
    Path both = folder.resolve("both");
    assertThat(Cli.run("compare", theory, run("sir", SMALL), "--out", both).expect(0).out())
        .contains("sis-theory", "sir-scan");
    List<String> expected = Files.readAllLines(theory.resolve("thresholds.csv"));
    for (String row : expected.subList(1, expected.size())) {
      assertThat(Files.readAllLines(both.resolve("thresholds.csv")))
          .anyMatch(line -> line.startsWith("theory,") && line.endsWith("," + row));
    }
  }

  @Test
  void theLibraryGivesAThresholdForEachPoint() throws IOException, InterruptedException {
    StudyResult result =
        StudyRequest.fromFile(
                write(
                    "a.conf",
                    "study = sis-theory, lambda = 0.5, network { type = random-regular, nodes = 50 }"))
            .with("sweep.network.degree", List.of(4, 8))
            .start(folder.resolve("out"))
            .await();
    assertThat(result.thresholds("hmf"))
        .extracting(row -> row.sweep().get("network.degree") + ": " + row.value())
        .containsExactly("4: 0.25", "8: 0.125");
    assertThatThrownBy(() -> result.threshold("hmf")).hasMessageContaining("thresholds(\"hmf\")");
  }
}
