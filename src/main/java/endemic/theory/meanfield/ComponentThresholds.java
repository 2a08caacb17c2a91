package endemic.theory.meanfield;

import endemic.graph.Components;
import endemic.graph.Eigenpair;
import endemic.graph.Graph;
import endemic.graph.PerronRoot;
import endemic.model.Rates;
import endemic.theory.TheoryResult;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The quenched mean-field thresholds of the largest component, on which an epidemic is simulated.
 *
 * @param rival the other component with the lowest QMF threshold, if that is lower still
 */
public record ComponentThresholds(double qmf, double pairQmf, Optional<Rival> rival) {
  /**
   * A component that becomes active sooner than the largest.
   *
   * @param node the label of its most central node
   */
  public record Rival(String node, int nodes, double qmf) {}

  /** The graph has edges. Takes 36 bytes per node. */
  public static ComponentThresholds of(Graph graph) {
    IntPredicate inside = Components.largest(graph);
    double residual = NextGeneration.tolerance(graph);
    double eigenvalue = Eigenpair.leading(graph, inside, residual).value();
    double pairQmf =
        IntStream.range(0, graph.degrees().nodesWithAtLeast(2)).anyMatch(inside)
            ? PairQmf.threshold(graph, inside, residual)
            : Double.POSITIVE_INFINITY;
    return new ComponentThresholds(
        1 / eigenvalue, pairQmf, rival(graph, inside.negate(), eigenvalue, residual));
  }

  /** For uneven rates, where the pair QMF does not hold. */
  public static TheoryResult<ComponentThresholds> of(Rates rates) {
    Components components = Components.of(rates.graph());
    return NextGeneration.leading(rates, components::inLargest)
        .map(PerronRoot::value)
        .map(
            value ->
                new ComponentThresholds(1 / value, Double.NaN, rival(rates, components, value)));
  }

  private static Optional<Rival> rival(Rates rates, Components components, double eigenvalue) {
    double margin = eigenvalue * (1 + 10 * NextGeneration.tolerance(rates.graph()));
    return NextGeneration.leading(rates, node -> !components.inLargest(node))
        .value()
        .filter(rest -> rest.value() > margin)
        .map(rest -> around(rates.graph(), components, rest.value(), rest.vector()));
  }

  private static Optional<Rival> rival(
      Graph graph, IntPredicate outside, double eigenvalue, double residual) {
    double margin = eigenvalue * (1 + 10 * residual);
    // No eigenvalue exceeds the largest degree.
    if (IntStream.range(0, graph.degrees().nodesWithAtLeast((long) margin + 1))
        .noneMatch(outside)) {
      return Optional.empty();
    }
    Eigenpair rest = Eigenpair.leading(graph, outside, residual);
    return rest.value() > margin
        ? Optional.of(around(graph, Components.of(graph), rest.value(), rest.vector()))
        : Optional.empty();
  }

  private static Rival around(
      Graph graph, Components components, double eigenvalue, double[] vector) {
    int centre =
        IntStream.range(0, vector.length)
            .reduce((a, b) -> Math.abs(vector[b]) > Math.abs(vector[a]) ? b : a)
            .orElseThrow();
    return new Rival(graph.label(centre), components.sizeAround(centre), 1 / eigenvalue);
  }
}
