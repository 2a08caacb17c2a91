package endemic.studies.sir;

import static endemic.studies.sir.SirRuns.experiment;
import static endemic.studies.sir.SirRuns.run;
import static endemic.studies.sir.SirRuns.threshold;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import endemic.estimate.Estimate;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.graph.SmallGraphs;
import endemic.network.NetworkId;
import endemic.results.Figure;
import endemic.results.Results;
import endemic.results.Threshold;
import endemic.study.DirectRun;
import endemic.study.Experiment;
import endemic.study.Ledger;
import endemic.study.Order;
import endemic.study.toolkit.TrialSeries;
import endemic.support.InputException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SirStudyTest {
  private static final String EVERYTHING =
      """
      network { nodes = [100, 200, 400], realizations = 2 }
      sir { critical-psi = 0.67, critical-beta = 1 }
      sir { seed-fraction = [0.05, 0.051], trials = 30, time-course { lambda = 0.4, points = 3, trials = 4 } }
      """;

  @Test
  void eachThresholdSaysWhetherItIsAPeakOrALimitAndOfWhichSeeds() {
    Results results = run("sir.trials = 200");
    assertThat(SirRuns.threshold(results, "lambda_c2").note())
        .startsWith("seed fraction 0.01; a peak at this size, not the limit");
    assertThat(SirRuns.threshold(results, "edge_based_c2").note())
        .startsWith("seed fraction 0.01; theory's limit for infinite size; λc2");
    assertThat(SirRuns.threshold(results, "single_seed").note()).startsWith("theory's limit");
  }

  @Test
  void interruptionsChangeNoTable() {
    assertThat(DirectRun.interrupted(experiment(EVERYTHING)).allTables())
        .isEqualTo(run(EVERYTHING).allTables());
  }

  @Test
  void aCheckpointMayFallWithinARecord() {
    Experiment<?> experiment = experiment("network.nodes = 30000, lambda = 2, sir.trials = 21");
    assertThat(DirectRun.interrupted(experiment).allTables())
        .isEqualTo(DirectRun.of(experiment).allTables());
  }

  @Test
  void moreTrialsReuseTheRecords() {
    String settings =
        "network.nodes = 50, lambda = [0.2, 0.4], sir { seed-count = 3, trials = %d }";
    Ledger ledger = new Ledger();
    DirectRun.of(experiment(settings.formatted(3000)), ledger, 1000);
    Results more = DirectRun.of(experiment(settings.formatted(5000)), ledger, 1000);
    assertThat(more.allTables()).isEqualTo(run(settings.formatted(5000)).allTables());
    // Only the 74 trials beyond the last whole block of the first run are not used again.
    assertThat(ledger.work()).isEqualTo(5074);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 500, 2080, 2081, 50_000, 1_000_000_000})
  void theOrdersHoldExactlyTheTrialsAskedFor(int trials) {
    List<Order> orders =
        new TrialSeries(new NetworkId(1, 1), "sir-scan", new double[] {1}).orders(trials);
    assertThat(orders).extracting(Order::task).doesNotHaveDuplicates();
    assertThat(
            orders.stream()
                .flatMapToInt(
                    order ->
                        IntStream.range(0, order.records())
                            .map(i -> TrialSeries.inRecord(order.task(), i)))
                .sum())
        .isEqualTo(trials);
  }

  @Test
  void resultsArePresentableBeforeAnyTrial() {
    Results none = experiment(EVERYTHING).estimate(new Ledger()).results();
    assertThat(none.table("points").columns())
        .contains(
            "nodes",
            "realization",
            "lambda",
            "r",
            "r_error",
            "s",
            "r_max",
            "s_max",
            "chi_r",
            "chi_s");
    assertThat(none.table("points").rows()).isEmpty();
  }

  @Test
  void realizationsAreAveraged() {
    Results results = run("network.realizations = 3, lambda = 0.3, sir.trials = 20");
    Estimate scatter = Estimate.meanOf(results.table("points").numbers("r"));
    assertThat(results.table("averages").numbers("r"))
        .containsExactly(new double[] {scatter.value()}, within(1e-9));
    assertThat(results.table("averages").numbers("r_error")[0])
        .isGreaterThan(scatter.error() - 1e-9);
    assertThat(threshold(results, "single_seed").realization()).isEqualTo(Threshold.ALL);
  }

  @Test
  void seedsMayBeNamed() {
    GraphBuilder builder = new GraphBuilder();
    builder.addEdge(0, 1);
    builder.addEdge(2, 3);
    builder.addEdge(3, 4);
    Graph graph = builder.build(5, List.of("ann", "bo", "7", "di", "ed")::get);
    String settings = "lambda = [0, 1e12], sir { trials = 5, seed-nodes = %s }";
    assertThat(run(graph, settings.formatted("ann")).table("points").numbers("r"))
        .containsExactly(0.2, 0.4);
    assertThat(run(graph, settings.formatted("[7, ed, 7]")).table("points").numbers("r"))
        .containsExactly(0.4, 0.6);
    assertThatThrownBy(() -> run(graph, settings.formatted("[ann, cy]")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sir.seed-nodes", "\"cy\"");
  }

  @Test
  void aFractionOfLessThanOneNodeIsReported() {
    assertThat(run(SmallGraphs.irregular(), "sir.trials = 100").warnings())
        .anyMatch(warning -> warning.contains("rounded to 1 seed"))
        .anyMatch(warning -> warning.contains("set sir.seed-count = 1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"seed-count = 1", "seed-fraction = 0.5", "seed-fraction = 1"})
  void degenerateNetworksGiveTables(String seeds) {
    for (Graph graph :
        List.of(
            GraphBuilder.of(1),
            GraphBuilder.of(50),
            SmallGraphs.complete(2),
            SmallGraphs.complete(50),
            SmallGraphs.star(60))) {
      double[] r = run(graph, "sir { trials = 3, " + seeds + " }").table("points").numbers("r");
      assertThat(r).isNotEmpty().isSorted();
      assertThat(r[0]).isPositive();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sir { seed-count = 2, seed-fraction = 0.1 } | sir.seed-count and sir.seed-fraction are both set",
        "sir.seed-fraction = [0.1, 0] | sir.seed-fraction must be a number above 0",
        "sir.seed-count = 501 | asks for 501 seeds, and the network has 500 nodes",
        "sir.trials = 2.5 | sir.trials must be auto or a whole number",
        "model.waning-rate = 0.1 | model.waning-rate has no meaning in sir-scan",
        "lambda = -1 | lambda must be a number of at least 0",
        "lambda { from = 0, to = 1, points = 20000 } | at most 10,000"
      })
  void mistakesAreNamed(String settings, String message) {
    assertThatThrownBy(() -> run(settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aResumeWithAFurtherTimeCourseShowsTheFinishedOneUnderItsOwnRate() {
    String settings =
        "lambda = 0.3, sir { trials = 3, time-course { lambda = %s, points = 3, trials = 3 } }";
    Ledger ledger = new Ledger();
    DirectRun.of(experiment(settings.formatted("0.5")), ledger, 1000);

    Results resumed = experiment(settings.formatted("[0.2, 0.5]")).estimate(ledger).results();

    assertThat(resumed.figures())
        .extracting(Figure::name)
        .contains("time-course-2")
        .doesNotContain("time-course-1");
  }
}
