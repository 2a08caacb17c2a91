package endemic.theory.meanfield;

import endemic.graph.Components;
import endemic.graph.Eigenpair;
import endemic.graph.Graph;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The quenched mean-field thresholds of the largest component, on which an epidemic is simulated.
 *
 * @param rival the other component with the lowest QMF threshold, if that is lower still
 */
public record ComponentThresholds(double qmf, double pairQmf, Optional<Rival> rival) {
  /** On more edges than this, full accuracy would take longer than the search for the threshold. */
  private static final int MANY_EDGES = 250_000;

  /**
   * A bound on the relative error there. The error itself is about its square over the spectral
   * gap.
   */
  private static final double ROUGH_RESIDUAL = 1e-4;

  /**
   * A component that becomes active sooner than the largest.
   *
   * @param node the label of its most central node
   */
  public record Rival(String node, int nodes, double qmf) {}

  /** The graph has edges. Takes 36 bytes per node. */
  public static ComponentThresholds of(Graph graph) {
    Components components = Components.of(graph);
    double residual = graph.edges() > MANY_EDGES ? ROUGH_RESIDUAL : Eigenpair.FULL_ACCURACY;
    double eigenvalue = Eigenpair.leading(graph, components::inLargest, residual).value();
    double pairQmf =
        graph.degree(components.hubOfLargest()) < 2
            ? Double.POSITIVE_INFINITY
            : PairQmf.threshold(graph, components::inLargest, residual);
    return new ComponentThresholds(
        1 / eigenvalue, pairQmf, rival(graph, components, eigenvalue, residual));
  }

  private static Optional<Rival> rival(
      Graph graph, Components components, double eigenvalue, double residual) {
    IntPredicate outside = node -> !components.inLargest(node);
    double margin = eigenvalue * (1 + 10 * residual);
    // No eigenvalue exceeds the largest degree.
    if (IntStream.range(0, graph.degrees().nodesWithAtLeast((long) margin + 1))
        .noneMatch(outside)) {
      return Optional.empty();
    }
    Eigenpair rest = Eigenpair.leading(graph, outside, residual);
    if (rest.value() <= margin) {
      return Optional.empty();
    }
    double[] vector = rest.vector();
    int centre =
        IntStream.range(0, vector.length)
            .reduce((a, b) -> Math.abs(vector[b]) > Math.abs(vector[a]) ? b : a)
            .orElseThrow();
    return Optional.of(
        new Rival(graph.label(centre), components.sizeAround(centre), 1 / rest.value()));
  }
}
