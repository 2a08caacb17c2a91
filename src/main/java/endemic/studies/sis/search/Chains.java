package endemic.studies.sis.search;

import endemic.network.NetworkId;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.points.Measurements;
import endemic.studies.sis.points.PointChain;
import endemic.studies.sis.points.ReplicaSet;
import endemic.studies.sis.setup.SearchSettings;
import endemic.study.Order;
import endemic.study.toolkit.InfectionRates;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** All chains of the search on one network. Its stages order them here. */
final class Chains {
  private static final int TRIAL_BLOCKS = 16;

  /** The burn-in of a trial chain, as a share of its length. */
  private static final double TRIAL_BURN_IN = 0.2;

  private final NetworkId network;
  private final SearchSettings settings;
  private final Map<ChainGroup.Shape, ChainGroup> groups = new LinkedHashMap<>();
  private final DoubleFunction<ReplicaSet> replicaSet;
  private final Map<Double, ReplicaSet> replicaSets = new TreeMap<>();

  /**
   * @param replicaSet makes the chains at a λ that measure χ itself
   */
  Chains(NetworkId network, SearchSettings settings, DoubleFunction<ReplicaSet> replicaSet) {
    this.replicaSet = replicaSet;
    this.network = network;
    this.settings = settings;
  }

  /** One chain of about so many steps at x = ln λ, to see what happens there. */
  ChainGroup trial(double x, double steps, CrossingChain.Start start) {
    double length = Math.min(steps, settings.mostSteps());
    return group(x, 1, length, TRIAL_BLOCKS, TRIAL_BURN_IN * length, start);
  }

  /** So many chains with about so many steps between them, which have not been ordered before. */
  ChainGroup group(
      double x,
      int chains,
      double steps,
      int blocksEach,
      double burnInSteps,
      CrossingChain.Start start) {
    double lambda = InfectionRates.rounded(StrictMath.exp(x));
    double blockSteps = Math.ceil(steps / chains / blocksEach);
    ChainGroup group =
        groups.computeIfAbsent(
            new ChainGroup.Shape(
                lambda,
                chains,
                blockSteps,
                Math.ceil(burnInSteps),
                settings.relaxationTime(),
                start),
            shape -> new ChainGroup(network, shape, settings.stretches()));
    group.growTo(steps);
    return group;
  }

  LongChains longChains(double x) {
    double lambda = InfectionRates.rounded(StrictMath.exp(x));
    return new LongChains(x, replicaSets.computeIfAbsent(lambda, replicaSet::apply), settings);
  }

  /** The measured groups from one x to another that have at least so many steps. */
  List<ChainGroup> between(double low, double high, double fewestSteps) {
    return groups.values().stream()
        .filter(group -> !group.isPending() && group.steps() >= fewestSteps)
        .filter(group -> group.x() >= low - 1e-7 && group.x() <= high + 1e-7)
        .toList();
  }

  /** The longest measured chains at each λ, by rising λ. */
  List<MeasuredPoint> longest() {
    Map<Double, MeasuredPoint> byLambda = new TreeMap<>();
    Stream.concat(
            groups.values().stream().filter(ChainGroup::isMeasured).map(ChainGroup::point),
            replicaSets.values().stream().flatMap(set -> set.point().stream()))
        .forEach(
            point ->
                byLambda.merge(point.lambda(), point, (a, b) -> b.flips() > a.flips() ? b : a));
    return List.copyOf(byLambda.values());
  }

  /** What is ordered and not yet measured, the longest chains first. */
  List<Order> orders() {
    return Stream.concat(
            replicaSets.values().stream()
                .sorted(Comparator.comparingDouble(set -> -set.pendingLength()))
                .flatMap(set -> set.orders().stream()),
            pending()
                .sorted(Comparator.comparingDouble(group -> -group.length()))
                .flatMap(ChainGroup::orders))
        .toList();
  }

  boolean isPending() {
    return pending().findAny().isPresent();
  }

  void measure(Measurements completed) {
    pending().toList().forEach(group -> group.measure(completed));
    replicaSets.values().forEach(set -> set.measure(completed));
  }

  /** The steps ordered so far. */
  double steps() {
    return groups.values().stream().mapToDouble(ChainGroup::steps).sum()
        + PointChain.STEPS_PER_MARK
            * replicaSets.values().stream().mapToDouble(set -> set.length() * set.replicas()).sum();
  }

  private Stream<ChainGroup> pending() {
    return groups.values().stream().filter(ChainGroup::isPending);
  }
}
