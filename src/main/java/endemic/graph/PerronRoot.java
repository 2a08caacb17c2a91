package endemic.graph;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * The leading eigenvalue of a graph's weights W, with or without directions. It is real, and no
 * other is larger in size (Perron and Frobenius). Deterministic.
 *
 * <p>Takes 32 bytes per node without directions. With them it takes 220, and 8 per edge.
 */
public final class PerronRoot {
  private final double value;
  private final Supplier<double[]> vector;

  PerronRoot(double value, Supplier<double[]> vector) {
    this.value = value;
    this.vector = vector;
  }

  /**
   * That of A·W·B for any diagonal A and B, as it depends on their product alone. Empty if the
   * iteration on a directed graph does not settle.
   *
   * @param factor a node's entry of A·B; 0 leaves the node out
   * @param tolerance a bound on the relative error
   */
  public static Optional<PerronRoot> of(Graph graph, IntToDoubleFunction factor, double tolerance) {
    double[] scale = new double[graph.nodes()];
    Arrays.setAll(scale, v -> Math.sqrt(factor.applyAsDouble(v)));
    return graph.isDirected()
        ? new DirectedPerron(ScaledArcs.of(graph, scale)).solve(tolerance)
        : Optional.of(symmetric(graph, scale, tolerance));
  }

  public double value() {
    return value;
  }

  /**
   * Of length 1, with no negative entry. Its square is a node's share in the eigenvalue: the
   * product of its entries in the left and the right eigenvector. It may take as long again as the
   * value.
   */
  public double[] vector() {
    return vector.get();
  }

  /** In units of the largest entry the eigenvalue is at least 1, so the tolerance is relative. */
  private static PerronRoot symmetric(Graph graph, double[] scale, double tolerance) {
    double unit = largestEntry(graph, scale);
    if (unit == 0) {
      return new PerronRoot(0, () -> Vectors.even(graph.nodes()));
    }
    Lanczos lanczos =
        new Lanczos(
            symmetrized(graph, scale, unit),
            graph.nodes(),
            v -> scale[v] > 0 ? 1 : 0,
            tolerance,
            Integer.MAX_VALUE);
    return new PerronRoot(
        unit * lanczos.value(), () -> Arrays.stream(lanczos.vector()).map(Math::abs).toArray());
  }

  private static double largestEntry(Graph graph, double[] scale) {
    double largest = 0;
    for (int u = 0; u < graph.nodes(); u++) {
      for (int i = 0; i < graph.degree(u); i++) {
        largest = Math.max(largest, scale[u] * graph.weight(u, i) * scale[graph.neighbour(u, i)]);
      }
    }
    return largest;
  }

  /** √(AB)·W·√(AB), over a unit. */
  private static SymmetricMatrix symmetrized(Graph graph, double[] scale, double unit) {
    return (x, keep, y) ->
        RowRanges.forEach(
            graph,
            (from, to) -> {
              for (int u = from; u < to; u++) {
                double sum = 0;
                for (int i = 0; i < graph.degree(u); i++) {
                  int v = graph.neighbour(u, i);
                  sum += graph.weight(u, i) * scale[v] * x[v];
                }
                y[u] = scale[u] * sum / unit + keep * y[u];
              }
            });
  }
}
