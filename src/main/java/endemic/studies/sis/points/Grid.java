package endemic.studies.sis.points;

import endemic.engine.sis.Boundary;
import endemic.estimate.Estimate;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.Order;
import endemic.study.Round;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Rates that are each measured by themselves: for the time that the user gave, or until each χ is
 * precise enough.
 *
 * @param points those that have been measured, in the order of the rates
 * @param next what they lack
 */
public record Grid(List<MeasuredPoint> points, Round next) {
  /** The first length of a chain: 200,000 steps. */
  private static final double FIRST_LENGTH = 200;

  /**
   * Chains that still disagree after so many steps, and so many more for each node, will not mix.
   */
  private static final double PATIENCE = 2e7;

  private static final double PATIENCE_PER_NODE = 1000;

  public static Grid of(Chains chains, Boundary boundary, List<Double> lambdas) {
    ScanSettings settings = chains.settings();
    List<MeasuredPoint> points = new ArrayList<>();
    List<Order> orders = new ArrayList<>();
    double progress = 0;
    double expected = 0;
    for (double lambda : lambdas) {
      ReplicaSet set =
          chains.of(
              ChainSpec.of(ChainSpec.Use.POINT, boundary, lambda)
                  .under(settings)
                  .observing(settings.observables()));
      if (settings.isTimed()) {
        TimedSampling timed =
            TimedSampling.of(
                set, settings, settings.usualReplicas(), settings.samplingTime().orElseThrow());
        timed.point().ifPresent(points::add);
        orders.addAll(timed.orders());
        progress += timed.progress();
        expected++;
      } else {
        Optional<MeasuredPoint> point = set.points().stream().findFirst();
        point.ifPresent(points::add);
        double shortfall = point.map(measured -> shortfall(measured, set, chains)).orElse(1000.0);
        double marks =
            point.isEmpty()
                ? FIRST_LENGTH * settings.usualReplicas()
                : set.marks() * Chains.growth(shortfall);
        orders.addAll(chains.grow(set, settings.usualReplicas(), marks).toList());
        progress += Math.min(marks, chains.mostMarks());
        expected +=
            Math.min(
                Math.max(marks, (point.isEmpty() ? marks : set.marks()) * shortfall),
                chains.mostMarks());
      }
    }
    // The longest chains go first, and among those the highest λ, which costs most.
    orders.sort(
        Comparator.comparingInt(Order::records)
            .thenComparingDouble(order -> order.task().parameter(0))
            .reversed());
    return new Grid(points, new Round(orders, expected > 0 ? progress / expected : 1));
  }

  /**
   * How many times longer the chains would have to be for their error, their samples, and no sign
   * of their start.
   */
  private static double shortfall(MeasuredPoint point, ReplicaSet set, Chains chains) {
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
