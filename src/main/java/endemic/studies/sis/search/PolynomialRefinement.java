package endemic.studies.sis.search;

import endemic.engine.sis.Boundary;
import endemic.estimate.Estimate;
import endemic.estimate.polynomial.ChiPoint;
import endemic.estimate.polynomial.PeakFrame;
import endemic.estimate.polynomial.PeakPolynomial;
import endemic.estimate.polynomial.StepAllocation;
import endemic.studies.sis.setup.SearchSettings;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Measures a peak that is many times as wide as the target. That takes so many switches between the
 * nearly empty and the active state that χ itself is known at each λ, and a {@link PeakPolynomial}
 * goes through it. Each round lengthens the chains where a {@link StepAllocation} puts its steps.
 */
final class PolynomialRefinement implements Refinement {
  /** From a width of so many targets on, this is cheaper than level crossings. */
  private static final double LEAST_TARGETS = 18;

  /**
   * With lower odds ⟨n⟩/χ at the peak, a lone infection wanders long before it finds the network's
   * core. That biases level crossings by up to 0.03 widths, which shows from so many targets on.
   */
  private static final double LOW_ODDS = 0.7;

  private static final double TARGETS_AT_LOW_ODDS = 10;

  /**
   * Outbreaks so large switch seldom, so the chains would be too few for many cores unless the peak
   * is so many targets wide. Those of level crossings can be short.
   */
  private static final double LARGE_OUTBREAK = 400;

  private static final double TARGETS_WHEN_LARGE = 200;

  /** With stored states, whose level crossings need a narrow window, this share of either does. */
  private static final double STORED_SHARE = 0.3;

  /** So wide a peak is that of a hub or a few dozen nodes, whose rates bend within its width. */
  private static final double WIDE_PEAK = 0.11;

  /** Points so many widths below and above the top say nothing of it. */
  private static final double REACH_BELOW = 2.5;

  private static final double REACH_ABOVE = 1.5;

  /** The short chains of earlier stages join the fit so many widths below the top, and further. */
  private static final double QUICKLY_MIXING = 0.3;

  /** The first round aims at this error, in widths. Below it the chains are known to lie well. */
  private static final double ROUGH_ERROR = 0.15;

  /** The planned error, as a share of the target. */
  private static final double AIM = 0.99;

  /** A round divides the error by at most this, and by less while the error is rough. */
  private static final double MOST_GAIN = 12;

  private static final double ROUGH_GAIN = 3;

  /** It divides it by this after a fit has failed. */
  private static final double SETBACK_GAIN = 1.4;

  /** The largest relative error of the width at which the error of the top is believed. */
  private static final double WIDTH_ERROR = 0.1;

  /** A point with this share of the variance has to be free of doubt. */
  private static final double WEIGHTY = 0.1;

  private static final int MOST_SETBACKS = 8;

  private final SearchSettings settings;
  private final Chains chains;
  private final double origin;

  /** The zoom has needed chains so long. */
  private final double shortest;

  /** The steps from which a point that stays in doubt is given up. */
  private final double patience;

  private final NavigableMap<Double, LongChains> byX = new TreeMap<>();
  private PeakFrame frame;
  private LocatedPeak peak;
  private boolean hasPeak;
  private boolean done;
  private int setbacks;

  PolynomialRefinement(LocatedPeak rough, PeakZoom zoom, SearchSettings settings, Chains chains) {
    this.settings = settings;
    this.chains = chains;
    peak = rough;
    origin = rough.x().value();
    shortest = zoom.steps();
    patience = 16 * zoom.patience();
    frame = new PeakFrame(origin, rough.width());
    List<ChiPoint> seen = earlier(REACH_ABOVE).toList();
    StepAllocation allocation = PeakPolynomial.in(frame, seen).plan(points(), origin, shortest);
    order(allocation, Math.min(ROUGH_ERROR, allocation.error() / SETBACK_GAIN));
  }

  /** Whether level crossings cannot be trusted with a peak, whatever the target. */
  static boolean isNeededFor(LocatedPeak peak) {
    return peak.width() > WIDE_PEAK || peak.basis() == LocatedPeak.Basis.POLYNOMIAL;
  }

  /** Whether this is the better way, even if the peak has only a share of its measured width. */
  static boolean isBetterFor(LocatedPeak peak, double share, SearchSettings settings) {
    double usual = peak.odds() < LOW_ODDS ? TARGETS_AT_LOW_ODDS : LEAST_TARGETS;
    double targets = peak.activeSize() > LARGE_OUTBREAK ? TARGETS_WHEN_LARGE : usual;
    double ofBoundary = settings.boundary() == Boundary.STORED_STATES ? STORED_SHARE : 1;
    return share * peak.width() > ofBoundary * targets * settings.targetError();
  }

