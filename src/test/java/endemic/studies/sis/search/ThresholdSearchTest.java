package endemic.studies.sis.search;

import static endemic.estimate.StatisticalAssertions.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import endemic.engine.sis.AbsorbingChain;
import endemic.engine.sis.Boundary;
import endemic.engine.sis.MasterEquation;
import endemic.estimate.Estimate;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.graph.SmallGraphs;
import endemic.network.Networks;
import endemic.results.Figure;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.studies.sis.Runs;
import endemic.studies.sis.SisScan;
import endemic.study.DirectRun;
import endemic.study.Ledger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each comparison with an exact value has a false-alarm rate of 10^-4. */
class ThresholdSearchTest {
  private record Search(Results results, Ledger ledger) {
    Threshold row(String quantity) {
      return Runs.threshold(results, quantity);
    }

    long flips() {
      return ledger.work();
    }

    List<String> peaks(String column) {
      return results.table("peaks").texts(column);
    }
  }

  private static Search search(Graph graph, String text) {
    return search(graph, text, new Ledger());
  }

  private static Search search(Graph graph, String text, Ledger ledger) {
    Settings settings = Settings.parse(text);
    return new Search(
        DirectRun.of(
            DirectRun.on(graph, settings, new SisScan(settings)), ledger, Integer.MAX_VALUE),
        ledger);
  }

  private static Graph generated(String network) {
    return Networks.of(Settings.parse("network {" + network + "}")).get(0).build();
  }

  private static GraphBuilder edgesOf(Graph graph) {
    GraphBuilder builder = new GraphBuilder();
    for (int u = 0; u < graph.nodes(); u++) {
      for (int i = 0; i < graph.degree(u); i++) {
        builder.addEdge(u, graph.neighbour(u, i));
      }
    }
    return builder;
  }

