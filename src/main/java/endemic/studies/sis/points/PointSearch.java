package endemic.studies.sis.points;

import endemic.estimate.Peak;
import endemic.estimate.RoughPeakFit;
import endemic.studies.sis.setup.ScanSettings;
import endemic.studies.sis.setup.SearchRange;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.InfectionRates;
import endemic.study.toolkit.MeasuredCurve;
import java.util.List;

/**
 * The plan of {@code lambda = auto} in which every point stands alone. It serves a given sampling
 * time, and networks that were begun in checkpoint format 1. Each round does the first of these
 * that is still needed:
 *
 * <ol>
 *   <li><b>Settle</b>: lengthen the replica sets that may be near a peak until their χ is roughly
 *       known.
 *   <li><b>Climb</b>: a coarse ladder of λ from below the mean-field thresholds until the endemic
 *       phase is reached, so that no peak is missed.
 *   <li><b>Zoom</b>: halve the gaps around each peak until its fit range holds enough points.
 *   <li><b>Refine</b>: lengthen the highest peak's fit range until the error meets the target, and
 *       every replica set until its own errors can be trusted.
 * </ol>
 *
 * <p>All λ lie on one dyadic ladder, so a search with other settings meets the same chains again.
 */
public final class PointSearch implements PointPlan {
  private static final int FIRST_RUNGS = 6;

  private static final int FIT_RANGE_POINTS = 7;
  private static final int MOST_PEAKS = 3;
  private static final double ROUGH_SAMPLES = 16;

  /** A peak this much lower than the highest is not looked at closely. */
  private static final double MINOR_PEAK = 0.05;

  private final NetworkProfile network;
  private final ScanSettings settings;
  private final SearchRange range;
  private int lowestRung;
  private int highestRung;

  public PointSearch(NetworkProfile network, ScanSettings settings) {
    this.network = network;
    this.settings = settings;
    range = new SearchRange(network, settings.model());
    lowestRung = network.canSpread() ? range.lowestRung() : 0;
    highestRung = lowestRung - 1;
  }

  @Override
  public double extend(ReplicaSets replicaSets) {
    if (!network.canSpread()) {
      return 1;
    }
    if (highestRung < lowestRung) {
      climb(replicaSets, FIRST_RUNGS);
      return 0;
    }
    MeasuredCurve<MeasuredPoint> curve =
        MeasuredPoint.curve(replicaSets.points(), RoughPeakFit::of);
    List<Peak> peaks = bracketed(curve);
    if (settings.isTimed()) {
      replicaSets.all().forEach(new TimedSampling(settings)::extend);
    } else {
      settle(replicaSets, ROUGH_SAMPLES);
      peaks.forEach(peak -> level(replicaSets, curve, peak));
    }
    if (replicaSets.orders().isEmpty()) {
      widen(replicaSets, curve);
    }
    if (replicaSets.orders().isEmpty()) {
      peaks.forEach(peak -> zoom(replicaSets, curve, peak));
    }
    if (replicaSets.orders().isEmpty() && !settings.isTimed()) {
      peaks.stream().limit(1).forEach(peak -> refine(replicaSets, curve, peak));
      settle(replicaSets, MeasuredPoint.ENOUGH_SAMPLES);
    }
    return progress(replicaSets, curve, peaks);
  }

  /** The length so far over what the samples and the target will take, as far as can be told. */
  private double progress(
      ReplicaSets replicaSets, MeasuredCurve<MeasuredPoint> curve, List<Peak> peaks) {
    if (peaks.isEmpty()) {
      return 0;
    }
    Peak peak = peaks.get(0);
    List<MeasuredPoint> fitRange = curve.fitRange(peak);
    boolean refining = !settings.isTimed() && peak.quality() == Peak.Quality.RESOLVED;
    double expected = 0;
    for (MeasuredPoint point : replicaSets.points()) {
      double shortfall =
          settings.isTimed() ? 1 : ChainGrowth.forTrust(point, MeasuredPoint.ENOUGH_SAMPLES);
      shortfall = Math.max(shortfall, refining && fitRange.contains(point) ? shortfall(peak) : 1);
      double wanted = replicaSets.at(point.lambda()).measuredLength() * shortfall;
      expected +=
          settings.isTimed()
              ? wanted
              : Math.min(wanted, settings.maxSteps() / PointChain.STEPS_PER_MARK);
    }
    expected *= fitRange.size() < FIT_RANGE_POINTS ? 3 : 1;
    return Math.min(0.95, replicaSets.length() / expected);
  }

  /** How many times longer the fit range's chains have to be for the target. */
  private double shortfall(Peak peak) {
    return Math.max(
        peak.position().shortfall(settings.targetError()),
        peak.quality() == Peak.Quality.RESOLVED ? 0 : 2);
  }

