package endemic.theory.meanfield;

/**
 * One step of the second-order Runge–Kutta–Chebyshev method of Sommeijer, Shampine and Verwer.
 *
 * <p>With s stages it is stable for steps up to 0.65 s² over the fastest rate. That suits networks,
 * where hubs relax thousands of times faster than the prevalence, and it needs no linear solver.
 */
final class ChebyshevStep {
  private static final int MAX_STAGES = 500;
  private static final double STABILITY = 0.65;

  private final int stages;
  private final double w0;
  private final double w1;

  /** The Chebyshev polynomials Tⱼ(w₀). */
  private final double[] value;

  /** Tⱼ″(w₀)/Tⱼ′(w₀)². */
  private final double[] b;

  private final double length;

  ChebyshevStep(double length, double fastestRate) {
    this.length = length;
    stages = 1 + (int) Math.sqrt(1 + length * fastestRate / STABILITY);
    w0 = 1 + 2.0 / (13 * stages * stages);
    value = new double[stages + 1];
    b = new double[stages + 1];
    double[] slope = new double[stages + 1];
    double[] curvature = new double[stages + 1];
    value[0] = 1;
    value[1] = w0;
    slope[1] = 1;
    for (int j = 2; j <= stages; j++) {
      value[j] = 2 * w0 * value[j - 1] - value[j - 2];
      slope[j] = 2 * w0 * slope[j - 1] - slope[j - 2] + 2 * value[j - 1];
      curvature[j] = 2 * w0 * curvature[j - 1] - curvature[j - 2] + 4 * slope[j - 1];
      b[j] = curvature[j] / (slope[j] * slope[j]);
    }
    b[0] = b[2];
    b[1] = b[2];
    w1 = slope[stages] / curvature[stages];
  }

  /** The longest step: more stages would gather too much rounding error. */
  static double longest(double fastestRate) {
    return STABILITY * MAX_STAGES * MAX_STAGES / fastestRate;
  }

  int stages() {
    return stages;
  }

  /** The densities after the step, from those before it and their rates. */
  double[] take(RateEquations equations, double[] start, double[] startRates) {
    double[] older = start.clone();
    double[] latest = new double[start.length];
    double[] rates = new double[start.length];
    for (int i = 0; i < start.length; i++) {
      latest[i] = start[i] + length * b[1] * w1 * startRates[i];
    }
    for (int j = 2; j <= stages; j++) {
      equations.rates(latest, rates);
      double mu = 2 * w0 * b[j] / b[j - 1];
      double nu = -b[j] / b[j - 2];
      double push = length * mu * w1 / w0;
      double pull = 1 - b[j - 1] * value[j - 1];
      double[] next = older;
      for (int i = 0; i < start.length; i++) {
        next[i] =
            start[i]
                + mu * (latest[i] - start[i])
                + nu * (older[i] - start[i])
                + push * (rates[i] - pull * startRates[i]);
      }
      older = latest;
      latest = next;
    }
    return latest;
  }
}
