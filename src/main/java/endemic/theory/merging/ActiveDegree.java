package endemic.theory.merging;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The link between SIS and cumulative merging: a hub sustains the infection by itself from degree
 * kₐ = (a/λ²) ln(1/λ) on (Castellano and Pastor-Satorras 2020, Eq. A3). The paper uses a = 1 and a
 * = 4.
 */
public final class ActiveDegree {
  private ActiveDegree() {}

  /** kₐ at an infection rate between 0 and 1. */
  public static double at(double lambda, double a) {
    return -a * StrictMath.log(lambda) / (lambda * lambda);
  }

  /** The infection rate at which kₐ has this value; NaN unless it is positive and finite. */
  public static double lambdaFor(double activeDegree, double a) {
    if (!(activeDegree > 0 && Double.isFinite(activeDegree))) {
      return Double.NaN;
    }
    // With u = ln(1/λ), u e^(2u) = kₐ/a; the left side is at least e^u − 1, which bounds u.
    double target = activeDegree / a;
    double u =
        new BrentSolver(1e-15, 1e-15, 0)
            .solve(1000, x -> x * StrictMath.exp(2 * x) - target, 0, StrictMath.log1p(target));
    return StrictMath.exp(-u);
  }
}
