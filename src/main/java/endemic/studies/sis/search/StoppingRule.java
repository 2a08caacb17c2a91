package endemic.studies.sis.search;

import endemic.engine.sis.Boundary;

/**
 * When level crossings have measured a peak well enough. A shortfall is how many times more steps
 * that takes.
 *
 * <p>A jackknife's error is itself uncertain by a sixth or more, and to stop as soon as it looks
 * small would favour errors that are too small. But each fall of a chain from the size of an
 * outbreak tells only so much of the peak, and those falls are counted exactly. They set a least
 * error, which is about the true one where the number infected is all that changes slowly.
 */
record StoppingRule(double target) {
  /** The least error, in widths of the peak over the root of the descents. */
  private static final double WIDTHS_PER_ROOT_DESCENT = 2;

  /**
   * Beyond so many descents every stretch of the jackknife has several, and it is trusted alone.
   */
  private static final double STEADY_DESCENTS = 1000;

  /** Following the peak with the window costs so many descents. */
  private static final double SPENT_DESCENTS = 10;

  /**
   * Stopping on it, and following the peak with the window, leave a jackknife's error so much too
   * small.
   */
  private static final double ALLOWANCE = 0.04;

  /** Stored states add this, for their memory outlasts even a long stretch. */
  private static final double STORED_ALLOWANCE = 0.2;

  /** The planned error, as a share of the target. */
  private static final double AIM = 0.97;

  /** With fewer, the width is too uncertain. */
  private static final double FEWEST_DESCENTS = 55;

  /**
   * Up to this ⟨n⟩/χ a peak rises from the empty state. Above it a part of the network is active
   * already, and its domains may switch far more slowly than n crosses levels. The descents that
   * are needed then grow with its square, up to a limit.
   */
  private static final double USUAL_ODDS = 1.4;

  private static final double AMPLE_DESCENTS = 500;

  /** So many steps at each λ take no time, and are spent whatever the target. */
  private static final double CHEAP_STEPS = 2e5;

  /** A peak with its jackknife's error raised to one that can be stopped on. */
  static LocatedPeak withSafeError(LocatedPeak peak, Boundary boundary) {
    double descents = Math.max(5, peak.descents() - SPENT_DESCENTS);
    double least =
        descents > STEADY_DESCENTS
            ? 0
            : WIDTHS_PER_ROOT_DESCENT * peak.width() / Math.sqrt(descents);
    double allowance = ALLOWANCE + (boundary == Boundary.STORED_STATES ? STORED_ALLOWANCE : 0);
    return peak.withError(Math.max(least, (1 + allowance) * peak.x().error()), peak.basis());
  }

  /**
   * @param steps at each λ of the window, with a share of the earlier chains in the fit
   */
  double shortfall(LocatedPeak peak, double steps) {
    double ratio = peak.x().error() / (AIM * target);
    return Math.max(ratio * ratio, 1.1 * ofTrust(peak, steps));
  }

  boolean isMet(LocatedPeak peak, double steps) {
    return ofTrust(peak, steps) <= 1 && peak.x().error() <= target;
  }

  private static double ofTrust(LocatedPeak peak, double steps) {
    double background = Math.max(1, peak.odds() / USUAL_ODDS);
    double wanted = Math.min(AMPLE_DESCENTS, FEWEST_DESCENTS * background * background);
    return Math.max(wanted / Math.max(5, peak.descents()), CHEAP_STEPS / steps);
  }
}