  private static GraphBuilder withClique(Graph graph, int size) {
    GraphBuilder builder = edgesOf(graph);
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(graph.nodes() + u, graph.nodes() + v);
      }
    }
    return builder;
  }

  private static double exactPeakOfComplete(int nodes) {
    return MasterEquation.peak(
        lambda -> MasterEquation.complete(nodes, lambda), 0.8 / nodes, 2.0 / nodes);
  }

  @ParameterizedTest
  @EnumSource(Boundary.class)
  void everyBoundaryGivesItsExactPeak(Boundary boundary) {
    Graph graph = SmallGraphs.irregular();
    Search search = search(graph, "target-error = 0.02, sis.boundary = " + Settings.word(boundary));
    assertAgrees(
        search.row("lambda_c").value(),
        MasterEquation.peak(
            lambda ->
                boundary == Boundary.STORED_STATES
                    ? new AbsorbingChain(graph, lambda).conditioned()
                    : MasterEquation.of(graph, lambda, boundary),
            0.4,
            1.2),
        0.022);
    assertThat(search.row("lambda_c").note()).isEmpty();
  }

  /** On one edge χ = p(1 − p)/(1 + p), with p = λ/(2 + λ), and that peaks at √2. */
  @Test
  void aSingleEdgeHasItsPeakToo() {
    Threshold found = search(SmallGraphs.complete(2), "target-error = 0.02").row("lambda_c");
    assertAgrees(found.value(), Math.sqrt(2), 0.022);
    assertThat(found.note()).isEmpty();
  }

  /** With a true rms of 1, that of 40 deviations leaves the bounds once in 3,000. */
  @Test
  void thresholdsScatterByTheirErrors() {
    Graph graph = SmallGraphs.complete(100);
    double exact = exactPeakOfComplete(100);
    double meanSquare =
        IntStream.rangeClosed(1, 40)
            .mapToObj(
                seed -> search(graph, "target-error = 0.01, sis.observe = none, seed = " + seed))
            .map(search -> search.row("lambda_c").value())
            .mapToDouble(found -> Math.pow((found.value() - exact) / found.error(), 2))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(meanSquare)).isBetween(0.6, 1.4);
  }

  @Test
  void theCostFollowsTheTargetAndTheChainsFollowTheCost() {
    Graph graph = SmallGraphs.star(200);
    Search loose = search(graph, "target-error = 0.02");
    Search tight = search(graph, "target-error = 0.0025");
    assertAgrees(
        tight.row("lambda_c").value(),
        MasterEquation.peak(lambda -> MasterEquation.star(200, lambda), 0.05, 0.3),
        0.0026);
    assertThat(tight.flips()).isGreaterThan(20 * loose.flips());
    assertThat(mostReplicas(loose)).isLessThanOrEqualTo(4);
    assertThat(mostReplicas(tight)).isGreaterThan(4);
    assertThat(tight.peaks("method")).containsExactly("polynomial");
  }

  private static double mostReplicas(Search search) {
    return Arrays.stream(search.results.table("points").numbers("replicas")).max().orElseThrow();
  }

  /** The first chains are level crossings, which then show how wide the peak is. */
  @Test
  void aTightTargetHandsANarrowerPeakOverToThePolynomial() {
    Graph graph = SmallGraphs.complete(1000);
    Search tight = search(graph, "target-error = 0.0015, sis.observe = none");
    assertThat(search(graph, "").peaks("method")).containsExactly("level-crossings");
    assertThat(tight.peaks("method")).containsExactly("polynomial");
    assertAgrees(tight.row("lambda_c").value(), exactPeakOfComplete(1000), 0.00155);
  }

  @Test
  void aWidePeakStopsAtMaxStepsAndSaysSo() {
    Search search = search(SmallGraphs.star(200), "target-error = 0.001, sis.max-steps = 2e5");
    Threshold found = search.row("lambda_c");
    assertThat(found.note()).contains("target-error not met", "sis.max-steps");
    assertAgrees(
        found.value(),
        MasterEquation.peak(lambda -> MasterEquation.star(200, lambda), 0.05, 0.3),
        0.03);
    assertThat(search.flips()).isLessThan(10_000_000);
  }

  /** Every chain then starts from far more infected nodes than an outbreak has. */
  @Test
  void aGivenRelaxationTimeIsOnlyTheLeastOneOnAWidePeak() {
    Search search = search(SmallGraphs.star(200), "sis.relaxation-time = 0.01");
    assertAgrees(
        search.row("lambda_c").value(),
        MasterEquation.peak(lambda -> MasterEquation.star(200, lambda), 0.05, 0.3),
        0.0051);
    assertThat(search.results.table("points").numbers("relaxation_time")).doesNotContain(0.01);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 600})
  void givenReplicasAreThoseOnThePeak(int nodes) {
    Search search = search(SmallGraphs.complete(nodes), "replicas = 6");
    assertThat(search.results.table("points").texts("replicas")).containsOnly("1", "6");
    assertAgrees(search.row("lambda_c").value(), exactPeakOfComplete(nodes), 0.0051);
  }

  @Test
  void theFittedCurveIsTabulatedAndDrawnAndShortPointsRaiseNoWarning() {
    Results results = search(SmallGraphs.complete(300), "").results;
    Table curve = results.table("curve");
    for (int row : new int[] {0, 10, 20}) {
      MasterEquation.Moments exact = MasterEquation.complete(300, curve.numbers("lambda")[row]);
      assertAgrees(Runs.estimates(curve, "rho").get(row), exact.infected() / 300, 0.15);
      assertAgrees(Runs.estimates(curve, "chi").get(row), exact.chi(), 0.15);
    }
    assertThat(results.figures().get(0).series())
        .anyMatch(series -> series.style() == Figure.Style.LINE);
    assertThat(results.table("points").texts("note")).anyMatch(note -> note.contains("too short"));
    assertThat(results.warnings()).isEmpty();
  }

  @Test
  void aPeakNarrowerThanTheTargetIsBracketedForFewerFlips() {
    Graph graph = generated("type = random-regular, degree = 5, nodes = 3e4");
    Search bracketed = search(graph, "target-error = 0.04, sis.observe = none");
    Search resolved = search(graph, "target-error = 0.002, sis.observe = none");
    assertThat(bracketed.peaks("method")).containsExactly("bracket");
    assertThat(resolved.peaks("method")).containsExactly("level-crossings");
    Estimate bracket = bracketed.row("lambda_c").value();
    assertThat(bracket.relativeError()).isLessThanOrEqualTo(0.04);
    assertThat(resolved.row("lambda_c").value().value())
        .isCloseTo(bracket.value(), within(bracket.error()));
    assertThat(bracketed.flips()).isLessThan(resolved.flips() / 2);
    assertThat(bracketed.row("lambda_c").note()).isEmpty();
  }

  /** The clique's own QMF threshold is 1/19, and that of the rest lies a little above 1/2. */
  @Test
  void aCliqueAndTheRestOfTheNetworkEachHaveTheirPeak() {
    GraphBuilder builder =
        withClique(generated("type = random-regular, degree = 3, nodes = 600"), 20);
    builder.addEdge(0, 600);
    Search search = search(builder.build(620), "target-error = 0.01");
    assertThat(search.peaks("extent")).containsExactly("network-wide", "dense-group");
    assertThat(search.row("lambda_c").value().value()).isBetween(0.53, 0.62);
    assertThat(search.row("lambda_c").note()).contains("network-wide", "several peaks");
    assertThat(search.row("peak_2").value().value()).isBetween(1.0 / 19, 0.14);
    assertThat(search.row("peak_2").note()).contains("localized on a dense group");
  }

  /** With this seed the ladder shows two rises, and the only peak lies on their border. */
  @Test
  void aPeakOnTheBorderOfTwoRisesIsKept() {
    Graph graph = generated("type = flower, u = 3, v = 3, generation = 4");
    Threshold found = search(graph, "seed = 506, target-error = 0.02").row("lambda_c");
    assertThat(found.value().value()).isBetween(0.69, 0.77);
  }

  @Test
  void thePeakOfOneHubNamesIt() {
    GraphBuilder builder = edgesOf(generated("type = random-regular, degree = 3, nodes = 3000"));
    IntStream.range(0, 300).forEach(leaf -> builder.addEdge(3000, 10 * leaf));
    Search search = search(builder.build(3001), "target-error = 0.03");
    assertThat(search.results.thresholds())
        .anyMatch(
            row ->
                row.note().contains("localized on the hub 3000, of degree 300")
                    && row.value().value() < 0.2);
  }

  @Test
  void theLargeOutbreaksOfAHubGetAPolynomial() {
    GraphBuilder builder = edgesOf(generated("type = random-regular, degree = 3, nodes = 10000"));
    IntStream.range(0, 2000).forEach(leaf -> builder.addEdge(10000, 5 * leaf));
    Search search = search(builder.build(10001), "target-error = 0.03, sis.observe = none");
    int hub = search.peaks("extent").indexOf("hub");
    assertThat(search.peaks("method").get(hub)).isEqualTo("polynomial");
  }

  @Test
  void predictionsDescribeTheSimulatedComponentAndAnEarlierOneIsNamed() {
    Graph ring = generated("type = lattice, dimension = 1, side = 40");
    Search search = search(withClique(ring, 11).build(51), "target-error = 0.03");
    assertThat(search.row("hmf").value().value()).isEqualTo(0.5);
    assertThat(search.row("qmf").value().value()).isCloseTo(0.5, within(1e-8));
    assertThat(search.row("pqmf").value().value()).isCloseTo(1, within(1e-8));
    assertThat(search.row("lambda_c").note())
        .contains("another component would become active sooner", "11 nodes", "threshold 0.1");
  }

  /** A search may move its window where the other did not, so the waste is summed over seeds. */
  @ParameterizedTest
  @ValueSource(ints = {30, 300})
  void aSlightlyTighterTargetLengthensTheSameChains(int nodes) {
    Graph graph = SmallGraphs.complete(nodes);
    long before = 0;
    long wasted = 0;
    for (int seed = 1; seed <= 4; seed++) {
      String text = "sis.observe = none, seed = " + seed;
      Ledger ledger = new Ledger();
      long first = search(graph, text, ledger).flips();
      Search resumed = search(graph, text + ", target-error = 0.0036", ledger);
      Search fresh = search(graph, text + ", target-error = 0.0036");
      assertThat(resumed.results.allTables()).isEqualTo(fresh.results.allTables());
      before += first;
      wasted += resumed.flips() - fresh.flips();
    }
    assertThat(wasted).isLessThan(before / 5);
  }
}
