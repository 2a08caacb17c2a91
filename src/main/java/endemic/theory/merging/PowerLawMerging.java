package endemic.theory.merging;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The scaling theory of cumulative merging percolation with r(m) = m/kₐ, on an infinite
 * uncorrelated network with a continuous P(k) ∝ k^−γ (Castellano and Pastor-Satorras 2020, Eqs. 2
 * to 24). Sizes are fractions of all nodes, for kₐ of at least the minimum degree. What exists only
 * for γ above 3 is NaN otherwise.
 *
 * @param gamma above 2
 */
public record PowerLawMerging(double gamma, double minDegree) {
  private static final double LARGEST_LOG_DEGREE = 700;
  private static final int ITERATIONS = 500;

  public PowerLawMerging {
    if (!(gamma > 2 && minDegree > 0)) {
      throw new IllegalArgumentException(
          "needs γ > 2 and a minimum degree above 0, not " + gamma + " and " + minDegree);
    }
  }

  /** Whether hubs are mostly far apart, so that long-range merging matters: γ above 3. */
  public boolean hasDistantHubs() {
    return gamma > 3;
  }

  /** Nₐ/N, Eq. 2. For γ below 3 it is also the giant cluster of DOP and of CMP, Eqs. 6 and 8. */
  public double active(double ka) {
    return pow(ka / minDegree, 1 - gamma);
  }

  /** k_c = 1/Pₐ, the degree from which a node is likely to have an active neighbour: Eqs. 3, 4. */
  public double contactDegree(double ka) {
    return pow(ka / minDegree, gamma - 2);
  }

  /** The mean number of active neighbours of an active node, Eq. 5. */
  public double activeNeighbours(double ka) {
    return (gamma - 1) / (gamma - 2) * ka / contactDegree(ka);
  }

  /** N_NI/N, the active nodes with an active neighbour: Eqs. 9 and 10. */
  public double nonIsolated(double ka) {
    return active(ka) - isolatedFrom(ka, ka);
  }

  /** N_{r≥2}/N, the isolated active nodes with a range of at least 2: Eq. 12. */
  public double isolatedLongRange(double ka) {
    return isolatedFrom(2 * ka, ka);
  }

  private double isolatedFrom(double degree, double ka) {
    double kc = contactDegree(ka);
    return (gamma - 1) * active(kc) * UpperGamma.of(1 - gamma, degree / kc);
  }

  /** S₁, the giant cluster by the extended DOP mechanism: Eq. 13. */
  public double s1(double ka) {
    return nonIsolated(ka) + isolatedLongRange(ka);
  }

  /** N_NI/N at large kₐ, Eq. 14, which is the power law S₁ ∼ kₐ^(2(2−γ)) of Eq. 17. */
  public double s1Asymptotic(double ka) {
    return ifDistantHubs(active(ka) * activeNeighbours(ka));
  }

  /** N_{r≥2}/N at large kₐ, Eq. 15; NaN where that expansion is not yet positive. */
  public double isolatedLongRangeAsymptotic(double ka) {
    double isolatedShare = 1 - 2 * activeNeighbours(ka);
    return isolatedShare > 0 ? ifDistantHubs(active(2 * ka) * isolatedShare) : Double.NaN;
  }

  /** The exponent of kₐ in the giant cluster at feasible sizes: Eq. 8, or Eq. 17 for γ above 3. */
  public double giantExponent() {
    return hasDistantHubs() ? 2 * (2 - gamma) : 1 - gamma;
  }

  /** κ = ⟨k²⟩/⟨k⟩ − 1, Eq. B1. */
  public double branching() {
    return ifDistantHubs(minDegree * (gamma - 2) / (gamma - 3) - 1);
  }

  /** d(k) at large k, Eqs. 18 and B9. */
  public double peerDistance(double degree) {
    return 1 + distanceSlope() * log(degree / minDegree);
  }

  /** (γ − 3)/ln κ; a network that does not branch has none. */
  private double distanceSlope() {
    return branching() > 1 ? (gamma - 3) / log(branching()) : Double.NaN;
  }

  /** ω = k_x/kₐ, the largest solution of ω = d(ω kₐ): Eq. 20. */
  public double omega(double ka) {
    double omega = Double.MAX_VALUE / (2 * ka);
    for (int i = 0; i < ITERATIONS; i++) {
      omega = peerDistance(omega * ka);
    }
    return omega;
  }

  /** S₂, the giant cluster by the merging of distant hubs: Eq. 21. */
  public double s2(double ka) {
    return active(omega(ka) * ka);
  }

  /** S₂ to leading order in ln kₐ, Eq. 22. */
  public double s2Asymptotic(double ka) {
    return active(distanceSlope() * log(ka / minDegree) * ka);
  }

  /** k₀*, beyond which isolated active nodes are common: Eq. 7. */
  public double crossover0() {
    return ifDistantHubs(pow(minDegree, (gamma - 2) / (gamma - 3)));
  }

  /** k₁*, where Eqs. 14 and 15 meet: Eq. 16. */
  public double crossover1() {
    double ratio = (gamma - 2) / (gamma - 1) * pow(2, 1 - gamma) / (1 + pow(2, 2 - gamma));
    return ifDistantHubs(pow(ratio * pow(minDegree, 2 - gamma), 1 / (3 - gamma)));
  }

  /**
   * k₂*, beyond which S₂ of Eq. 21 exceeds S₁ of Eq. 17 (Fig. 4); NaN if no double is that large.
   */
  public double crossover2() {
    double low = log(minDegree);
    if (!(logS1OverS2(low) > 0 && logS1OverS2(LARGEST_LOG_DEGREE) < 0)) {
      return Double.NaN;
    }
    return StrictMath.exp(
        new BrentSolver(1e-13).solve(ITERATIONS, this::logS1OverS2, low, LARGEST_LOG_DEGREE));
  }

  /** In logarithms, as both sizes underflow long before they cross when γ is near 3. */
  private double logS1OverS2(double logKa) {
    return log((gamma - 1) / (gamma - 2) * minDegree)
        + (3 - gamma) * (logKa - log(minDegree))
        + (gamma - 1) * log(omega(StrictMath.exp(logKa)));
  }

  /** N₂* = k₂*^(γ−1), the least size of a network that has hubs of degree k₂* (Fig. 4). */
  public double crossoverNodes() {
    return pow(crossover2(), gamma - 1);
  }

  /**
   * The kₐ at which a finite network loses its giant cluster: Eq. 24, or for γ up to 3 the largest
   * degree.
   */
  public double threshold(double maxDegree) {
    return hasDistantHubs() ? minDegree * pow(maxDegree, 1 / (gamma - 2)) : maxDegree;
  }

  /** The same once the largest degree exceeds k₂*, Eq. 23. */
  public double asymptoticThreshold(double maxDegree) {
    return maxDegree / (distanceSlope() * log(maxDegree));
  }

  private double ifDistantHubs(double value) {
    return hasDistantHubs() ? value : Double.NaN;
  }
}
