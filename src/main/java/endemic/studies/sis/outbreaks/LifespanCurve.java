package endemic.studies.sis.outbreaks;

import endemic.estimate.Estimate;
import endemic.estimate.Peak;
import endemic.study.toolkit.MeasuredCurve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The lifespan against λ, and its peak.
 *
 * @param sharpened a power of it, which peaks at the same λ
 */
record LifespanCurve(MeasuredCurve<OutbreakCounts> sharpened) {

  /**
   * The lifespan diverges only logarithmically, so a fit range as deep as that of χ would take in
   * its flanks and bias the fit. This power of it peaks about as sharply as χ.
   */
  private static final double SHARPENING = 4;

  static LifespanCurve of(List<OutbreakCounts> measured) {
    return new LifespanCurve(
        MeasuredCurve.of(measured, OutbreakCounts::lambda, LifespanCurve::sharpen));
  }

  List<OutbreakCounts> points() {
    return sharpened.points();
  }

  /**
   * The first peak on which endemic runs set in, or the highest while there is none. Above it the
   * runs that fail may linger on hubs, and make a higher maximum that is no threshold.
   */
  Optional<Peak> peak() {
    return sharpened.peaks().stream()
        .filter(
            peak ->
                sharpened.fitRangeAndShoulders(peak).stream()
                    .anyMatch(counts -> counts.endemic() > 0))
        .min(Comparator.comparingInt(Peak::top))
        .or(() -> sharpened.peaks().stream().findFirst());
  }

  private static Estimate sharpen(OutbreakCounts counts) {
    Estimate lifespan = counts.duration();
    return new Estimate(1, SHARPENING * lifespan.relativeError())
        .times(StrictMath.pow(lifespan.value(), SHARPENING));
  }

  /** The peak's fit range and the next point on each side of it. */
  List<OutbreakCounts> aroundPeak() {
    return peak().map(sharpened::fitRangeAndShoulders).orElse(List.of());
  }

  /** The peak, if endemic runs show that it is the threshold's, and not noise below it. */
  Estimate threshold() {
    return hasEndemicRuns()
        ? peak().map(Peak::position).orElse(Estimate.UNKNOWN)
        : Estimate.UNKNOWN;
  }

  boolean hasEndemicRuns() {
    return points().stream().anyMatch(counts -> counts.endemic() > 0);
  }

  /** What qualifies the threshold. */
  List<String> notes() {
    if (!threshold().isKnown()) {
      return List.of(
          hasEndemicRuns()
              ? "not bracketed: the lifespan does not clearly fall on both sides of its maximum"
              : "not bracketed: no λ has both endemic runs and others");
    }
    List<String> notes = new ArrayList<>();
    switch (peak().orElseThrow().quality()) {
      case COARSE -> notes.add("few points on the peak, so the error includes their spacing");
      case NOISY -> notes.add("too noisy for a fit, so the error is from the peak's width");
      default -> {}
    }
    if (aroundPeak().stream().anyMatch(counts -> counts.censored() > 0)) {
      notes.add("runs near the peak were cut: raise sis.time-limit");
    }
    return notes;
  }
}
