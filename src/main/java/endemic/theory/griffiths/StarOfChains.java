package endemic.theory.griffiths;

import endemic.support.Formats;
import endemic.theory.TheoryResult;
import java.util.Arrays;

/**
 * The QMF steady state of a hub with chains of {@code length} nodes: Eqs. 2 and 3 of Lee, Shim and
 * Noh 2013. It is active from λ = 1/Λ₁, but only around the hub until λ = 1/2.
 */
public record StarOfChains(int chains, int length) {
  /** The threshold of Eq. 3. */
  public static final double THRESHOLD = 0.5;

  private static final int MAX_STEPS = 500;
  private static final double TOLERANCE = 1e-10;

  /** Eq. 3: the prevalence with endless chains. */
  public static double limitingPrevalence(double lambda) {
    return lambda <= THRESHOLD ? 0 : (2 * lambda - 1) / (2 * lambda);
  }

  /** The prevalence that Eq. 2 gives. */
  public TheoryResult<Double> prevalence(double lambda) {
    return profile(lambda)
        .map(
            rho ->
                (rho[0] + chains * Arrays.stream(rho, 1, rho.length).sum())
                    / (1 + (double) chains * length));
  }

  /** Eq. 2: ρᵣ at each distance r from the hub, by Newton's method from full infection. */
  public TheoryResult<double[]> profile(double lambda) {
    double[] rho = new double[length + 1];
    if (Arrays.stream(pivots(lambda, rho)).allMatch(pivot -> pivot > -TOLERANCE)) {
      // The healthy state is stable.
      return TheoryResult.of(rho);
    }
    Arrays.fill(rho, 1);
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] old = rho.clone();
      Arrays.setAll(rho, r -> force(lambda, old, r) / (1 + force(lambda, old, r)));
      if (newtonStep(lambda, rho) <= TOLERANCE * rho[0]) {
        return TheoryResult.of(rho);
      }
    }
    return TheoryResult.none(
        "The star of chains did not converge at λ = " + Formats.cell(lambda) + ".");
  }

  /** The right-hand side of Eq. 2. */
  private double force(double lambda, double[] rho, int r) {
    return lambda * ((r > 0 ? rho[r - 1] : 0) + (r < length ? outward(r) * rho[r + 1] : 0));
  }

  private double outward(int r) {
    return r == 0 ? chains : 1;
  }

  /** Of the tridiagonal Jacobian, eliminated from the end of a chain towards the hub. */
  private double[] pivots(double lambda, double[] rho) {
    double[] pivots = new double[length + 1];
    for (int r = length; r >= 0; r--) {
      double fill = r < length ? outward(r) * lambda * lambda / pivots[r + 1] : 0;
      pivots[r] = 1 / ((1 - rho[r]) * (1 - rho[r])) - fill;
    }
    return pivots;
  }

  /** Returns the largest change that it made. */
  private double newtonStep(double lambda, double[] rho) {
    double[] pivots = pivots(lambda, rho);
    double[] residual = new double[length + 1];
    for (int r = length; r >= 0; r--) {
      double carried = r < length ? outward(r) * lambda * residual[r + 1] / pivots[r + 1] : 0;
      residual[r] = force(lambda, rho, r) - rho[r] / (1 - rho[r]) + carried;
    }
    double change = 0;
    double largest = 0;
    for (int r = 0; r <= length; r++) {
      change = (residual[r] + lambda * change) / pivots[r];
      rho[r] = Math.max(0, rho[r] + change);
      largest = Math.max(largest, Math.abs(change));
    }
    return largest;
  }
}
