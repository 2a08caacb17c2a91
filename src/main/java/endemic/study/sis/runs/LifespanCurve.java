package endemic.study.sis.runs;

import endemic.stats.Estimate;
import endemic.stats.Peak;
import endemic.stats.PeakFit;
import endemic.stats.RoughPeakFit;
import endemic.study.NetworkProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The lifespan against λ, and its highest peak.
 *
 * @param points those with a lifespan and its error, by rising λ
 */
record LifespanCurve(List<OutbreakCounts> points, Optional<Peak> peak) {

  /**
   * The lifespan diverges only logarithmically, so a fit range as deep as that of χ would take in
   * its flanks and bias the fit. This power of it peaks at the same λ, and about as sharply as χ.
   */
  private static final double SHARPENING = 4;

  static LifespanCurve of(List<OutbreakCounts> measured, NetworkProfile network) {
    BiFunction<double[], List<Estimate>, List<Peak>> fit =
        network.isFormat1() ? RoughPeakFit::of : PeakFit::of;
    List<OutbreakCounts> points =
        measured.stream()
            .filter(
                outbreakCounts ->
                    outbreakCounts.lambda() > 0 && outbreakCounts.duration().error() > 0)
            .toList();
    double[] lambdas = points.stream().mapToDouble(OutbreakCounts::lambda).toArray();
    return new LifespanCurve(
        points,
        fit.apply(lambdas, points.stream().map(LifespanCurve::sharpened).toList()).stream()
            .findFirst());
  }

  private static Estimate sharpened(OutbreakCounts outbreakCounts) {
    Estimate lifespan = outbreakCounts.duration();
    return new Estimate(1, SHARPENING * lifespan.relativeError())
        .times(StrictMath.pow(lifespan.value(), SHARPENING));
  }

  /** The peak's fit range and the next point on each side of it. */
  List<OutbreakCounts> aroundPeak() {
    return peak.map(
            found ->
                points.subList(
                    Math.max(0, found.first() - 1), Math.min(points.size(), found.last() + 2)))
        .orElse(List.of());
  }

  /** The peak, if endemic runs show that it is the threshold's, and not noise below it. */
  Estimate threshold() {
    return hasEndemicRuns() ? peak.map(Peak::position).orElse(Estimate.UNKNOWN) : Estimate.UNKNOWN;
  }

  boolean hasEndemicRuns() {
    return points.stream().anyMatch(outbreakCounts -> outbreakCounts.endemic() > 0);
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
    switch (peak.orElseThrow().quality()) {
      case COARSE -> notes.add("few points on the peak, so the error includes their spacing");
      case NOISY -> notes.add("too noisy for a fit, so the error is from the peak's width");
      default -> {}
    }
    if (aroundPeak().stream().anyMatch(outbreakCounts -> outbreakCounts.censored() > 0)) {
      notes.add("runs near the peak were cut: raise sis.time-limit");
    }
    return notes;
  }
}