  @Override
  public Refinement extend(boolean onHub) {
    if (!done) {
      PeakPolynomial fit = PeakPolynomial.of(points(), frame);
      List<LongChains> fitted = own().toList();
      frame = fit.frame();
      if (fit.hasMaximum()) {
        judge(fit, fitted);
      } else {
        recover(fit);
      }
      hasPeak = true;
      done = byX.values().stream().noneMatch(LongChains::isPending);
    }
    return this;
  }

  private void judge(PeakPolynomial fit, List<LongChains> fitted) {
    peak = LocatedPeak.of(fit);
    List<LongChains> doubtful =
        fitted.stream()
            .filter(point -> fit.influence(point.point()) > WEIGHTY && point.isInDoubt())
            .toList();
    if (doubtful.stream().anyMatch(point -> point.isCapped() || point.steps() > patience)) {
      peak = peak.movedTo(new Estimate(frame.top(), Math.max(frame.width(), peak.x().error())));
      return;
    }
    double widthError = fit.widthError();
    double error = peak.x().error();
    if (!isCapped() && (error > settings.targetError() || widthError > WIDTH_ERROR)) {
      double gain =
          Math.max(error / nextError(error, widthError), widthError / (AIM * WIDTH_ERROR));
      gain(fit, Math.min(gain, error > ROUGH_ERROR * frame.width() ? ROUGH_GAIN : MOST_GAIN));
    }
    doubtful.forEach(LongChains::growForTrust);
  }

  /** The error goes as the squared width, so a far target is not gone for in one round. */
  private double nextError(double error, double widthError) {
    double cautious = settings.targetError() * (1.1 + 2 * widthError);
    return error > 1.2 * cautious ? cautious : AIM * settings.targetError();
  }

  /** With no maximum among the points, looks further uphill, and longer. */
  private void recover(PeakPolynomial fit) {
    peak = peak.movedTo(new Estimate(frame.top(), frame.width()));
    if (setbacks++ < MOST_SETBACKS && !isCapped()) {
      gain(fit, SETBACK_GAIN);
    }
  }

  /** Orders the steps that divide the error by a factor. */
  private void gain(PeakPolynomial fit, double factor) {
    StepAllocation allocation = fit.plan(points(), origin, shortest);
    order(allocation, allocation.error() / factor);
  }

  private void order(StepAllocation allocation, double error) {
    allocation
        .reach(error)
        .forEach(
            (x, steps) ->
                byX.computeIfAbsent(x, chains::longChains)
                    .add(steps, shortest, allocation.stepsPerSample(x)));
  }

  private List<ChiPoint> points() {
    return Stream.concat(earlier(-QUICKLY_MIXING), own().map(LongChains::point)).toList();
  }

  private Stream<LongChains> own() {
    return byX.subMap(frame.x(-REACH_BELOW), frame.x(REACH_ABOVE)).values().stream()
        .filter(own -> own.point().isUsable());
  }

  /** The chains of earlier stages, up to so many widths above the top. */
  private Stream<ChiPoint> earlier(double highest) {
    return chains.between(frame.x(-REACH_BELOW), frame.x(highest), shortest / 2).stream()
        .map(group -> new ChiPoint(group.x(), group.steps(), group.infected()))
        .filter(ChiPoint::isUsable);
  }

  @Override
  public Optional<LocatedPeak> peak() {
    return Optional.of(peak).filter(unused -> hasPeak);
  }

  @Override
  public double steps() {
    return byX.values().stream().mapToDouble(LongChains::steps).sum();
  }

  @Override
  public double stepsLeft() {
    double shortfall = StrictMath.pow(peak.x().error() / settings.targetError(), 2);
    double measured = byX.values().stream().mapToDouble(LongChains::measuredSteps).sum();
    return Math.max(0, Math.max(measured, shortest) * shortfall - steps());
  }

  @Override
  public boolean isCapped() {
    return byX.values().stream().anyMatch(LongChains::isCapped);
  }

  @Override
  public double mixingSteps() {
    return byX.values().stream()
        .max(Comparator.comparingDouble(LongChains::steps))
        .map(busiest -> Math.max(shortest, busiest.mixingSteps()))
        .orElse(shortest);
  }
}
