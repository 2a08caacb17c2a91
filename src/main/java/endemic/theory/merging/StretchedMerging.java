package endemic.theory.merging;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;

/**
 * Cumulative merging and SIS on an infinite uncorrelated network with a continuous P(k) ∝ k^(β−1)
 * exp(−k^β) (Castellano and Pastor-Satorras 2020, Appendices C and D). Sizes are fractions of all
 * nodes. The results on distances are leading orders at large degree.
 *
 * @param beta between 0 and 1
 */
public record StretchedMerging(double beta, double minDegree) {

  public StretchedMerging {
    if (!(beta > 0 && beta < 1 && minDegree > 0)) {
      throw new IllegalArgumentException(
          "needs 0 < β < 1 and a minimum degree above 0, not " + beta + " and " + minDegree);
    }
  }

  /** The largest degree of so many nodes, Eq. C3. */
  public double maxDegree(double nodes) {
    return pow(log(nodes), 1 / beta);
  }

  /** Nₐ/N, Eq. C4. */
  public double active(double ka) {
    return exp(pow(minDegree, beta) - pow(ka, beta));
  }

  /** k_c = 1/Pₐ, Eq. C5. */
  public double contactDegree(double ka) {
    return moment(1, minDegree) / moment(1, ka);
  }

  /** The mean number of active neighbours of an active node, Eq. C7. */
  public double activeNeighbours(double ka) {
    return moment(1, ka) / active(ka) / contactDegree(ka);
  }

  /** κ = ⟨k²⟩/⟨k⟩ − 1. */
  public double branching() {
    return moment(2, minDegree) / moment(1, minDegree) - 1;
  }

  /** ∫ k^order P(k) dk from a degree up. */
  private double moment(int order, double from) {
    return exp(pow(minDegree, beta)) * UpperGamma.of(1 + order / beta, pow(from, beta));
  }

  /** d(k), Eq. C12. */
  public double peerDistance(double degree) {
    return pow(degree, beta) / log(branching());
  }

  /** ω = k_x/kₐ, Eq. C14. */
  public double omega(double ka) {
    return pow(peerDistance(ka), 1 / (1 - beta));
  }

  /** S₂, the giant cluster: Eqs. C15 to C17. NaN where ω is below 1, out of the theory's reach. */
  public double s2(double ka) {
    return omega(ka) >= 1 ? active(omega(ka) * ka) : Double.NaN;
  }

  /** The kₐ at which a finite network loses its giant cluster, Eq. D1. */
  public double threshold(double maxDegree) {
    return maxDegree / peerDistance(maxDegree);
  }

  /** The finite-size SIS threshold λc, Eq. D2; {@code a} is as in {@link ActiveDegree}. */
  public double sisThreshold(double maxDegree, double a) {
    return ActiveDegree.lambdaFor(threshold(maxDegree), a);
  }

  /**
   * λc to leading order, Eq. D3; at {@link #maxDegree} it is Eq. D4. As printed, Eq. D3 has one
   * square root too many on its last factor.
   */
  public double asymptoticSisThreshold(double maxDegree, double a) {
    return Math.sqrt(a * (1 - beta) / 2 * log(maxDegree) / threshold(maxDegree));
  }
}
