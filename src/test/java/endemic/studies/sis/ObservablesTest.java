package endemic.studies.sis;

import static endemic.estimate.StatisticalAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.engine.sis.AbsorbingChain;
import endemic.engine.sis.Boundary;
import endemic.engine.sis.MasterEquation;
import endemic.engine.sis.SisSystem;
import endemic.engine.sis.StationaryProcess;
import endemic.engine.sis.StoredStates;
import endemic.estimate.Estimate;
import endemic.graph.Graph;
import endemic.graph.SmallGraphs;
import endemic.graph.generate.RegularGraphs;
import endemic.model.Model;
import endemic.random.RandomStream;
import endemic.results.Results;
import endemic.results.Table;
import endemic.settings.Settings;
import endemic.support.InputException;
import endemic.support.StateWriter;
import endemic.theory.meanfield.DegreeDensities;
import endemic.theory.meanfield.NodeDensities;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Some sixty comparisons, each with a false-alarm rate of about 10^-3 or less. */
class ObservablesTest {
  private static final Graph GRAPH = SmallGraphs.irregular();

  private static double average(double[] law, IntToDoubleFunction ofState) {
    return IntStream.range(0, law.length)
        .mapToDouble(i -> law[i] * ofState.applyAsDouble(i + 1))
        .sum();
  }

  @ParameterizedTest
  @CsvSource({"REFLECTING, 1e5", "HUB_REACTIVATION, auto"})
  void everyObservableMatchesTheMasterEquation(Boundary boundary, String time) {
    Results results =
        Runs.on(
            GRAPH,
            SisScan::new,
            "lambda = 0.5, replicas = 8, sis { boundary = %s, sampling-time = %s, point-error = 0.0015, observe = [degrees, nodes, distribution] }"
                .formatted(Settings.word(boundary), time));
    double[] law = MasterEquation.law(GRAPH, 0.5, boundary);
    double[] active =
        IntStream.range(0, 8).mapToDouble(v -> average(law, state -> (state >> v) & 1)).toArray();

    Table nodes = results.table("nodes");
    assertThat(nodes.texts("node"))
        .isEqualTo(IntStream.range(0, 8).mapToObj(GRAPH::label).toList());
    IntStream.range(0, 8)
        .forEach(v -> assertAgrees(Runs.estimates(nodes, "activity").get(v), active[v], 0.04));
    double squares = Arrays.stream(active).map(x -> x * x).sum();
    assertAgrees(
        Runs.estimates(results.table("participation"), "inverse_participation_ratio").get(0),
        Arrays.stream(active).map(x -> x * x * x * x).sum() / (squares * squares),
        0.03);

    DegreeDensities exact = new NodeDensities(GRAPH.degrees(), active).byDegree();
    Table degrees = results.table("degrees");
    assertThat(degrees.texts("degree")).containsExactly("1", "2", "3", "5");
    IntStream.range(0, 4)
        .forEach(
            row ->
                assertAgrees(
                    Runs.estimates(degrees, "rho_k").get(row), exact.rho()[3 - row], 0.02));
    assertAgrees(Runs.estimates(degrees, "theta").get(0), exact.theta(), 0.01);

    List<Estimate> sizes = Runs.estimates(results.table("distribution"), "probability");
    IntStream.rangeClosed(1, 5)
        .forEach(
            n ->
                assertAgrees(
                    sizes.get(n - 1),
                    average(law, state -> Integer.bitCount(state) == n ? 1 : 0),
                    0.06));
  }

  /** Each replica gives one short segment, so the counts are sparse and independent. */
  @Test
  void noiseIsNotTakenForLocalization() {
    Results results =
        Runs.of(
            SisScan::new,
            "network { type = lattice, dimension = 3, side = 16 }, lambda = 0.24, replicas = 9, sis { sampling-time = 10, relaxation-time = 60, observe = nodes }");
    double[] activity = results.table("nodes").numbers("activity");
    double squares = Arrays.stream(activity).map(x -> x * x).sum();
    assertThat(Arrays.stream(activity).map(x -> x * x * x * x).sum() / (squares * squares))
        .isGreaterThan(1.5 / 4096);
    assertAgrees(
        Runs.estimates(results.table("participation"), "inverse_participation_ratio").get(0),
        1.0 / 4096,
        0.2);
  }

