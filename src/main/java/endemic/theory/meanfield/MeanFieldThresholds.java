package endemic.theory.meanfield;

import endemic.graph.Degrees;
import endemic.graph.Eigenpair;
import endemic.graph.Graph;
import endemic.graph.Spectrum;

/** The SIS thresholds of the mean-field theories. Each is infinite where nothing can spread. */
public final class MeanFieldThresholds {
  private MeanFieldThresholds() {}

  /** Heterogeneous mean field: ⟨k⟩/⟨k²⟩. */
  public static double hmf(Degrees degrees) {
    return degrees.max() == 0 ? Double.POSITIVE_INFINITY : degrees.mean() / degrees.meanSquare();
  }

  /** Quenched mean field: 1/Λ₁. Takes 32 bytes per node. */
  public static double qmf(Graph graph) {
    return 1 / Spectrum.largestEigenvalue(graph);
  }

  /** Pair quenched mean field, infinite if no node has two edges. Takes 32 bytes per node. */
  public static double pairQmf(Graph graph) {
    return graph.degrees().max() < 2
        ? Double.POSITIVE_INFINITY
        : PairQmf.threshold(graph, v -> true, Eigenpair.FULL_ACCURACY);
  }
}
