package endemic.theory.meanfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.graph.DenseSpectrum;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.graph.SmallGraphs;
import endemic.graph.generate.RegularGraphs;
import endemic.graph.generate.Stars;
import endemic.random.RandomStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeanFieldThresholdsTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 10, 400})
  void starsAndCompleteGraphsHaveTheirClosedForms(int n) {
    Graph star = SmallGraphs.star(n);
    assertThat(MeanFieldThresholds.hmf(star.degrees())).isCloseTo(2.0 / (n + 1), within(1e-12));
    assertThat(MeanFieldThresholds.qmf(star)).isCloseTo(1 / Math.sqrt(n), within(1e-12));
    assertThat(MeanFieldThresholds.pairQmf(star))
        .isCloseTo((1 + Math.sqrt(2 * n - 1)) / (n - 1), within(1e-10));
    assertThat(MeanFieldThresholds.pairQmf(SmallGraphs.complete(n + 1)))
        .isCloseTo(1.0 / (n - 1), within(1e-10));
  }

  @Test
  void pairThresholdIsWhereTheJacobianTurnsUnstable() {
    RandomStream random = RandomStream.of(1, "pair");
    for (int trial = 0; trial < 300; trial++) {
      Graph graph = SmallGraphs.random(10 + random.nextInt(25), 0.2 * random.nextDouble(), random);
      if (graph.degrees().max() >= 2) {
        assertTurnsUnstableAtPairThreshold(graph);
      }
    }
  }

  @Test
  void pairThresholdResolvesTwoAlmostEqualHubs() {
    for (int distance = 1; distance < 16; distance++) {
      GraphBuilder builder = new GraphBuilder();
      int nodes = distance + 1;
      IntStream.range(0, distance).forEach(v -> builder.addEdge(v, v + 1));
      for (int leaf = 0; leaf < 30; leaf++) {
        builder.addEdge(0, nodes++);
        builder.addEdge(distance, nodes++);
      }
      // Tails of 5 and of 6 nodes, one behind each hub, break the symmetry by very little.
      for (int tail = 0; tail < 11; tail++, nodes++) {
        builder.addEdge(nodes - 2, nodes);
      }
      assertTurnsUnstableAtPairThreshold(builder.build(nodes));
    }
  }

  @Test
  void pairThresholdHoldsOnBipartiteGraphs() {
    assertTurnsUnstableAtPairThreshold(SmallGraphs.completeBipartite(3, 40));
    assertTurnsUnstableAtPairThreshold(Stars.ofChains(3, 30));
    assertThat(MeanFieldThresholds.pairQmf(RegularGraphs.lattice(3, 10)))
        .isCloseTo(0.2, within(1e-12));
  }

  @Test
  void loneEdgesDoNotHideTheOnlyNodeWithTwo() {
    GraphBuilder builder = new GraphBuilder();
    IntStream.range(0, 100_000).forEach(edge -> builder.addEdge(2 * edge, 2 * edge + 1));
    builder.addEdge(0, 200_000);
    assertThat(MeanFieldThresholds.pairQmf(builder.build(200_001)))
        .isCloseTo(1 + Math.sqrt(3), within(1e-10));
  }

  @Test
  void aLargeComponentHasItsOwnThresholdsBesideAStrongerRival() {
    int leaves = 260_000;
    int clique = 600;
    GraphBuilder builder = new GraphBuilder();
    IntStream.rangeClosed(1, leaves).forEach(leaf -> builder.addEdge(clique, clique + leaf));
    for (int u = 0; u < clique; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v);
      }
    }
    ComponentThresholds found = ComponentThresholds.of(builder.build(clique + leaves + 1));
    assertThat(found.qmf()).isCloseTo(1 / Math.sqrt(leaves), withinPercentage(1e-4));
    assertThat(found.pairQmf())
        .isCloseTo((1 + Math.sqrt(2 * leaves - 1)) / (leaves - 1), withinPercentage(1e-4));
    assertThat(found.rival().orElseThrow().qmf()).isCloseTo(1.0 / (clique - 1), within(1e-12));
  }

  private static void assertTurnsUnstableAtPairThreshold(Graph graph) {
    double lambda = MeanFieldThresholds.pairQmf(graph);
    assertThat(growthRate(graph, lambda * (1 - 1e-9))).isNegative();
    assertThat(growthRate(graph, lambda * (1 + 1e-9))).isPositive();
  }

  @Test
  void pairThresholdMayBelongToAnotherComponentThanTheLargestEigenvalue() {
    assertThat(MeanFieldThresholds.pairQmf(cliqueAndStar(150)))
        .isCloseTo((1 + Math.sqrt(299)) / 149, within(1e-10));
    assertThat(MeanFieldThresholds.pairQmf(cliqueAndStar(140))).isCloseTo(0.125, within(1e-10));
  }

  private static Graph cliqueAndStar(int leaves) {
    GraphBuilder builder = new GraphBuilder();
    for (int u = 0; u < 10; u++) {
      for (int v = 0; v < u; v++) {
        builder.addEdge(u, v);
      }
    }
    IntStream.range(11, 11 + leaves).forEach(leaf -> builder.addEdge(10, leaf));
    return builder.build(11 + leaves);
  }

  @Test
  void thresholdsAreInfiniteWhereNothingSpreads() {
    Graph empty = GraphBuilder.of(3);
    assertThat(MeanFieldThresholds.hmf(empty.degrees())).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(MeanFieldThresholds.qmf(empty)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(MeanFieldThresholds.pairQmf(SmallGraphs.star(1))).isInfinite();
  }

  private static double growthRate(Graph graph, double lambda) {
    double scale = lambda / (2 * lambda + 2);
    return DenseSpectrum.eigenvalues(
        graph, (2 + lambda) * scale, v -> -1 - lambda * scale * graph.degree(v))[0];
  }
}