  /** Around a pinned hub the number of infected leaves is binomial. */
  @Test
  void wideBinsHoldTheLawOfLargeNumbers() {
    Table table =
        Runs.on(
                SmallGraphs.star(3000),
                SisScan::new,
                "lambda = 1, sis { boundary = pinned-hub, sampling-time = 500, observe = distribution }")
            .table("distribution");
    double[] from = table.numbers("infected_from");
    double[] to = table.numbers("infected_to");
    double[] probability = table.numbers("probability");
    assertThat(to[0] - from[0]).isEqualTo(3);
    assertThat(Arrays.stream(probability).sum()).isCloseTo(1, within(1e-8));
    // Over 100 samples with a standard deviation of 27.
    assertThat(
            IntStream.range(0, from.length)
                .mapToDouble(i -> probability[i] * (from[i] + to[i]) / 2)
                .sum())
        .isCloseTo(1501, within(12.0));
  }

  @Test
  void aSearchObservesAtItsThresholdAndIsOtherwiseUntouched() {
    String text = "network.nodes = 1000, target-error = 0.05, sis.observe = ";
    Results observed = Runs.of(SisScan::new, text + "degrees");
    Results plain = Runs.of(SisScan::new, text + "none");
    assertThat(plain.allTables())
        .containsExactlyElementsOf(
            Stream.of("points", "survey", "peaks", "curve", "thresholds")
                .map(observed::table)
                .toList());
    double threshold = Runs.threshold(observed, "lambda_c").value().value();
    assertThat(Arrays.stream(observed.table("degrees").numbers("lambda")).boxed())
        .isNotEmpty()
        .allSatisfy(lambda -> assertThat(lambda).isCloseTo(threshold, withinPercentage(1e-3)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sampling-time = 300", "point-error = 0.2, boundary = stored-states"})
  void checkpointsChangeNothing(String sis) {
    Runs.assertResumable(
        SisScan::new,
        "network.nodes = 2000, lambda = [0.1, 0.3], replicas = 2, sis { observe = [degrees, nodes, distribution], "
            + sis
            + " }");
  }

  @Test
  void storedStatesReachTheLawConditionedOnSurvival() {
    MasterEquation.Moments exact = new AbsorbingChain(GRAPH, 0.5).conditioned();
    assertThat(exact.infected() / 8).isCloseTo(0.305858, within(1e-6));
    assertThat(exact.chi()).isCloseTo(0.695545, within(1e-6));
    Table points =
        Runs.on(
                GRAPH,
                SisScan::new,
                "lambda = 0.5, sis { boundary = stored-states, sampling-time = 4e5 }")
            .table("points");
    assertAgrees(Runs.estimates(points, "rho").get(0), exact.infected() / 8, 0.002);
    assertAgrees(Runs.estimates(points, "chi").get(0), exact.chi(), 0.003);
  }

  @Test
  void storedStatesKeepToTheirMemory() {
    Graph graph = RegularGraphs.lattice(2, 800);
    StationaryProcess stationary =
        new StationaryProcess(
            SisSystem.of(Model.PLAIN, graph),
            2,
            Boundary.STORED_STATES,
            0,
            RandomStream.of(1, "stored"));
    IntStream.range(0, graph.nodes()).forEach(stationary.process()::infect);
    stationary.runUntil(1.2, Integer.MAX_VALUE);
    StateWriter all = new StateWriter();
    stationary.save(all);
    StateWriter bare = new StateWriter();
    stationary.process().save(bare);
    assertThat((long) all.toBytes().length - bare.toBytes().length)
        .isBetween(2_000_000L, StoredStates.bytes(graph.nodes()));
  }

  @Test
  void anUnknownObservableIsRefused() {
    assertThatThrownBy(() -> new SisScan(Settings.parse("sis.observe = [degrees, edges]")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sis.observe", "edges", "distribution");
  }

  @Test
  void chainsTooShortForAnObservableSaySo() {
    String text = "network.nodes = 200, lambda = 0.4, sis { observe = nodes, sampling-time = %d }";
    assertThat(Runs.of(SisScan::new, text.formatted(5)).warnings())
        .anyMatch(warning -> warning.contains("to observe nodes"));
    assertThat(Runs.of(SisScan::new, text.formatted(1000)).warnings())
        .noneMatch(warning -> warning.contains("to observe nodes"));
  }
}
