package endemic.studies.sis.points;

import endemic.engine.sis.Boundary;
import endemic.engine.sis.OnePassProcess;
import endemic.estimate.Estimate;
import endemic.studies.sis.observe.Observable;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.Order;
import endemic.study.Round;
import endemic.study.toolkit.MeasuredCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Given rates, each measured for the time that the user gave, or until its χ is precise enough.
 * With imported cases, a monotone model covers neighbouring rates in one pass.
 */
public final class Grid {
  /** The first length of a chain: 200,000 steps. */
  private static final double FIRST_LENGTH = 200;

  /**
   * Chains that still disagree after so many steps, and so many more for each node, will not mix.
   */
  private static final double PATIENCE = 2e7;

  private static final double PATIENCE_PER_NODE = 1000;

  /**
   * A pass costs what its highest rate costs, for as long as any of them needs. So ⟨n⟩ grows by at
   * most this factor across it.
   */
  private static final double MOST_RISE = 4;

  private final Chains chains;
  private final Boundary boundary;
  private final List<MeasuredPoint> points = new ArrayList<>();
  private final List<ReplicaSet> measured = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();
  private double done;
  private double expected;

  /** The rates rise. */
  public Grid(Chains chains, Boundary boundary, List<Double> lambdas) {
    this.chains = chains;
    this.boundary = boundary;
    ScanSettings settings = chains.settings();
    // The samples of all nodes at many rates would not fit one worker.
    boolean shares =
        boundary == Boundary.IMPORTED_CASES
            && settings.model().isMonotone()
            && !settings.observables().contains(Observable.NODES);
    int most = shares ? OnePassProcess.MOST_RATES : 1;
    for (int first = 0; first < lambdas.size(); first += most) {
      cover(lambdas.subList(first, Math.min(lambdas.size(), first + most)));
    }
    // The longest chains go first, and among those the highest λ, which costs most.
    orders.sort(
        Comparator.comparingInt(Order::records)
            .thenComparingDouble(order -> order.task().parameter(0))
            .reversed());
  }

  private void cover(List<Double> rates) {
    ScanSettings settings = chains.settings();
    ReplicaSet set =
        chains.of(
            ChainSpec.ofPoints(boundary, rates).under(settings).observing(settings.observables()));
    if (rates.size() > 1 && (rates.get(0) == 0 || (!settings.isTimed() && isTooWide(set)))) {
      cover(rates.subList(0, rates.size() / 2));
      cover(rates.subList(rates.size() / 2, rates.size()));
      return;
    }
    List<MeasuredPoint> own = settings.isTimed() ? forGivenTime(set) : forPointError(set);
    points.addAll(own);
    if (!own.isEmpty()) {
      measured.add(set);
    }
  }

  private static boolean isTooWide(ReplicaSet set) {
    return set.isMeasured()
        && set.stretches().mean(set.spec().intervals()).value()
            > MOST_RISE * set.stretches().mean(0).value();
  }

  private List<MeasuredPoint> forGivenTime(ReplicaSet set) {
    ScanSettings settings = chains.settings();
    TimedSampling timed =
        TimedSampling.of(
            set, settings, settings.usualReplicas(), settings.samplingTime().orElseThrow());
    orders.addAll(timed.orders());
    done += timed.progress();
    expected++;
    return timed.points();
  }

  private List<MeasuredPoint> forPointError(ReplicaSet set) {
    int replicas = chains.settings().usualReplicas();
    List<MeasuredPoint> own = set.points();
    double shortfall = own.stream().mapToDouble(point -> shortfall(point, set)).max().orElse(1000);
    double marks = own.isEmpty() ? FIRST_LENGTH * replicas : set.marks() * Chains.growth(shortfall);
    chains.grow(set, replicas, marks).forEach(orders::add);
    done += Math.min(marks, chains.mostMarks());
    expected +=
        Math.min(
            Math.max(marks, (own.isEmpty() ? marks : set.marks()) * shortfall), chains.mostMarks());
    return own;
  }

  /** Those that have been measured, by rising λ. */
  public List<MeasuredPoint> points() {
    return points;
  }

  /** What they lack. */
  public Round next() {
    return new Round(orders, expected > 0 ? done / expected : 1);
  }

  /**
   * χ against λ, with its peaks. The points of one pass are correlated, as the stretches of its
   * chains show.
   */
  public MeasuredCurve<MeasuredPoint> curve() {
    MeasuredCurve<MeasuredPoint> curve =
        MeasuredCurve.of(points, MeasuredPoint::lambda, MeasuredPoint::chi);
    if (measured.size() == points.size()) {
      return curve;
    }
    double[] values = curve.values().stream().mapToDouble(Estimate::value).toArray();
    List<double[]> pulled = measured.stream().flatMap(set -> pulled(set, curve, values)).toList();
    return curve.correlated(
        statistic ->
            Estimate.ofPulls(
                statistic.applyAsDouble(values), pulled.stream().mapToDouble(statistic)));
  }

  /** The values of a curve as the noise of each stretch of some chains moves them. */
  private static Stream<double[]> pulled(
      ReplicaSet set, MeasuredCurve<MeasuredPoint> curve, double[] values) {
    List<double[]> pulled =
        Stream.generate(values::clone).limit(set.stretches().sums().size()).toList();
    double[] rates = set.spec().rates();
    for (int rate = 0; rate < rates.length; rate++) {
      int point = Arrays.binarySearch(curve.lambdas(), rates[rate]);
      double[] noise = point < 0 ? new double[0] : set.stretches().noiseOfChi(rate);
      for (int stretch = 0; stretch < noise.length; stretch++) {
        pulled.get(stretch)[point] *=
            StrictMath.exp(noise[stretch] * curve.values().get(point).relativeError());
      }
    }
    return pulled.stream();
  }

  /**
   * How many times longer the chains would have to be for their error, their samples, and no sign
   * of their start.
   */
  private double shortfall(MeasuredPoint point, ReplicaSet set) {
    if (!point.mixes()
        && set.length() * PointChain.STEPS_PER_MARK
            > PATIENCE + PATIENCE_PER_NODE * chains.network().nodes()) {
      return 1;
    }
    Estimate chi = point.infected().dispersion();
    double forError = chi.value() == 0 ? 0 : chi.shortfall(chains.settings().pointError());
    double forSamples =
        4
            * Math.max(MeasuredPoint.ENOUGH_SAMPLES, point.replicas())
            / point.infected().effectiveSamples();
    double shortfall =
        Math.max(Math.max(forError, forSamples), point.isRelaxed() && point.mixes() ? 0 : 2);
    return Double.isNaN(shortfall) ? 4 : shortfall;
  }
}
