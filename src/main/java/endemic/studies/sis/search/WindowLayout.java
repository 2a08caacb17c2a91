package endemic.studies.sis.search;

import endemic.studies.sis.setup.SearchSettings;

/**
 * Where a window lies and how wide it is, so that the bias of the fit stays a small part of the
 * error.
 *
 * @param target the error for which windows are laid out
 * @param narrow whether the rates are known to bend with λ
 */
record WindowLayout(double target, boolean narrow) {
  /** The half-width of a full window, in widths of the peak. */
  private static final double FULL_WINDOW = 1.35;

  /**
   * A window ends at most so many widths above the peak. Further up a chain stays active, and says
   * nothing of the levels that lie between the active and the empty state.
   */
  private static final double UPPER_END = 0.9;

  /**
   * χ falls more steeply above its peak than below, so a window lies at least this much lower, in
   * half-widths. There the error changes least with the peak's position, so that stopping on the
   * error favours neither side.
   */
  private static final double LEAST_OFFSET = 0.1;

  /** Below this target, in widths of the peak, the window narrows. */
  private static final double FULL_WINDOW_TARGET = 0.05;

  private static final double NARROWING = 0.55;

  /**
   * The layout for the nearest of a ladder of doublings. A run that is resumed with a slightly
   * tighter target then meets its chains again.
   */
  static WindowLayout near(double targetError) {
    double doublings =
        StrictMath.log(targetError / SearchSettings.USUAL_TARGET) / StrictMath.log(2);
    return new WindowLayout(
        Math.scalb(SearchSettings.USUAL_TARGET, (int) Math.rint(doublings)), false);
  }

  WindowLayout narrowed() {
    return new WindowLayout(target, true);
  }

  double halfWidth(LocatedPeak peak) {
    double share = Math.min(1, Math.sqrt(target / peak.width() / FULL_WINDOW_TARGET));
    return (narrow ? NARROWING : 1) * share * FULL_WINDOW * peak.width();
  }

  /** The upper end stays clear of a peak whose position is still uncertain. */
  static double centre(LocatedPeak peak, double halfWidth) {
    double above = UPPER_END * peak.width() + peak.x().error();
    return peak.x().value() - Math.max(LEAST_OFFSET * halfWidth, halfWidth - above);
  }

  /** How far from a window's centre earlier chains may lie and still join its fit. */
  double reach(RateWindow window) {
    double half = window.halfWidth();
    return half + (narrow ? 0.1 * half : Math.max(0.2 * half, Math.min(0.7 * half, 2 * target)));
  }

  boolean fits(RateWindow window, LocatedPeak peak) {
    return !isOffCentre(window, peak) && !hasWrongWidth(window, peak);
  }

  /** The bias is up to a tenth of the distance from the place that was meant for the peak. */
  private boolean isOffCentre(RateWindow window, LocatedPeak peak) {
    double half = window.halfWidth();
    double off = Math.abs(centre(peak, half) - window.centre());
    return off > Math.max(0.25 * half, Math.min(0.45 * half, 2 * target));
  }

  private boolean hasWrongWidth(RateWindow window, LocatedPeak peak) {
    double scale = window.halfWidth() / halfWidth(peak);
    return scale > 1.35 + 2 * peak.x().error() / peak.width() || scale < 0.55;
  }
}
