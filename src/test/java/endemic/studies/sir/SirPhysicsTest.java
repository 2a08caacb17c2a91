package endemic.studies.sir;

import static endemic.studies.sir.SirRuns.assertFollows;
import static endemic.studies.sir.SirRuns.run;
import static endemic.studies.sir.SirRuns.threshold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.engine.sir.ExactSir;
import endemic.engine.sir.FinalState;
import endemic.estimate.Estimate;
import endemic.graph.Graph;
import endemic.graph.SmallGraphs;
import endemic.results.Figure;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SirPhysicsTest {

  @Test
  void everyColumnFollowsTheExactLaw() {
    Graph graph = SmallGraphs.irregular();
    Table points =
        run(graph, "lambda = [0.1, 0.5, 2], sir { seed-count = 2, trials = 30000 }")
            .table("points");
    Map<String, ToDoubleFunction<FinalState>> counts =
        Map.of(
            "r", FinalState::removed,
            "s", state -> 8 - state.removed(),
            "r_max", state -> state.ofRemoved().largest(),
            "s_max", state -> state.ofSusceptible().largest(),
            "chi_r", state -> (double) state.ofRemoved().otherSquares(),
            "chi_s", state -> (double) state.ofSusceptible().otherSquares());
    List<double[]> laws =
        Arrays.stream(points.numbers("lambda"))
            .mapToObj(lambda -> ExactSir.finalLaw(graph, lambda, 2))
            .toList();
    counts.forEach(
        (column, count) ->
            assertFollows(
                points,
                column,
                laws.stream().mapToDouble(law -> ExactSir.mean(graph, law, count) / 8).toArray(),
                0));
    double spread =
        Math.sqrt(
            ExactSir.mean(
                graph,
                laws.get(1),
                state -> Math.pow(state.removed() / 8.0 - points.numbers("r")[1], 2)));
    // 65 blocks know their own scatter to 9%, so this is four standard deviations.
    assertThat(points.numbers("r_error")[1])
        .isCloseTo(spread / Math.sqrt(30000), withinPercentage(36));
    assertThat(points.numbers("variability")[1])
        .isCloseTo(spread / points.numbers("r")[1], withinPercentage(2));
  }

  /** The margin of 0.002 is for corrections of the order of 1/(number of seeds). */
  @ParameterizedTest
  @ValueSource(
      strings = {"type = random-regular", "type = erdos-renyi", "type = power-law, min-degree = 3"})
  void randomNetworksFollowTheEdgeBasedTheory(String network) {
    Table points =
        run("network { nodes = 20000, "
                + network
                + " }, lambda = [0.05, 0.2, 0.35, 0.45, 1.5], sir { seed-fraction = 0.05, trials = 60 }")
            .table("points");
    assertFollows(points, "s", points.numbers("s_theory"), 0.002);
    assertFollows(points, "s_max", points.numbers("s_max_theory"), 0.002);
  }

  @Test
  void theTimeCourseFollowsTheMasterEquations() {
    Results results =
        run(
            """
            network.nodes = 20000, lambda = 0.5, sir { seed-fraction = 0.05, trials = 1 }
            sir.time-course { lambda = 0.5, duration = 8, points = 9, trials = 40 }""");
    Table course = results.table("time-course");
    for (String column : List.of("s", "i", "r")) {
      assertFollows(course, column, course.numbers(column + "_ame"), 0.0005);
    }
    assertThat(results.table("averages").numbers("s_ame"))
        .containsExactly(results.table("points").numbers("s_theory"), within(1e-8));
  }

  @Test
  void autoFindsThePeaksThatAFineGridShows() {
    Results auto = run("network.nodes = 2000, sir.seed-fraction = 0.05, target-error = 0.02");
    Results fine =
        run(
            "network.nodes = 2000, sir { seed-fraction = 0.05, trials = 1000 }, lambda { from = 0, to = 0.8, points = 161 }");
    for (String quantity : List.of("lambda_c1", "lambda_c2")) {
      Estimate found = threshold(auto, quantity).value();
      Estimate expected = threshold(fine, quantity).value();
      assertThat(found.relativeError()).isLessThanOrEqualTo(0.02);
      // 4.5 standard errors: 10⁻⁴ false alarms.
      assertThat(found.value())
          .isCloseTo(expected.value(), within(4.5 * Math.hypot(found.error(), expected.error())));
    }
  }

  @Test
  void oneSeedGivesTheEpidemicThreshold() {
    Results results =
        run(
            "network.nodes = 2000, sir { seed-count = 1, trials = 3000 }, lambda { from = 0.1, to = 0.4, points = 31 }");
    assertThat(threshold(results, "single_seed").value().value()).isEqualTo(0.25);
    // The critical window, of the order of N^(−1/3) = 8%, is wider than the error.
    assertThat(threshold(results, "lambda_c").value().value())
        .isCloseTo(0.25, withinPercentage(10));
    assertThat(results.table("points").texts("s_theory")).containsOnly("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "{ from = 0.1, to = 0.8, points = 36 }"})
  void saysWhereATransitionDoesNotExist(String lambda) {
    Results results =
        run(
            "network.nodes = 2000, sir { seed-fraction = [0.3, 0.9], trials = 200 }, lambda = "
                + lambda);
    List<Threshold> measured = results.thresholds().stream().filter(Threshold::measured).toList();
    assertThat(measured)
        .extracting(row -> row.value().isKnown())
        .containsExactly(false, true, false, false);
    assertThat(measured.get(0).note())
        .isEqualTo("seed fraction 0.3; no transition: the seeds percolate by themselves");
    assertThat(measured.get(3).note()).contains("no giant susceptible component");
    assertThat(results.figures()).extracting(Figure::name).contains("phase-diagram");
  }

  @Test
  void aPeakOutsideTheGridIsNotTakenForAnAbsentTransition() {
    Results results = run("network.nodes = 2000, sir.trials = 50, lambda = [0.3, 0.35, 0.4]");
    assertThat(threshold(results, "lambda_c1").note()).contains("not bracketed", "0.3");
    assertThat(threshold(results, "lambda_c2").note()).contains("not bracketed", "0.4");
    assertThat(results.warnings()).hasSize(2);
  }

  @Test
  void aCoarseGridWidensTheError() {
    Threshold peak =
        threshold(
            run("network.nodes = 2000, sir.trials = 200, lambda = [0.3, 0.55, 0.8]"), "lambda_c2");
    assertThat(peak.note()).contains("too coarse");
    assertThat(peak.value().error()).isGreaterThan(0.25 / Math.sqrt(12));
  }
}
