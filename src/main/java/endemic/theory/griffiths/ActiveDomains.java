package endemic.theory.griffiths;

import endemic.graph.Degrees;
import endemic.theory.LogArithmetic;
import endemic.theory.TheoryResult;

/**
 * The picture of Lee, Shim and Noh 2013: each node of degree k ≥ 1/λ² keeps a domain of about λk
 * nodes active. Their integrals over P(k) are sums over a network's actual degrees here.
 */
public record ActiveDomains(Degrees degrees, double lambda) {
  /** γ = 1 + ln(u + v)/ln 2 of the (u,v) flower. */
  public static double flowerGamma(int u, int v) {
    return 1 + StrictMath.log((double) u + v) / StrictMath.log(2);
  }

  /** β = 2γ − 3 in ρ ~ λ^β, from Eq. 4. */
  public static TheoryResult<Double> unclusteredExponent(double gamma) {
    return ifAbove(gamma, 2, "Eq. 4", 2 * gamma - 3);
  }

  /** β = 2γ − 2 in ρ ~ λ^β, from Eq. 7. */
  public static TheoryResult<Double> clusteredExponent(double gamma) {
    return ifAbove(gamma, 1, "Eq. 7", 2 * gamma - 2);
  }

  /** The γ − 2 of Eq. 6, ρ(t) ~ (ln t)^−(γ − 2). */
  public static TheoryResult<Double> decayExponent(double gamma) {
    return ifAbove(gamma, 2, "Eq. 6", gamma - 2);
  }

  /** Eq. 4, for hubs that lie far apart: Σ λk·P(k). */
  public double unclusteredPrevalence() {
    return degrees.average(k -> isActive(k) ? lambda * k : 0);
  }

  /** Eq. 7, for hubs that are neighbours: Σ P(k). */
  public double clusteredPrevalence() {
    return degrees.average(k -> isActive(k) ? 1 : 0);
  }

  /**
   * Eq. 5: ρ(t) = Σ λk·P(k)·exp(−t/τₖ), with the lifetimes τₖ = a₁·exp(a₂λk). Their Fig. 2 also
   * draws its parts from a {@code minDegree} up.
   */
  public double decay(double time, double a1, double a2, int minDegree) {
    return StrictMath.exp(logDecay(time, StrictMath.log(a1), a2, minDegree));
  }

  /** That of the largest hubs. After it the decay is exponential, and Eq. 6 ends. */
  public double longestLifetime(double a1, double a2) {
    return a1 * StrictMath.exp(a2 * lambda * degrees.max());
  }

  /** Fits Eq. 5 to the points of a decay curve from the time {@code from} on. */
  public TheoryResult<GriffithsFit> fitDecay(double[] times, double[] prevalence, double from) {
    if (!isActive(degrees.max())) {
      return TheoryResult.none(
          "Lee, Shim and Noh's Eq. 5 does not apply: no node has a degree of 1/λ² or more.");
    }
    return DecayFitter.fit(this, times, prevalence, from);
  }

  double logDecay(double time, double logA1, double a2, int minDegree) {
    double logTime = StrictMath.log(time);
    return LogArithmetic.logSumExp(
        degrees.runs(),
        run -> {
          int k = degrees.degree(run);
          return isActive(k) && k >= minDegree
              ? StrictMath.log(lambda * k * degrees.fraction(run))
                  - StrictMath.exp(logTime - logA1 - a2 * lambda * k)
              : Double.NEGATIVE_INFINITY;
        });
  }

  /** The margin keeps a whole 1/λ², such as that of λ = 0.1, from being missed by rounding. */
  private boolean isActive(int k) {
    return k * lambda * lambda >= 1 - 1e-12;
  }

  private static TheoryResult<Double> ifAbove(
      double gamma, int bound, String equation, double value) {
    return gamma > bound
        ? TheoryResult.of(value)
        : TheoryResult.none(
            "Lee, Shim and Noh's " + equation + " does not apply: it needs γ > " + bound + ".");
  }
}
