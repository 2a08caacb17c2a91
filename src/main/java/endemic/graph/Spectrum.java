package endemic.graph;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The top of the spectrum of a graph's adjacency matrix. Deterministic.
 *
 * <p>Each eigenvalue is the largest one among the vectors orthogonal to those before it, so a
 * repeated eigenvalue is found as often as it occurs. Takes 8 bytes per node for each eigenvalue,
 * and 24 more.
 *
 * @param eigenvalues Λ₁ ≥ Λ₂ ≥ …, each as often as it occurs
 * @param leadingVector of length 1, with no negative entry; one of many if Λ₁ is repeated
 * @param residual of that vector
 */
public record Spectrum(List<Double> eigenvalues, double[] leadingVector, double residual) {
  /** What an ascent may spend on the start of a later eigenvalue. */
  private static final int ASCENT_PRODUCTS = 150;

  /** Λ₁ alone. */
  public static double largestEigenvalue(Graph graph) {
    return leading(graph).value();
  }

  /** The leading eigenvector and the largest eigenvalues: {@code count}, or one for each node. */
  public static Spectrum of(Graph graph, int count) {
    return of(graph, count, Integer.MAX_VALUE);
  }

  /**
   * The same, but ends before a later eigenvalue that needs over {@code maxSteps} Lanczos steps.
   */
  public static Spectrum of(Graph graph, int count, int maxSteps) {
    Eigenpair first = leading(graph);
    List<Double> values = new ArrayList<>(List.of(first.value()));
    List<double[]> vectors = new ArrayList<>(List.of(first.vector()));
    SymmetricMatrix rest = new Adjacency(graph);
    int wanted = Math.min(count, graph.nodes());
    while (values.size() < wanted) {
      int last = values.size() - 1;
      // No eigenvalue lies below −Λ₁, so one that is moved there is out of the way.
      rest = rest.deflated(vectors.get(last), values.get(last) + first.value());
      Lanczos next =
          new Lanczos(
              rest, graph.nodes(), start(graph, vectors), Eigenpair.FULL_ACCURACY, maxSteps);
      if (!next.converged()) {
        break;
      }
      double value = Math.abs(next.value()) < Eigenpair.FULL_ACCURACY ? 0 : next.value();
      values.add(Math.min(value, values.get(last)));
      if (values.size() < wanted) {
        vectors.add(next.vector());
      }
    }
    double[] leadingVector = first.vector();
    Arrays.setAll(leadingVector, v -> Math.abs(leadingVector[v]));
    return new Spectrum(values, leadingVector, first.residual());
  }

  private static Eigenpair leading(Graph graph) {
    return Eigenpair.leading(graph, v -> true, Eigenpair.FULL_ACCURACY);
  }

  /**
   * An ascent tells the eigenvalues of hubs apart in few steps, and mostly leaves the Lanczos
   * recurrence nothing to do. At the edge of a dense band the recurrence is the faster.
   */
  private static IntToDoubleFunction start(Graph graph, List<double[]> found) {
    IntToDoubleFunction noise = noise(found.size());
    if (HubStars.count(graph) == 0) {
      return noise;
    }
    double[] vector = Eigenpair.below(graph, found, noise, ASCENT_PRODUCTS).vector();
    return v -> vector[v];
  }

  public double largestEigenvalue() {
    return eigenvalues.get(0);
  }

  /** Σ vᵢ⁴ of the leading vector: 1/N when it is spread evenly, and about 1/4 on one star. */
  public double inverseParticipationRatio() {
    return Arrays.stream(leadingVector).map(x -> x * x * x * x).sum();
  }

  /** Whether Λ₂ is known to be so close to Λ₁ that the leading vector may be a mix of the two. */
  public boolean leadingVectorIsAmbiguous() {
    return eigenvalues.size() > 1
        && largestEigenvalue() - eigenvalues.get(1)
            <= Math.max(100 * residual, Eigenpair.FULL_ACCURACY * largestEigenvalue());
  }

  /** A fixed start with no symmetry, and another for each eigenvalue. */
  private static IntToDoubleFunction noise(long index) {
    return v -> (double) HashCommon.murmurHash3((index << 32) + v);
  }
}
