package endemic.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import endemic.network.Networks;
import endemic.settings.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EigenpairTest {
  private static final double ROUGH = 1e-4;

  private static Graph powerLaw(double gamma) {
    String text = "network { nodes = 1e5, degrees = expected-counts, gamma = " + gamma + " }";
    return Networks.of(Settings.parse(text)).get(0).build();
  }

  private static double byLanczos(Graph graph) {
    return new Lanczos(
            new Adjacency(graph),
            graph.nodes(),
            graph::degree,
            Eigenpair.FULL_ACCURACY,
            Integer.MAX_VALUE)
        .value();
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.3, 2.8, 3.5})
  void crowdedHubsTakeFewProducts(double gamma) {
    Graph graph = powerLaw(gamma);
    double exact = byLanczos(graph);
    Eigenpair rough = Eigenpair.leading(graph, v -> true, ROUGH);
    assertThat(rough.value()).isCloseTo(exact, withinPercentage(1e-4));
    assertThat(rough.products()).isLessThan(22);
    Eigenpair full = Eigenpair.leading(graph, v -> true, Eigenpair.FULL_ACCURACY);
    assertThat(full.value()).isCloseTo(exact, within(1e-11));
    assertThat(full.products()).isLessThan(50);
  }

  @Test
  void laterEigenvectorsOfHubsTakeFewProductsToo() {
    Graph graph = powerLaw(3.5);
    Eigenpair first = Eigenpair.leading(graph, v -> true, Eigenpair.FULL_ACCURACY);
    Eigenpair second = Eigenpair.below(graph, List.of(first.vector()), v -> v % 7 - 2.5, 100);
    double[] residual = second.vector().clone();
    new Adjacency(graph).multiply(second.vector(), -second.value(), residual);
    assertThat(Vectors.norm(residual)).isLessThan(1e-8);
    assertThat(Vectors.dot(first.vector(), second.vector())).isCloseTo(0, within(1e-12));
  }

  /** The clique's degrees are too low for hubs, so nothing steers the ascent towards it. */
  @Test
  void findsARemoteCliqueThatBarelyLeadsTheHubs() {
    Graph hubs = powerLaw(2.8);
    double ofHubs = byLanczos(hubs);
    GraphBuilder builder = new GraphBuilder();
    int first = hubs.nodes();
    for (int v = 0; v < first; v++) {
      for (int i = 0; i < hubs.degree(v) && hubs.neighbour(v, i) < v; i++) {
        builder.addEdge(v, hubs.neighbour(v, i));
      }
    }
    int end = first + (int) ofHubs + 2;
    for (int u = first; u < end; u++) {
      for (int v = first; v < u; v++) {
        builder.addEdge(u, v);
      }
    }
    builder.addEdge(first - 1, first);
    Graph graph = builder.build(end);
    assertThat(Eigenpair.leading(graph, v -> true, ROUGH).value())
        .isGreaterThan(ofHubs)
        .isCloseTo(byLanczos(graph), withinPercentage(1e-4));
  }

  @Test
  void bipartiteGraphsHaveTheirClosedForms() {
    assertThat(Spectrum.largestEigenvalue(SmallGraphs.completeBipartite(3, 1200)))
        .isCloseTo(60, within(1e-11));
    int side = 60;
    GraphBuilder grid = new GraphBuilder();
    for (int row = 0; row < side; row++) {
      for (int column = 1; column < side; column++) {
        grid.addEdge(row * side + column - 1, row * side + column);
        grid.addEdge((column - 1) * side + row, column * side + row);
      }
    }
    assertThat(Spectrum.largestEigenvalue(grid.build(side * side)))
        .isCloseTo(4 * Math.cos(Math.PI / (side + 1)), within(1e-11));
  }
}
