package endemic.studies.sis;

import static endemic.estimate.StatisticalAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;

import endemic.engine.sis.MasterEquation;
import endemic.estimate.Estimate;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.graph.SmallGraphs;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.study.DirectRun;
import endemic.study.Experiment;
import endemic.study.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ten comparisons, each with a false-alarm rate of 10^-4. */
class SisScanTest {
  private static Experiment<?> on(Graph graph, String text) {
    Settings settings = Settings.parse(text);
    return DirectRun.on(graph, settings, new SisScan(settings));
  }

  private static Threshold threshold(Results results) {
    return results.thresholds().get(0);
  }

  private static Estimate cell(Table points, String column, int row) {
    return new Estimate(points.numbers(column)[row], points.numbers(column + "_error")[row]);
  }

  @Test
  void theSearchFindsTheExactPeakOfAStarToTheTarget() {
    Results results = DirectRun.of(on(SmallGraphs.star(400), "target-error = 0.005"));
    assertAgrees(
        threshold(results).value(),
        MasterEquation.peak(lambda -> MasterEquation.star(400, lambda), 0.05, 0.3),
        0.0051);
    assertThat(threshold(results).note()).isEmpty();
    assertThat(results.warnings()).isEmpty();
  }

  @Test
  void theSearchFindsTheExactPeakOfACompleteGraph() {
    Results results = DirectRun.of(on(SmallGraphs.complete(1000), ""));
    assertAgrees(
        threshold(results).value(),
        MasterEquation.peak(lambda -> MasterEquation.complete(1000, lambda), 0.0009, 0.0012),
        0.0051);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sis.point-error = 0.003",
        "sis.sampling-time = 1e5",
        "sis { sampling-time = 1e5, relaxation-time = 50 }"
      })
  void aGridGivesTheExactValues(String timing) {
    Table points =
        DirectRun.of(on(SmallGraphs.irregular(), "lambda = [0, 0.5]\n" + timing)).table("points");
    assertThat(points.rows().get(0).subList(2, 7)).containsExactly("0", "0.125", "0", "0", "0");
    assertAgrees(cell(points, "rho", 1), 0.243115, 0.005);
    assertAgrees(cell(points, "chi", 1), 0.702995, 0.005);
    assertThat(points.texts("note")).containsOnly("");
  }

  @Test
  void aLongGridPointGetsMoreChainsAndNotLongerOnes() {
    Table points =
        DirectRun.of(
                on(
                    SmallGraphs.irregular(),
                    "lambda = 0.5, sis { point-error = 0.0003, observe = none }"))
            .table("points");
    assertThat(points.numbers("replicas")[0]).isGreaterThan(4);
    assertAgrees(cell(points, "chi", 0), 0.702995, 0.00031);
  }

  @Test
  void givenTimesAreKept() {
    Table points =
        DirectRun.of(
                on(
                    SmallGraphs.star(400),
                    "lambda = 0.3, sis { sampling-time = 2000, relaxation-time = 70 }"))
            .table("points");
    assertThat(points.texts("sampling_time")).containsExactly("2000");
    assertThat(points.texts("relaxation_time")).containsExactly("70");
  }

  @Test
  void isolatedNodesCountInRhoAndTheyAreMentioned() {
    Graph padded = GraphBuilder.of(16, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 1, 2, 2, 3, 5, 6, 6, 7, 8, 9);
    Results results = DirectRun.of(on(padded, "lambda = 0.5"));
    assertAgrees(cell(results.table("points"), "rho", 0), 0.243115 / 2, 0.01);
    assertThat(results.warnings()).anyMatch(warning -> warning.contains("disconnected"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lambda = [0.0009, 0.00095, 0.001] | not bracketed",
        "lambda = 0.00105, sis { sampling-time = 100, relaxation-time = 100 } | too short a run",
        "lambda = 0.0005, sis { sampling-time = 100, relaxation-time = 0 } | unfinished relaxation",
        "lambda = [0.0008, 0.00105, 0.0013] | too few points on the peak",
        "target-error = 1e-5, sis.max-steps = 2e5 | target-error not met"
      })
  void whatCannotBeTrustedIsNamed(String settings, String doubt) {
    Results results = DirectRun.of(on(SmallGraphs.complete(1000), settings));
    assertThat(threshold(results).note()).contains(doubt);
    assertThat(results.warnings()).anyMatch(warning -> warning.contains(doubt));
  }

  /** A small clique becomes active at λ near 0.1; a long ring that hangs on it, only near 0.5. */
  @Test
  void severalPeaksAreAllReported() {
    GraphBuilder builder = new GraphBuilder();
    for (int u = 0; u < 20; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v);
      }
    }
    for (int v = 19; v < 220; v++) {
      builder.addEdge(v, v + 1);
      builder.addEdge(v, v + 2);
    }
    Results results = DirectRun.of(on(builder.build(222), "target-error = 0.03"));
    assertThat(threshold(results).note()).contains("one of 2 peaks");
    assertThat(threshold(results).value().value()).isBetween(0.4, 0.7);
    assertThat(Runs.threshold(results, "peak_2").value().value()).isBetween(0.05, 0.12);
  }

  @Test
  void aNetworkWithoutEdgesHasNoThreshold() {
    assertThat(threshold(DirectRun.of(on(GraphBuilder.of(3), ""))).note()).contains("no edges");
  }

  @ParameterizedTest
  @ValueSource(strings = {"target-error = 0.05", "lambda = [0.1, 0.4], sis.sampling-time = 600"})
  void aRunSavedAndRestoredAtEverySliceEqualsAWholeOne(String text) {
    Experiment<?> experiment = on(SmallGraphs.completeBipartite(3, 300), text);
    assertThat(DirectRun.interrupted(experiment).allTables())
        .isEqualTo(DirectRun.of(experiment).allTables());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lambda = 0.2, sis { sampling-time = 4000 } | lambda = [0.1, 0.2], replicas = 5, sis { sampling-time = 9000 }"
      })
  void askingForMoreRepeatsNoWorkAndEqualsAskingAtOnce(String first, String more) {
    Graph star = SmallGraphs.star(100);
    Ledger extended = new Ledger();
    DirectRun.of(on(star, first), extended, Integer.MAX_VALUE);
    long firstWork = work(extended);
    Results results = DirectRun.of(on(star, more), extended, Integer.MAX_VALUE);
    Ledger fresh = new Ledger();
    assertThat(results.allTables())
        .isEqualTo(DirectRun.of(on(star, more), fresh, Integer.MAX_VALUE).allTables());
    assertThat(work(extended)).isGreaterThan(firstWork).isLessThan(work(fresh) + firstWork / 5);
  }

  private static long work(Ledger ledger) {
    return ledger.work();
  }
}
