package endemic.studies.sis.outbreaks;

import endemic.estimate.Estimate;
import endemic.estimate.Peak;
import endemic.studies.sis.runs.RunPlan;
import endemic.studies.sis.runs.RunSeries;
import endemic.studies.sis.runs.RunSettings;
import endemic.studies.sis.setup.SearchRange;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.InfectionRates;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The planner of {@code lambda = auto} for the lifespan. Each round does the first of these that is
 * still needed:
 *
 * <ol>
 *   <li>Add runs until every lifespan is roughly known, and those near the peak better.
 *   <li>Halve the gap in which endemic runs set in.
 *   <li>Climb the ladder of {@link InfectionRates} until runs are endemic and the lifespan has
 *       fallen.
 *   <li>Halve the gaps around the peak until its fit range holds enough points.
 *   <li>Add runs around the peak until its error meets the target.
 * </ol>
 */
final class LifespanSearch implements ToDoubleFunction<RunPlan> {
  private static final int FIRST_RUNGS = 3;

  private static final int FIT_RANGE_POINTS = 7;
  private static final double ROUGH_ERROR = 0.2;
  private static final double PEAK_ERROR = 0.04;

  /**
   * The onset is found once a λ has from a quarter of this to this share of endemic runs, over √N.
   */
  private static final double ONSET = 0.15;

  /** The spike is about this wide, over √N and relative to λ. A narrower gap cannot hide it. */
  private static final double SPIKE_WIDTH = 5;

  /** A peak that is not bracketed at this error of its points is taken to be none. */
  private static final double FLAT_ERROR = 0.003;

  private final NetworkProfile network;
  private final SearchRange range;
  private final RunSettings settings;
  private final double targetError;

  LifespanSearch(SearchRange range, RunSettings settings, double targetError) {
    this.range = range;
    network = range.network();
    this.settings = settings;
    this.targetError = targetError;
  }

  /**
   * The steps that every λ gets. They take the infection to each hub many times, so that its rare
   * long runs are not missed by both the mean and its error.
   */
  static double fewestSteps(NetworkProfile network) {
    return 1e5 + 10.0 * network.largestComponent();
  }

  @Override
  public double applyAsDouble(RunPlan plan) {
    if (plan.measured().isEmpty()) {
      IntStream.range(0, network.canSpread() ? FIRST_RUNGS : 0)
          .forEach(i -> start(plan.at(InfectionRates.rung(range.lowestRung() + i))));
      return 0;
    }
    LifespanCurve curve =
        LifespanCurve.of(plan.measured().stream().map(OutbreakCounts::of).toList());
    plan.measured().forEach(series -> settle(series, ROUGH_ERROR, fewestSteps(network)));
    if (plan.orders().isEmpty()) {
      closeInOnOnset(plan, plan.measured().stream().map(OutbreakCounts::of).toList());
    }
    if (plan.orders().isEmpty()) {
      widen(plan, curve);
    }
    if (plan.orders().isEmpty() && curve.peak().isPresent()) {
      sharpen(plan, curve, curve.peak().get());
    }
    Estimate found = curve.threshold();
    return found.isKnown() ? Math.min(0.9, 1 / found.shortfall(targetError)) : 0;
  }

  private void start(RunSeries series) {
    if (settings.runs().isPresent()) {
      series.growTowards(settings.runs().getAsDouble());
    } else {
      series.growTo((double) OutbreakAnalysis.FIRST_RUNS * settings.replicas());
    }
  }

  private void settle(RunSeries series, double error, double fewestSteps) {
    if (settings.runs().isPresent()) {
      series.growTowards(settings.runs().getAsDouble());
    } else {
      series.grow(OutbreakAnalysis.shortfall(series, error, fewestSteps));
    }
  }

  /**
   * On a large network the peak is a spike between two rungs, at the foot of a plateau that has a
   * maximum of its own. On random networks about 0.2/√N of the runs are endemic there.
   */
  private void closeInOnOnset(RunPlan plan, List<OutbreakCounts> points) {
    double critical = ONSET / Math.sqrt(network.largestComponent());
    int below =
        (int)
            points.stream()
                .takeWhile(counts -> counts.endemic() <= critical / 4 * counts.runs())
                .count();
    if (below == 0 || below == points.size()) {
      return;
    }
    OutbreakCounts low = points.get(below - 1);
    OutbreakCounts high = points.get(below);
    if (high.endemic() > 1 + critical * high.runs()
        && high.lambda() / low.lambda() - 1 > SPIKE_WIDTH / Math.sqrt(network.largestComponent())) {
      start(plan.at(InfectionRates.between(low.lambda(), high.lambda())));
    }
  }

