package endemic.studies.sis.search;

import endemic.estimate.Estimate;
import endemic.estimate.FittedPeak;
import endemic.estimate.PeakFrame;
import endemic.study.toolkit.Curves;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A maximum on the curve of a survey: of χ, or of the slope of ⟨n⟩. The two go together, as a
 * fluctuation does with a response, and the slope needs far fewer samples.
 *
 * @param prominence how far the logarithm falls, on the side where it falls less, before it comes
 *     to a higher point or to the end
 * @param isSteep whether it is high, and a steep rise of ⟨n⟩ too
 */
record Summit(SurveyCurve.Row row, PeakFrame frame, Estimate prominence, boolean isSteep) {
  /**
   * A maximum stands out if it falls by a tenth on both sides. A lesser one is a shoulder, whose
   * place means little.
   */
  private static final double PROMINENT = 0.1;

  /** From so many independent samples on, a row shows all that its chains can do. */
  private static final double SAMPLES = 50;

  static final double FEW_SAMPLES = 15;

  /**
   * A Gaussian's logarithm falls by this over its width. A lesser peak's width is taken near its
   * foot.
   */
  private static final double DEPTH = 0.5;

  /** The maxima of χ that seem to stand out, by rising λ. */
  static List<Summit> ofChi(SurveyCurve curve) {
    return of(curve, curve.rows().stream().map(SurveyCurve.Row::chi).toList());
  }

  /** Those of the slope that stand out by two errors. */
  static List<Summit> ofSlope(SurveyCurve curve) {
    return of(curve, curve.slopes()).stream()
        .filter(summit -> summit.prominence.value() > 2 * summit.prominence.error())
        .toList();
  }

  private static List<Summit> of(SurveyCurve curve, List<Estimate> values) {
    List<Estimate> logs = values.stream().map(Estimate::log).toList();
    return Curves.indices(logs.size()).flatMap(top -> at(curve, logs, top).stream()).toList();
  }

  private static Optional<Summit> at(SurveyCurve curve, List<Estimate> logs, int top) {
    int below = valley(logs, top, -1);
    int above = valley(logs, top, 1);
    int saddle = logs.get(below).value() > logs.get(above).value() ? below : above;
    Estimate prominence =
        new Estimate(
            logs.get(top).value() - logs.get(saddle).value(),
            StrictMath.hypot(logs.get(top).error(), logs.get(saddle).error()));
    if (!(prominence.value() > PROMINENT)) {
      return Optional.empty();
    }
    double foot = Math.min(fall(logs, top, -1), fall(logs, top, 1));
    double level = logs.get(top).value() - Math.min(DEPTH / 2, 0.8 * foot);
    double left = fallen(curve, logs, top, -1, level);
    double right = fallen(curve, logs, top, 1, level);
    boolean steep =
        prominence.value() > 2 * DEPTH
            && curve.slope(top).exceeds(curve.slope(saddle).times(1.5), 2);
    // Noise can make a maximum look narrower than any peak is.
    PeakFrame frame =
        new PeakFrame(
            (left + right) / 2,
            Math.max(
                Math.min(1, curve.response(top)),
                (right - left) / 2 * Math.min(Math.sqrt(2), 0.6 + foot)));
    return Optional.of(new Summit(curve.rows().get(top), frame, prominence, steep));
  }

  /**
   * Where to look under another boundary if imported cases show no peak, as on a few nodes: at the
   * steepest rise.
   */
  static Summit steepest(SurveyCurve curve) {
    int row =
        Curves.indices(curve.rows().size())
            .max(Comparator.comparingDouble(i -> curve.slope(i).value()))
            .orElseThrow();
    return new Summit(
        curve.rows().get(row),
        new PeakFrame(curve.rows().get(row).x(), DEPTH),
        Estimate.UNKNOWN,
        false);
  }

  /** The lowest point on one side before a higher one than the top. */
  private static int valley(List<Estimate> logs, int top, int side) {
    int lowest = top;
    for (int i = top + side;
        i >= 0
            && i < logs.size()
            && !(logs.get(i).value() > logs.get(top).value())
            && (side > 0 || logs.get(i).value() != logs.get(top).value());
        i += side) {
      lowest = logs.get(i).value() < logs.get(lowest).value() ? i : lowest;
    }
    return lowest;
  }

  /** How far the values fall on one side of the top, before they clearly rise again. */
  private static double fall(List<Estimate> logs, int top, int side) {
    double lowest = logs.get(top).value();
    for (int i = top + side;
        i >= 0
            && i < logs.size()
            && !(logs.get(i).value() > lowest + PROMINENT + logs.get(i).error());
        i += side) {
      lowest = logs.get(i).value() < lowest ? logs.get(i).value() : lowest;
    }
    return logs.get(top).value() - lowest;
  }

  /** The x on one side of the top at which the values have fallen to a level. */
  private static double fallen(
      SurveyCurve curve, List<Estimate> logs, int top, int side, double level) {
    int i = top;
    while (logs.get(i).value() > level) {
      i += side;
    }
    double share =
        (level - logs.get(i).value()) / (logs.get(i - side).value() - logs.get(i).value());
    return curve.rows().get(i).x()
        + (share > 0 ? share : 0) * (curve.rows().get(i - side).x() - curve.rows().get(i).x());
  }

  /** As further chains have shown it. */
  Summit as(FittedPeak fit, double samples) {
    double top = fit.top();
    return new Summit(
        new SurveyCurve.Row(
            top, fit.mean(top), fit.chi(top), Math.max(row.samples(), samples), row.marks()),
        new PeakFrame(top, Math.min(frame.width(), fit.width(top))),
        prominence,
        isSteep);
  }

  /**
   * Whether it needs no proof. Few samples on top of an active state do, since one slow group that
   * switches by chance makes a spike there.
   */
  boolean isEvident() {
    return isSteep
        && (row.samples() > FEW_SAMPLES
            || row.mean().value() < PeakEstimate.HIGHEST_ODDS * row.chi().value());
  }

  /** Its ln χ less two errors, so that one wild point does not make the highest peak. */
  double credit() {
    return row.chi().log().value() - 2 * row.chi().relativeError();
  }

  /** Whether it is open which of two is higher. */
  boolean rivals(Summit other) {
    return !row.chi().exceeds(other.row.chi(), 3) && !other.row.chi().exceeds(row.chi(), 3);
  }

  /** Whether either lies within the other's width. */
  boolean overlaps(Summit other) {
    return Math.abs(frame.top() - other.frame.top()) < Math.max(frame.width(), other.frame.width());
  }

  /**
   * Whether much of the network is active already, so that the peak is no switch between outbreaks
   * and quiet.
   */
  boolean isOnActiveState() {
    return row.samples() > SAMPLES
        && row.mean().value() > PeakEstimate.HIGHEST_ODDS * row.chi().value();
  }
}
