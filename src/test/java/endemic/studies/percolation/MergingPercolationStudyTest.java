package endemic.studies.percolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.study.DirectRun;
import endemic.study.Experiment;
import endemic.support.InputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergingPercolationStudyTest {
  /** Two hubs of degree 12, four edges apart. */
  private static final String TWO_HUBS =
      "network { type = linked-stars, leaves = 12, distance = 4 }\n";

  private static Experiment<?> experiment(String text) {
    Settings settings = Settings.parse(text);
    return Experiment.of(settings, new MergingPercolationStudy(settings));
  }

  private static Results run(String text) {
    return DirectRun.of(experiment(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "active-degrees = 3 | 2",
        "active-degrees = 3.01 | 1",
        "active-degrees = 13 | 0",
        "active-degrees = 6, range-exponent = 2 | 2",
        "active-degrees = 3, max-range = 3 | 1",
        "active-degrees = 12, range = 4 | 2",
        "active-degrees = 3, range = 3 | 1"
      })
  void twoHubsMergeExactlyFromTheirDistanceOn(String settings, double largest) {
    assertThat(
            run(TWO_HUBS + "percolation { " + settings + " }")
                .table("points")
                .numbers("largest_cmp"))
        .containsExactly(largest);
  }

  @Test
  void tellsTheShareOfTheLargestCluster() {
    Results results = run(TWO_HUBS + "percolation.active-degrees = [3, 4]");
    double nodes = results.table("points").numbers("nodes")[0];
    assertThat(results.conclusions())
        .map(row -> row.label() + ": " + Math.round(nodes * row.value().value()))
        .containsExactly("S at kₐ = 3: 2", "S at kₐ = 4: 1");
  }

  @Test
  void pointsStartWithThePromisedColumns() {
    Results results = run(TWO_HUBS + "percolation.active-degrees = [2, 3]");
    Table points = results.table("points");
    assertThat(points.columns())
        .startsWith(
            "nodes",
            "realization",
            "active_degree",
            "active",
            "non_isolated",
            "largest_dop",
            "largest_cmp");
    assertThat(points.rows().get(0).subList(1, 10))
        .containsExactly("1", "2", "5", "5", "5", "5", "0", "5", "0");
    assertThat(points.rows().get(1).subList(1, 10))
        .containsExactly("1", "3", "2", "0", "1", "2", "2", "0", "2");
    assertThat(results.table("distances").numbers("distance")).containsExactly(1, 1, 4);
  }

  @Test
  void lambdaGivesTheActiveDegree() {
    Results results =
        run(
            "network { gamma = 3.5, min-degree = 3, nodes = 1000 }, lambda = [0.2, 0.5], percolation.lambda-factor = 4");
    assertThat(results.table("points").numbers("active_degree"))
        .containsExactly(new double[] {16 * Math.log(2), 100 * Math.log(5)}, within(1e-6));
    assertThat(results.table("epidemic").numbers("lambda")).containsExactly(0.2, 0.5);
  }

  /** False alarms: 1 in 5,000 seeds. */
  @Test
  void randomActivationOfACompleteGraphIsBinomial() {
    Experiment<?> experiment =
        experiment(
            "network { type = complete, nodes = 20 }, percolation { activation = random, probabilities = [0, 0.3, 1], trials = 3000 }");
    Results results = DirectRun.of(experiment);
    double error = Math.sqrt(20 * 0.3 * 0.7 / 3000);
    assertThat(results.table("points").numbers("largest_cmp"))
        .containsExactly(new double[] {0, 6, 20}, within(4 * error));
    assertThat(results.table("points").numbers("largest_cmp_error"))
        .containsExactly(new double[] {0, error, 0}, within(0.06 * error));
    assertThat(DirectRun.interrupted(experiment).allTables()).isEqualTo(results.allTables());
  }

  /** Each of the eight comparisons allows five standard errors: 1 false alarm in 1,000 seeds. */
  @Test
  void theConfigurationModelFollowsTheTreeApproximation() {
    Results results =
        run(
            "network { gamma = 3.5, min-degree = 3, nodes = 3e4, realizations = 20 }, percolation.active-degrees = [5, 8, 12]");
    for (String count : List.of("non_isolated", "isolated_long_range")) {
      assertAgree(results.table("averages"), count + "_fraction", "expected_" + count, 0, 1, 2);
    }
    assertAgree(results.table("distances"), "distance", "expected_distance", 0, 1);
  }

  @Test
  void theGiantClusterHoldsNearlyAllActiveNodesBelowGammaThree() {
    Results results =
        run(
            "network { gamma = 2.2, min-degree = 3, nodes = 3e4 }, percolation.active-degrees = [4, 10, 15, 20, 90]");
    double[] active = results.table("points").numbers("active");
    assertThat(results.table("points").numbers("largest_cmp"))
        .containsExactly(active, within(10.0));
    var line = new SimpleRegression();
    IntStream.of(1, 2, 3)
        .forEach(row -> line.addData(Math.log(5 + 5 * row), Math.log(active[row])));
    assertThat(results.table("exponents").numbers("exponent"))
        .containsExactly(new double[] {line.getSlope()}, within(1e-8));
    assertThat(results.table("exponents").numbers("theory_exponent")).containsExactly(-1.2);
  }

  private static void assertAgree(Table table, String measured, String expected, int... rows) {
    for (int row : rows) {
      assertThat(table.numbers(measured)[row])
          .as("%s in row %d", measured, row)
          .isCloseTo(
              table.numbers(expected)[row], within(5 * table.numbers(measured + "_error")[row]));
    }
  }

  @Test
  void theoryStandsOnlyWhereItApplies() {
    String powerLaw =
        "network { gamma = 3.5, min-degree = 3, nodes = 2000 }, percolation.active-degrees = [2, 30]\n";
    Results standard = run(powerLaw);
    assertThat(standard.table("averages").texts("theory_non_isolated"))
        .satisfiesExactly(
            below -> assertThat(below).isEmpty(),
            cell -> assertThat(Double.parseDouble(cell)).isCloseTo(2.345710e-3, within(5e-10)));
    assertThat(standard.thresholds())
        .filteredOn(row -> row.quantity().equals("k0_star"))
        .singleElement()
        .satisfies(row -> assertThat(row.value().value()).isCloseTo(27, within(1e-9)));
    for (String other :
        List.of("percolation.max-range = 3", "network.type = erdos-renyi", "network.gamma = 2")) {
      Results results = run(powerLaw + other);
      assertThat(results.table("averages").texts("theory_non_isolated")).containsOnly("");
      assertThat(results.thresholds()).isEmpty();
    }
    assertThat(run(powerLaw + "network.type = stretched-exponential").thresholds())
        .extracting(Threshold::note)
        .anyMatch(note -> note.startsWith("Castellano and Pastor-Satorras 2020: Eq. D2"));
  }

  @Test
  void copesWithNoFindingsAndWithNoEdges() {
    assertThat(
            new MergingPercolationStudy(Settings.parse(""))
                .results(List.of(Optional.empty()))
                .table("points")
                .rows())
        .isEmpty();
    Results edgeless = run("network { type = random-regular, degree = 0, nodes = 5 }");
    assertThat(edgeless.table("points").numbers("largest_cmp")).containsExactly(0);
    assertThat(edgeless.warnings()).singleElement().asString().startsWith("No node is active");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "percolation.active-degrees = [4, 0] | percolation.active-degrees must be a number above 0",
        "lambda = 1 | lambda must be a number from 1e-9 to below 1",
        "lambda = 0.1, percolation.active-degrees = 4 | set one of them to auto",
        "percolation.probabilities = 0.5 | set percolation.activation = random",
        "percolation.activation = random | percolation.probabilities is not set",
        "percolation.range = 1.5 | must be mass or a whole number",
        "percolation { range = 2, range-exponent = 2 } | no effect on a constant range",
        "model.recovery-rate = 2 | model.recovery-rate has no meaning for percolation",
        "model.infectious-period.type = fixed | model.infectious-period.type has no meaning",
        "network.weighted = true | network.weighted has no meaning",
        "network.directed = true | network.directed has no meaning",
        "immunization.fraction = 0.1 | immunization.fraction has no meaning",
        "rank-nodes = true | rank-nodes has no meaning",
        "percolation.max-range = 0 | must be unlimited or a whole number"
      })
  void refusesWhatItCannotUse(String settings, String message) {
    assertThatThrownBy(() -> experiment(settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