  private void widen(RunPlan plan, LifespanCurve curve) {
    List<RunSeries> all = plan.measured();
    OutbreakCounts highest = OutbreakCounts.of(all.get(all.size() - 1));
    double above = InfectionRates.rungFrom(highest.lambda(), 1);
    double lowest = all.get(0).lambda();
    int last = curve.points().size() - 1;
    boolean stillRising =
        curve
            .peak()
            .filter(
                peak -> peak.top() == last || (peak.last() == last && !peak.position().isKnown()))
            .isPresent();
    boolean onlyEndemic = highest.endemic() > 0 && highest.isHopeless();
    if ((highest.endemic() == 0 || stillRising) && !onlyEndemic && above < range.highest()) {
      start(plan.at(above));
    } else if (curve
            .peak()
            .filter(peak -> peak.first() == 0 && !peak.position().isKnown())
            .isPresent()
        && lowest > 0.1 * range.lowest()) {
      start(plan.at(InfectionRates.rungFrom(lowest, -1)));
    }
  }

  private void sharpen(RunPlan plan, LifespanCurve curve, Peak peak) {
    List<RunSeries> near =
        curve.aroundPeak().stream().map(counts -> plan.at(counts.lambda())).toList();
    // A spike that is narrower than the target needs no shape.
    if (peak.position().isKnown()
        && near.get(near.size() - 1).lambda() < (1 + 3 * targetError) * near.get(0).lambda()) {
      return;
    }
    // A point with much less work than its neighbours may have missed the long runs that they show.

    double topSteps = plan.at(curve.points().get(peak.top()).lambda()).steps();
    near.forEach(series -> settle(series, PEAK_ERROR, topSteps / 4));
    if (plan.orders().isEmpty()) {
      closeFitRange(plan, curve.points(), peak);
    }
    double shortfall = peak.position().isKnown() ? peak.position().shortfall(targetError) : 4;
    // The parabola through three points can be trusted only where they span the whole fit range.
    boolean trusted =
        peak.quality() == Peak.Quality.RESOLVED
            || (peak.quality() == Peak.Quality.COARSE && peak.pointsOnFitRange() <= 2);
    if (!plan.orders().isEmpty() || (shortfall <= 1 && trusted)) {
      return;
    }

    if (peak.pointsOnFitRange() < FIT_RANGE_POINTS || peak.quality() == Peak.Quality.COARSE) {
      curve
          .sharpened()
          .widestGaps(peak, 2, width -> 2 * StrictMath.log(width))
          .forEach(gap -> start(plan.at(gap.middle())));
    }
    if (plan.orders().isEmpty() && settings.runs().isEmpty()) {
      refine(near, peak, Math.min(4, Math.max(1.5, shortfall)));
    }
  }

  /**
   * Where an end of the fit range is about as high as its top, the peak may lie in the gap beyond.
   */
  private void closeFitRange(RunPlan plan, List<OutbreakCounts> points, Peak peak) {
    Estimate top = points.get(peak.top()).duration();
    for (int side : new int[] {-1, 1}) {
      int end = side < 0 ? peak.first() : peak.last();
      if (end + side < 0 || end + side == points.size()) {
        continue;
      }
      OutbreakCounts inner = points.get(end);
      double outer = points.get(end + side).lambda();
      double drop = top.value() - inner.duration().value();
      if (drop < 2 * StrictMath.hypot(top.error(), inner.duration().error())
          && Math.abs(StrictMath.log(outer / inner.lambda())) > 2 * targetError) {
        start(plan.at(InfectionRates.between(inner.lambda(), outer)));
      }
    }
  }

  /** Brings the points near the peak to so many times the work of their median. */
  private static void refine(List<RunSeries> near, Peak peak, double factor) {
    double wanted =
        factor * near.stream().mapToDouble(RunSeries::steps).sorted().toArray()[near.size() / 2];
    for (RunSeries series : near) {
      OutbreakCounts counts = OutbreakCounts.of(series);
      if (!counts.isHopeless()
          && (peak.position().isKnown() || counts.duration().relativeError() > FLAT_ERROR)) {
        series.grow(wanted / series.steps());
      }
    }
  }
}
