package endemic.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * The largest eigenvalue θ of A − t·D with its unit vector x, as a {@link RayleighAscent} leaves
 * them. A is the adjacency matrix and D holds the degrees.
 *
 * @param residual |(A − t·D − θ)x|, which bounds the error of θ
 * @param products how many products with A it took
 */
public record Eigenpair(double value, double[] vector, double residual, int products) {
  /** The residual, relative to θ, at which θ is good for all digits of a table. */
  public static final double FULL_ACCURACY = 1e-10;

  /** The number of steps from which a value that no longer moves counts as converged. */
  static final int LONG_RUN = 256;

  /** The t of A − t·D, which may depend on the vector. */
  @FunctionalInterface
  public interface DegreeWeight {
    DegreeWeight NONE = (adjacency, meanDegree) -> 0;

    /** From xᵀAx and xᵀDx. */
    double t(double adjacency, double meanDegree);
  }

  /** Of A on some whole components, at least one, to a residual relative to θ. */
  public static Eigenpair leading(Graph graph, IntPredicate within, double tolerance) {
    return leading(graph, within, DegreeWeight.NONE, tolerance);
  }

  /**
   * The same of A − t·D. The start is even on those components and never leaves them. It overlaps
   * the eigenvector wherever that lies, which has no negative entry (Perron and Frobenius).
   */
  public static Eigenpair leading(
      Graph graph, IntPredicate within, DegreeWeight weight, double tolerance) {
    RayleighAscent ascent = new RayleighAscent(graph, v -> within.test(v) ? 1 : 0, List.of());
    return climb(ascent, weight, tolerance, Integer.MAX_VALUE);
  }

  /** Of A among the vectors orthogonal to some eigenvectors; gives up after so many products. */
  static Eigenpair below(
      Graph graph, List<double[]> eigenvectors, IntToDoubleFunction start, int maxProducts) {
    RayleighAscent ascent = new RayleighAscent(graph, start, eigenvectors);
    return climb(ascent, DegreeWeight.NONE, FULL_ACCURACY, maxProducts);
  }

  /**
   * On a long chain the top eigenvalues crowd, and the value settles long before the residual
   * falls. Its error then shrinks as a power of the steps, so the last half of the run measures it.
   */
  private static Eigenpair climb(
      RayleighAscent ascent, DegreeWeight weight, double tolerance, int maxProducts) {
    DoubleArrayList values = new DoubleArrayList();
    while (true) {
      double residual = ascent.residualAt(weight.t(ascent.adjacency(), ascent.meanDegree()));
      double value = ascent.theta();
      values.add(value);
      int products = values.size();
      double allowed = tolerance * Math.max(1, Math.abs(value));
      boolean converged =
          residual <= allowed
              || (products >= LONG_RUN && value - values.getDouble(products / 2) <= allowed);
      if (converged || products >= maxProducts) {
        return new Eigenpair(value, ascent.vector(), residual, products);
      }
      ascent.step();
    }
  }
}
