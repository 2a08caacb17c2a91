package endemic.theory.meanfield;

import endemic.graph.Components;
import endemic.graph.Eigenpair;
import endemic.graph.Graph;
import endemic.graph.PerronRoot;
import endemic.model.Rates;
import endemic.theory.TheoryResult;
import java.util.function.IntPredicate;

/**
 * The quenched mean field of any model near ρ = 0. One infection of a node causes λ·K infections of
 * a neighbour, where K is the rate of that arc over the node's recovery rate. The threshold is the
 * inverse of the leading eigenvalue of K, and a lower bound on the true one.
 *
 * <p>Only the mean infectious period counts. A latent stage delays infections and waning immunity
 * needs earlier ones, so neither changes K.
 */
public final class NextGeneration {
  /** On more edges than this, full accuracy would take longer than the search for the threshold. */
  private static final int MANY_EDGES = 250_000;

  /** A bound on the relative error there. The error is about its square over the spectral gap. */
  private static final double ROUGH_RESIDUAL = 1e-4;

  private NextGeneration() {}

  /**
   * The QMF threshold of the largest component, in the user's units. Infinite if nothing can spread
   * there.
   */
  public static TheoryResult<Double> threshold(Rates rates) {
    return leading(rates, Components.largest(rates.graph())).map(root -> 1 / root.value());
  }

  /** Of K among some nodes. */
  public static TheoryResult<PerronRoot> leading(Rates rates, IntPredicate within) {
    Graph graph = rates.graph();
    return PerronRoot.of(graph, v -> within.test(v) ? factor(rates, v) : 0, tolerance(graph))
        .map(TheoryResult::of)
        .orElseGet(
            () -> TheoryResult.none("The leading eigenvalue of the rate matrix did not converge."));
  }

  /** The relative residual to which the eigenvalue behind a threshold is found. */
  static double tolerance(Graph graph) {
    return graph.edges() > MANY_EDGES ? ROUGH_RESIDUAL : Eigenpair.FULL_ACCURACY;
  }

  /** What a node puts on the arcs out of it, times what it puts on those into it. */
  private static double factor(Rates rates, int node) {
    double susceptibility =
        rates.graph().factors().map(factors -> (double) factors.susceptibility()[node]).orElse(1.0);
    return rates.infectivity(node) / rates.recovery(node) * susceptibility;
  }
}
