package endemic.studies.percolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.study.DirectRun;
import endemic.study.Experiment;
import endemic.study.Ledger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DegreePercolationStudyTest {

  private static Experiment<?> experiment(String text) {
    Settings settings = Settings.parse(text);
    return Experiment.of(settings, new DegreePercolationStudy(settings));
  }

  private static Threshold extrapolation(String text) {
    List<Threshold> rows = DirectRun.of(experiment(text)).thresholds();
    assertThat(rows.get(rows.size() - 1).nodes()).isZero();
    return rows.get(rows.size() - 1);
  }

  /** False alarms: under 1 in 1,000 seeds. */
  @Test
  void curvesOfARingMatchACountOfAllCases() {
    // Of the 20 triples on a ring of 6, 6 are one run,
    // 12 a pair and a single, and 2 three singles.
    Table points =
        DirectRun.of(
                experiment(
                    "network { type = lattice, dimension = 1, side = 6 }, percolation { trials = 20000, occupied-fractions = [0, 0.5, 1] }"))
            .table("points");
    Map<String, double[]> expected =
        Map.of(
            "g",
            new double[] {0, 44.0 / 20 / 6, 1},
            "mean_finite_size",
            new double[] {0, 14.0 / 20, 0},
            "heterogeneity",
            new double[] {0, 32.0 / 20, 1});
    expected.forEach(
        (column, values) -> {
          double[] errors = points.numbers(column + "_error");
          assertThat(errors[1]).isBetween(1e-4, 5e-3);
          for (int row = 0; row < 3; row++) {
            assertThat(points.numbers(column)[row])
                .as(column)
                .isCloseTo(values[row], within(4 * errors[row]));
          }
        });
  }

  /**
   * The bond threshold of the flower solves x = 1 − (1 − x³)². The 5/6 of the nodes that have
   * degree 2 come last, and a share q of them opens a link of the generation before with
   * probability 1 − (1 − q²)², so q² = x³. False alarms: about 1 in 1,000 seeds.
   */
  @Test
  void theUnclusteredFlowerTendsToItsExactThreshold() {
    double x = 0.85;
    for (int i = 0; i < 200; i++) {
      x = Math.cbrt(1 - Math.sqrt(1 - x));
    }
    Threshold limit =
        extrapolation(
            "network { type = flower, generation = [2, 3, 4, 5, 6] }, percolation.trials = 100");
    assertThat(limit.value().error()).isLessThan(0.08);
    assertThat(limit.value().value())
        .isCloseTo((1 + 5 * Math.pow(x, 1.5)) / 6, within(3.3 * limit.value().error()));
    assertThat(limit.note()).startsWith("looks unclustered");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "network { type = flower, u = 1, v = 5, generation = [3, 4, 5, 6] }",
        "network { type = star, leaves = [100, 1000, 10000] }",
        "network { gamma = 2.3, nodes = [1e3, 1e4, 1e5], realizations = 4 }, percolation.trials = 2"
      })
  void networksWhoseHubsTouchLookClustered(String network) {
    assertThat(extrapolation(network).note()).startsWith("looks clustered");
  }

  @Test
  void moreTrialsReuseTheFullBlocksAndEqualOneRun() {
    String text =
        "network { nodes = 10, realizations = 2 }, percolation { occupied-fractions = 0.5, trials = %d }";
    Ledger ledger = new Ledger();
    DirectRun.of(experiment(text.formatted(600)), ledger, 1);
    int tasks = ledger.snapshot().size();
    Experiment<?> longer = experiment(text.formatted(70 * 256));
    assertThat(DirectRun.of(longer, ledger, 1).allTables())
        .isEqualTo(DirectRun.of(longer).allTables());
    assertThat(ledger.snapshot()).hasSize(tasks + 2 * 68);
  }

  @Test
  void resultsArePresentableBeforeAnyTrial() {
    Results results =
        new DegreePercolationStudy(Settings.parse("")).results(List.of(Optional.empty()));
    assertThat(results.allTables())
        .hasSize(3)
        .allSatisfy(table -> assertThat(table.rows()).isEmpty());
  }

  @Test
  void saysWhyASeriesIsNotExtrapolated() {
    assertThat(DirectRun.of(experiment("network.nodes = [100, 200]")).warnings())
        .singleElement()
        .asString()
        .contains("three sizes");
    assertThat(
            DirectRun.of(experiment("network.nodes = [100, 200, 300], percolation.trials = 1"))
                .warnings())
        .singleElement()
        .asString()
        .contains("no error");
    assertThat(
            extrapolation("network.nodes = [100, 200], percolation.shift-exponent = 0.25").note())
        .contains("θ = 0.25 (given)");
  }
}
