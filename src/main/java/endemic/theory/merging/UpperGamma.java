package endemic.theory.merging;

/**
 * The upper incomplete gamma function Γ(a, z) for any real a and z above 0. The libraries have it
 * for positive a alone, and not in strict arithmetic.
 */
final class UpperGamma {
  private static final int FRACTION_DEPTH = 200;
  private static final int SERIES_TERMS = 25;

  private UpperGamma() {}

  static double of(double a, double z) {
    if (a > 1) {
      return (a - 1) * of(a - 1, z) + powerOverExp(a - 1, z);
    }
    return z >= 1 ? continuedFraction(a, z) : continuedFraction(a, 1) + integralUpToOne(a, z);
  }

  /** Legendre's continued fraction, summed from its tail. */
  private static double continuedFraction(double a, double z) {
    double tail = 0;
    for (int n = FRACTION_DEPTH; n > 0; n--) {
      tail = n * (n - a) / (z + 2 * n + 1 - a - tail);
    }
    return powerOverExp(a, z) / (z + 1 - a - tail);
  }

  /** ∫ t^(a−1) e^(−t) dt from z to 1, term by term; unlike Γ(a) it has no poles. */
  private static double integralUpToOne(double a, double z) {
    double logZ = StrictMath.log(z);
    double sum = 0;
    double coefficient = 1;
    for (int n = 0; n < SERIES_TERMS; n++) {
      double power = a + n;
      sum -= coefficient * (power == 0 ? logZ : StrictMath.expm1(power * logZ) / power);
      coefficient /= -(n + 1);
    }
    return sum;
  }

  private static double powerOverExp(double a, double z) {
    return StrictMath.exp(a * StrictMath.log(z) - z);
  }
}
