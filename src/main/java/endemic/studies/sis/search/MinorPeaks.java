package endemic.studies.sis.search;

/** Tells when a zoom is no longer worth its steps, because another has found a higher peak. */
final class MinorPeaks {
  /** A later rise with a χ under this share of the higher peak is dropped at once. */
  private static final double NEGLIGIBLE_HEIGHT = 0.03;

  /** A χ above this share may still turn out the highest. */
  private static final double RIVAL_HEIGHT = 0.7;

  /** A lower peak gets chains so many times as long as the higher one's, */
  private static final double RELATIVE_STEPS = 3;

  /** or so many steps per infected node, */
  private static final double STEPS = 8_000;

  /** but fewer if its χ is flat and low, */
  private static final double FEATURELESS_STEPS = 2_000;

  private static final double LOW_HEIGHT = 0.15;

  /** and more if it is the only one that could be network-wide. */
  private static final double SOUGHT_STEPS = 12_000;

  private MinorPeaks() {}

  static boolean isMinorBeside(PeakZoom zoom, PeakZoom other) {
    if (other.peak().isEmpty()) {
      return false;
    }
    TrialWindow window = zoom.window();
    double height = window.possibleHeight() / other.peak().get().height();
    boolean featureless = height < LOW_HEIGHT && window.isFlat();
    double perInfected =
        zoom.rise().kind() == RateLadder.Rise.Kind.SOUGHT
            ? SOUGHT_STEPS
            : featureless ? FEATURELESS_STEPS : STEPS;
    double enough = Math.max(RELATIVE_STEPS * other.steps(), perInfected * window.middle().mean());
    return (height < NEGLIGIBLE_HEIGHT && !zoom.rise().first())
        || (height < RIVAL_HEIGHT && zoom.steps() > enough);
  }
}
