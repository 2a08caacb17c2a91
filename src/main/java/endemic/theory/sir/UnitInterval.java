package endemic.theory.sir;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Solves the equations of generating functions, whose unknowns are probabilities. */
final class UnitInterval {
  private static final int MAX_EVALUATIONS = 10_000;
  private static final double NEARLY_ONE = 1 - 1e-6;

  private UnitInterval() {}

  /** The root of a function that changes its sign between two bounds. */
  static double root(UnivariateFunction f, double low, double high) {
    return new BrentSolver(1e-15, 1e-16, 0).solve(MAX_EVALUATIONS, f, low, high);
  }

  /** The smallest x = f(x), for a rising convex f that maps the unit interval into itself. */
  static double smallestFixedPoint(UnivariateFunction f) {
    UnivariateFunction excess = x -> f.value(x) - x;
    if (excess.value(0) <= 0) {
      return 0;
    }
    if (excess.value(NEARLY_ONE) < 0) {
      return root(excess, 0, NEARLY_ONE);
    }
    return excess.value(1) < -1e-14 ? root(excess, NEARLY_ONE, 1) : 1;
  }
}