  private static List<Peak> bracketed(MeasuredCurve<MeasuredPoint> curve) {
    return curve.peaks().stream()
        .filter(
            peak ->
                peak.position().isKnown()
                    && peak.height() > MINOR_PEAK * curve.peaks().get(0).height())
        .limit(MOST_PEAKS)
        .toList();
  }

  private void settle(ReplicaSets replicaSets, double samples) {
    // Near a threshold the autocorrelation time is at most some N steps. A replica set that is
    // still
    // unsettled long after that is metastable, and its doubts are reported instead.
    double patience = samples * (1e6 + 10.0 * network.nodes()) / PointChain.STEPS_PER_MARK;
    for (ReplicaSet replicaSet : replicaSets.all()) {
      if (replicaSet.length() < patience) {
        ChainGrowth.apply(replicaSet, ChainGrowth.forTrust(replicaSet.measured(), samples));
      }
    }
  }

  /**
   * Just above a peak, a short chain can stay active throughout and look settled at far too low a
   * χ. So no point marks the end of a fit range before it has run about as long as the fit range.
   */
  private static void level(
      ReplicaSets replicaSets, MeasuredCurve<MeasuredPoint> curve, Peak peak) {
    double longest =
        curve.fitRange(peak).stream()
            .mapToDouble(point -> replicaSets.at(point.lambda()).length())
            .max()
            .orElseThrow();
    curve
        .fitRangeAndShoulders(peak)
        .forEach(point -> replicaSets.at(point.lambda()).growTo(longest / 3));
  }

  private void widen(ReplicaSets replicaSets, MeasuredCurve<MeasuredPoint> curve) {
    List<MeasuredPoint> points = replicaSets.points();
    double highest = curve.peaks().isEmpty() ? 0 : curve.peaks().get(0).height();
    if (!isEndemic(points.get(points.size() - 1), highest)
        && InfectionRates.rung(highestRung) < range.highest()) {
      climb(replicaSets, 2);
    } else if (points.get(0).chi().value() > highest / 2
        && InfectionRates.rung(lowestRung) > 1e-3 * range.lowest()) {
      start(replicaSets.at(InfectionRates.rung(--lowestRung)), firstLength());
      start(replicaSets.at(InfectionRates.rung(--lowestRung)), firstLength());
    }
  }

  /** Whether χ has fallen, with a share of all nodes infected and not only a hub's neighbours. */
  private boolean isEndemic(MeasuredPoint point, double highestChi) {
    double infected = point.infected().mean().value();
    double share = infected / range.capacity();
    double aroundHub = point.lambda() / range.edgeUnit() * network.degrees().max();
    boolean beyondHubs = share > 0.3 || (share > 0.01 && infected > 4 * aroundHub);
    return beyondHubs && point.chi().value() < highestChi / 2;
  }

  private void climb(ReplicaSets replicaSets, int rungs) {
    for (int i = 0; i < rungs; i++) {
      start(replicaSets.at(InfectionRates.rung(++highestRung)), firstLength());
    }
  }

  private void zoom(ReplicaSets replicaSets, MeasuredCurve<MeasuredPoint> curve, Peak peak) {
    if (peak.pointsOnFitRange() >= FIT_RANGE_POINTS && peak.quality() != Peak.Quality.COARSE) {
      return;
    }
    int count = Math.max(2, FIT_RANGE_POINTS - peak.pointsOnFitRange());
    for (var gap : curve.widestGaps(peak, count, width -> log2(width / StrictMath.log(2)))) {
      start(
          replicaSets.at(gap.middle()),
          Math.min(
              replicaSets.at(gap.low().lambda()).length(),
              replicaSets.at(gap.high().lambda()).length()));
    }
  }

  private void refine(ReplicaSets replicaSets, MeasuredCurve<MeasuredPoint> curve, Peak peak) {
    List<ReplicaSet> fitRange =
        curve.fitRange(peak).stream().map(point -> replicaSets.at(point.lambda())).toList();
    double shortfall = shortfall(peak);

    double length = fitRange.stream().mapToDouble(ReplicaSet::length).average().orElseThrow();

    if (shortfall > 1) {
      fitRange.forEach(replicaSet -> replicaSet.growTo(length * ChainGrowth.factor(shortfall)));
    }
    fitRange.forEach(
        replicaSet ->
            ChainGrowth.apply(
                replicaSet,
                ChainGrowth.forTrust(replicaSet.measured(), MeasuredPoint.ENOUGH_SAMPLES)));
  }

  private double firstLength() {
    return 50 + 0.2 * Math.sqrt(network.nodes());
  }

  private void start(ReplicaSet replicaSet, double length) {
    if (settings.isTimed()) {
      new TimedSampling(settings).extend(replicaSet);
    } else {
      replicaSet.growTo(length);
    }
  }

  private static double log2(double x) {
    return StrictMath.log(x) / StrictMath.log(2);
  }
}
