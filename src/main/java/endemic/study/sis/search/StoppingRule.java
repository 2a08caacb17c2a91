package endemic.study.sis.search;

import endemic.sis.Boundary;

/**
 * When a peak is measured well enough. A shortfall is how many times more steps that takes.
 *
 * <p>To stop as soon as the error looks small enough would favour errors that are too small, and on
 * short chains an error is itself uncertain by a third. So the chains must also have fallen from
 * the size of an outbreak so often that the target is likely to be met anyway.
 */
record StoppingRule(double target) {
  /**
   * Ending on an error, and following the peak with the window, leave the error too small by this
   * share over the root of the descents.
   */
  private static final double ALLOWANCE = 1.4;

  /** A star has descents to spare. There it is this share of the relative error of the width. */
  private static final double STAR_ALLOWANCE = 0.8;

  private static final double LEAST_ALLOWANCE = 0.03;

  /** Stored states add this, for their memory outlasts even a long stretch. */
  private static final double STORED_ALLOWANCE = 0.2;

  /** The planned error, as a share of the target. */
  private static final double AIM = 0.97;

  /** The error is about 2.2 widths of the peak over the root of the descents. This errs high. */
  private static final double WIDTHS_PER_ROOT_DESCENT = 2.7;

  private static final double FEWEST_DESCENTS = 80;

  /** A peak on top of an active state, with outbreaks so many times its χ, needs twice as many. */
  private static final double ACTIVE_BACKGROUND = 5;

  /** From so many descents on, the jackknife's error is steady enough to stop on. */
  private static final double AMPLE_DESCENTS = 500;

  /** So many steps at each λ take no time, and are spent on that whatever the target. */
  private static final double CHEAP_STEPS = 3.5e5;

  /** Where they are dear, taking so many steps at each λ, this share of the descents does. */
  private static final double DEAR_STEPS = 5e6;

  private static final double DEAR_SHARE = 0.5;

  /** The independent samples that every point of a polynomial has. */
  private static final double FEWEST_SAMPLES = 100;

  /** By how much a jackknife's error is raised. */
  static double allowance(Boundary boundary, LocatedPeak peak, double widthError) {
    double stopping =
        peak.isStarLike()
            ? STAR_ALLOWANCE * widthError
            : ALLOWANCE / Math.sqrt(Math.max(DEAR_SHARE * FEWEST_DESCENTS, peak.descents()));
    return 1
        + Math.max(LEAST_ALLOWANCE, stopping)
        + (boundary == Boundary.STORED_STATES ? STORED_ALLOWANCE : 0);
  }

  /** Of the chains that have found a peak roughly. */
  double shortfall(LocatedPeak rough) {
    return Math.max(ofError(rough), ofDescents(rough, rough.width(), 1));
  }

  /**
   * Of a window.
   *
   * @param width of the peak, on the high side
   * @param steps at each λ of the window, with a share of the earlier chains in the fit
   */
  double shortfall(LocatedPeak peak, double width, RateWindow window, double steps) {
    return Math.max(ofError(peak), 1.1 * ofTrust(peak, width, window, steps));
  }

  boolean isMet(LocatedPeak peak, double width, RateWindow window, double steps) {
    return ofTrust(peak, width, window, steps) <= 1 && peak.x().error() <= target;
  }

  private double ofError(LocatedPeak peak) {
    double ratio = peak.x().error() / (AIM * target);
    return ratio * ratio;
  }

  private double ofTrust(LocatedPeak peak, double width, RateWindow window, double steps) {
    if (peak.basis() == LocatedPeak.Basis.POLYNOMIAL) {
      return FEWEST_SAMPLES / window.fewestSamples();
    }
    double cheap = Math.min(AMPLE_DESCENTS / peak.descents(), CHEAP_STEPS / steps);
    double share = Math.max(DEAR_SHARE, Math.min(1, DEAR_STEPS / steps));
    return Math.max(ofDescents(peak, width, share), cheap);
  }

  private double ofDescents(LocatedPeak peak, double width, double share) {
    double root = WIDTHS_PER_ROOT_DESCENT * width / target;
    double fewest =
        (peak.activeSize() > ACTIVE_BACKGROUND * peak.height() ? 2 : 1) * FEWEST_DESCENTS;
    return Math.max(share * fewest, Math.min(share * AMPLE_DESCENTS, root * root))
        / Math.max(5, peak.descents());
  }
}
