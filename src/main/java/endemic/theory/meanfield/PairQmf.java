package endemic.theory.meanfield;

import endemic.graph.Eigenpair;
import endemic.graph.Graph;
import java.util.function.IntPredicate;

/**
 * The threshold of the pair quenched mean field (Mata and Ferreira 2013).
 *
 * <p>Let φᵢⱼ be the probability that i is susceptible and its neighbour j infected. To first order
 * in the densities, dρᵢ/dt = −ρᵢ + λ Σⱼ φᵢⱼ and dφᵢⱼ/dt = −(1 + λ)φᵢⱼ + (ρⱼ − φᵢⱼ) + λ Σₗ φⱼₗ with
 * l ≠ i, where φⱼᵢ = φᵢⱼ + ρᵢ − ρⱼ. At rest φᵢⱼ = [(2 + λ)ρⱼ − λρᵢ]/(2 + 2λ). With t = λ/(2 + λ),
 * the threshold is thus where θ(t), the largest eigenvalue of A − t·D, meets (1 − t²)/2t.
 *
 * <p>Any unit vector x gives the line xᵀAx − t·xᵀDx below θ(t), a tangent if x is the eigenvector.
 * Where that line meets the curve, t is an upper bound. An even vector has such a crossing, at t =
 * 1/(2⟨k⟩ − 1), and each step that lifts the line there moves the crossing down. So one ascent
 * finds x and t together.
 */
final class PairQmf {
  private PairQmf() {}

  /** On some whole components, in which a node has two edges, to this relative residual. */
  static double threshold(Graph graph, IntPredicate within, double residual) {
    IntPredicate spreading = v -> within.test(v) && reachesTwoOthers(graph, v);
    double theta = Eigenpair.leading(graph, spreading, PairQmf::crossing, residual).value();
    double t = 1 / (theta + Math.sqrt(theta * theta + 1));
    return 2 * t / (1 - t);
  }

  /** A lone node or edge has no threshold, and many of them would put the first crossing at 1. */
  private static boolean reachesTwoOthers(Graph graph, int v) {
    return graph.degree(v) > 1 || (graph.degree(v) == 1 && graph.degree(graph.neighbour(v, 0)) > 1);
  }

  /** The least t at which the line of a vector meets the curve. */
  private static double crossing(double adjacency, double meanDegree) {
    return 1 / (adjacency + Math.sqrt(Math.max(0, adjacency * adjacency - 2 * meanDegree + 1)));
  }
}
