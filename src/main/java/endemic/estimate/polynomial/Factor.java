package endemic.estimate.polynomial;

/**
 * The two logarithms from which χ follows, as size/(1 + odds). Across a peak each is nearly a
 * parabola in the u of a {@link PeakFrame}, while ln χ itself is lopsided.
 *
 * <p>The usual terms and the growth of the noise are means over thirteen networks: stars, lattices,
 * a flower, power laws and real ones. A spread is about three times the scatter among them, so that
 * no network is biased by much of its error.
 */
enum Factor {
  /** ⟨n⟩/χ: the time in outbreaks over that between them. It is noisy where they seldom end. */
  ODDS(new double[] {0, 0, 0.48, -0.035, -0.035}, 0.2, 2),

  /** ⟨n²⟩/⟨n⟩: the number infected during an outbreak. It is noisy where they are rare. */
  SIZE(new double[] {0, 0, -0.07, 0, 0}, 0.08, -0.7);

  static final int TERMS = 8;

  /** The terms below u² are free. */
  static final int FREE_TERMS = 2;

  private static final double FREE_SPREAD = 100;
  private static final double SQUARE_SPREAD = 0.2;
  private static final double SPREAD_RATIO = 0.5;

  @SuppressWarnings("ImmutableEnumChecker") // never written to
  private final double[] usual;

  private final double cubicSpread;
  private final double noiseGrowth;

  Factor(double[] usual, double cubicSpread, double noiseGrowth) {
    this.usual = usual;
    this.cubicSpread = cubicSpread;
    this.noiseGrowth = noiseGrowth;
  }

  /** The coefficient of a power of u that peaks have on average. */
  double usual(int power) {
    return power < usual.length ? usual[power] : 0;
  }

  /** How far it may lie from that. */
  double spread(int power) {
    if (power < FREE_TERMS) {
      return FREE_SPREAD;
    }
    return power == 2 ? SQUARE_SPREAD : cubicSpread * StrictMath.pow(SPREAD_RATIO, power - 3);
  }

  /** The variance for a number of steps, against that at the top. */
  double relativeNoise(double u) {
    return StrictMath.exp(noiseGrowth * u);
  }

  static double logChi(double logOdds, double logSize) {
    return logSize - StrictMath.log1p(StrictMath.exp(logOdds));
  }
}
