package endemic.study.sis.search;

import endemic.stats.levels.WindowFit;

/**
 * Where a window lies, how wide it is and how it is fitted, so that the bias of the fit stays a
 * small part of the error.
 *
 * @param target the error for which windows are laid out
 * @param narrow whether the rates are known to bend with λ
 */
record WindowLayout(double target, boolean narrow) {
  private static final double USUAL_TARGET = 0.005;

  /** The half-width of a full window of level crossings, in widths of the peak. */
  private static final double FULL_WINDOW = 1.35;

  /**
   * A window ends at most so many widths above the peak. Further up a chain stays active, and says
   * nothing of the levels that lie between the active and the empty state.
   */
  private static final double UPPER_END = 0.9;

  /**
   * χ falls more steeply above its peak than below, so a window lies at least this much lower, in
   * half-widths. A star's lies as much higher. There the error changes least with the peak's
   * position, so that stopping on the error favours neither side.
   */
  private static final double LEAST_OFFSET = 0.1;

  /** Below this target, in widths of the peak, the window of the level crossings narrows. */
  private static final double FULL_WINDOW_TARGET = 0.05;

  /** Below this target, in widths, a polynomial is the cheaper way to a small bias. */
  private static final double POLYNOMIAL_TARGET = 0.002;

  private static final double NARROWING = 0.55;

  private static final double STAR_OUTBREAK = 10;

  /** From this {@link #sharpness} on, a polynomial is the cheaper way too. */
  private static final double SHARPEST = 6;

  /**
   * The layout for the nearest of a ladder of doublings. A run that is resumed with a slightly
   * tighter target then meets its chains again.
   */
  static WindowLayout near(double targetError) {
    double doublings = StrictMath.log(targetError / USUAL_TARGET) / StrictMath.log(2);
    return new WindowLayout(Math.scalb(USUAL_TARGET, (int) Math.rint(doublings)), false);
  }

  WindowLayout narrowed() {
    return new WindowLayout(target, true);
  }

  WindowFit.Method method(LocatedPeak peak) {
    boolean byLevels = peak.basis() == LocatedPeak.Basis.LEVEL_CROSSINGS;
    return byLevels && target > POLYNOMIAL_TARGET * peak.width() && sharpness(peak) < SHARPEST
        ? WindowFit.Method.LEVEL_CROSSINGS
        : WindowFit.Method.QUARTIC;
  }

  /**
   * The outbreaks of a star have a size whose sharp edge moves across the levels with λ. That
   * biases the peak by a few hundredths of the squared half-width, and more as they grow.
   */
  private static double sharpness(LocatedPeak peak) {
    return peak.isStarLike() ? Math.max(1, peak.activeSize() / STAR_OUTBREAK) : 1;
  }

  double halfWidth(LocatedPeak peak, WindowFit.Method method) {
    double inWidths = target / peak.width();
    if (method == WindowFit.Method.QUARTIC) {
      double widths = Math.min(1, 2.1 * StrictMath.pow(inWidths, 0.2));
      return Math.min(1, peak.width() * widths);
    }
    double widths = FULL_WINDOW * Math.min(1, Math.sqrt(inWidths / FULL_WINDOW_TARGET));
    double unbiased = Math.sqrt(4.5 * target / Math.min(3, sharpness(peak)));
    return Math.min((narrow ? NARROWING : 1) * widths * peak.width(), unbiased);
  }

  /** The upper end stays clear of a peak whose position is still uncertain. */
  static double centre(LocatedPeak peak, double halfWidth) {
    if (peak.isStarLike()) {
      return peak.x().value() + LEAST_OFFSET * halfWidth;
    }
    double above = UPPER_END * peak.width() + peak.x().error();
    return peak.x().value() - Math.max(LEAST_OFFSET * halfWidth, halfWidth - above);
  }

  /** How far from a window's centre earlier chains may lie and still join its fit. */
  double reach(RateWindow window, WindowFit.Method method) {
    double half = window.halfWidth();
    boolean bends = narrow || method == WindowFit.Method.QUARTIC;
    return half + (bends ? 0.1 * half : Math.max(0.2 * half, Math.min(0.7 * half, 2 * target)));
  }

  boolean fits(RateWindow window, LocatedPeak peak, WindowFit.Method method) {
    return !isOffCentre(window, peak) && !hasWrongWidth(window, peak, method);
  }

  /** The bias is up to a tenth of the distance from the place that was meant for the peak. */
  private boolean isOffCentre(RateWindow window, LocatedPeak peak) {
    double half = window.halfWidth();
    double off = Math.abs(centre(peak, half) - window.centre());
    return off > Math.max(0.25 * half, Math.min(0.45 * half, 2 * target));
  }

  private boolean hasWrongWidth(RateWindow window, LocatedPeak peak, WindowFit.Method method) {
    double scale = window.halfWidth() / halfWidth(peak, method);
    return scale > 1.35 + 2 * peak.x().error() / peak.width() || scale < 0.55;
  }
}
