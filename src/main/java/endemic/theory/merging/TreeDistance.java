package endemic.theory.merging;

import static java.lang.StrictMath.pow;

/**
 * d(k), the mean distance from a node of degree k to the nearest other of at least that degree, in
 * the tree approximation: k·κ^(n−1) nodes lie at distance n (Castellano and Pastor-Satorras 2020,
 * Eq. B6).
 */
public final class TreeDistance {
  private static final int ZETA_TERMS = 50;

  private TreeDistance() {}

  /**
   * The sum of Eq. B6; NaN for a network that does not branch.
   *
   * @param peerShare the probability that an edge leads to a node of degree k or more, Eq. B2
   * @param branching κ, Eq. B1
   */
  public static double of(int degree, double peerShare, double branching) {
    if (!(branching > 1 && peerShare > 0)) {
      return Double.NaN;
    }
    double logMiss = StrictMath.log1p(-Math.min(1, peerShare));
    double sum = 0;
    double noPeerYet = 1;
    for (double shell = degree; noPeerYet > 1e-17; shell *= branching) {
      sum += noPeerYet;
      noPeerYet *= StrictMath.exp(shell * logMiss);
    }
    return sum;
  }

  /** Eq. B6 for a discrete power law without a cutoff; NaN unless γ is above 3. */
  public static double ofPowerLaw(int degree, double gamma, int minDegree) {
    if (gamma <= 3) {
      return Double.NaN;
    }
    double stubs = hurwitzZeta(gamma - 1, minDegree);
    return of(
        degree,
        hurwitzZeta(gamma - 1, degree) / stubs,
        hurwitzZeta(gamma - 2, minDegree) / stubs - 1);
  }

  /** Σ k^−s from a first k on, with the Euler–Maclaurin formula for the tail. */
  static double hurwitzZeta(double s, int first) {
    double x = (double) first + ZETA_TERMS;
    double sum =
        pow(x, -s) * (x / (s - 1) + 0.5 + s / (12 * x) - s * (s + 1) * (s + 2) / (720 * x * x * x));
    for (int n = ZETA_TERMS - 1; n >= 0; n--) {
      sum += pow((double) first + n, -s);
    }
    return sum;
  }
}
