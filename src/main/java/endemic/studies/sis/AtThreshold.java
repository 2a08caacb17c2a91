package endemic.studies.sis;

import endemic.engine.sis.Boundary;
import endemic.estimate.Estimate;
import endemic.studies.sis.observe.Observable;
import endemic.studies.sis.points.ChainSpec;
import endemic.studies.sis.points.Chains;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.points.ReplicaSet;
import endemic.studies.sis.points.TimedSampling;
import endemic.studies.sis.predict.OptionalTheory;
import endemic.studies.sis.predict.PredictedValues;
import endemic.studies.sis.search.ThresholdSearch;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.Order;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The last chains of a scan, which observe and rank the nodes at its threshold.
 *
 * @param isDue whether the scan has come so far
 * @param observed the points with samples, by rising λ
 * @param critical the one of those that lies at the threshold
 * @param ranked the chains that have observed the nodes for their ranking. They are their own, so
 *     that they change no other table.
 */
record AtThreshold(
    boolean isDue,
    List<MeasuredPoint> observed,
    Optional<MeasuredPoint> critical,
    Optional<MeasuredPoint> ranked,
    Optional<Reinfection> reinfection,
    List<Order> orders) {
  private static final int THRESHOLD_DIGITS = 6;

  /** The share of the chains on a search's peak that count as nearest to the threshold. */
  private static final double NEAREST_SHARE = 2.0 / 7;

  private static final double FEWEST_MARKS = 100;

  /**
   * A single node is seldom infected, so the chains that rank the nodes are so many times as long,
   * and have at least so many marks times the threshold share.
   */
  private static final double RANKING_FACTOR = 16;

  private static final double RANKING_MARKS = 1e5;
  private static final int RANKING_CHAINS = 8;

  /** Observing chains are so many marks long before there are more of them. */
  private static final double LONG_MARKS = 2e4;

  private static final int MOST_OBSERVERS = 256;

  static AtThreshold before(List<MeasuredPoint> grid) {
    return new AtThreshold(
        false, grid, Optional.empty(), Optional.empty(), Optional.empty(), List.of());
  }

  /**
   * @param grid the points of the given rates, which have their own observations
   * @param search the one that has found the threshold, if any has
   */
  static AtThreshold of(
      Chains chains,
      Boundary boundary,
      Estimate threshold,
      List<MeasuredPoint> grid,
      Optional<ThresholdSearch> search,
      PredictedValues predicted) {
    ScanSettings settings = chains.settings();
    boolean fits =
        predicted.settings().includes(OptionalTheory.WEI_WANG)
            && settings.observables().contains(Observable.DEGREES);
    Optional<Double> rounded =
        Optional.of(threshold)
            .filter(Estimate::isKnown)
            .map(known -> Double.parseDouble(Formats.significant(known.value(), THRESHOLD_DIGITS)));
    // A single given λ counts as the threshold.
    Optional<MeasuredPoint> single =
        grid.stream().findFirst().filter(unused -> settings.grid().orElseThrow().size() == 1);
    List<Order> orders = new ArrayList<>();
    Optional<MeasuredPoint> critical =
        rounded
            .filter(
                unused -> !settings.observables().isEmpty() && (settings.grid().isEmpty() || fits))
            .flatMap(
                lambda -> {
                  double marks =
                      Math.max(
                          FEWEST_MARKS,
                          settings.thresholdShare()
                              * nearestMarks(chains, boundary, lambda, search));
                  int replicas =
                      settings
                          .replicas()
                          .orElse(
                              settings.isTimed()
                                  ? settings.usualReplicas()
                                  : (int)
                                      Math.max(2, Math.min(MOST_OBSERVERS, marks / LONG_MARKS)));
                  return run(
                      chains,
                      ChainSpec.of(ChainSpec.Use.POINT, boundary, lambda)
                          .observing(settings.observables()),
                      replicas,
                      marks,
                      orders);
                });
    Optional<MeasuredPoint> ranked =
        single
            .map(MeasuredPoint::lambda)
            .or(() -> rounded)
            .filter(unused -> settings.ranksNodes())
            .flatMap(
                lambda -> {
                  double marks =
                      Math.max(
                          settings.isTimed() ? 0 : RANKING_MARKS,
                          RANKING_FACTOR * nearestMarks(chains, boundary, lambda, search));
                  return run(
                      chains,
                      ChainSpec.of(ChainSpec.Use.RANKING, boundary, lambda)
                          .observing(Set.of(Observable.NODES)),
                      rankingChains(settings),
                      settings.thresholdShare() * marks,
                      orders);
                });
    Map<Double, MeasuredPoint> observed = new TreeMap<>();
    Stream.concat(critical.stream(), grid.stream())
        .forEach(point -> observed.put(point.lambda(), point));
    Optional<MeasuredPoint> at = single.or(() -> critical);
    return new AtThreshold(
        true,
        List.copyOf(observed.values()),
        at,
        ranked,
        at.filter(unused -> fits && orders.isEmpty())
            .flatMap(point -> Reinfection.of(predicted, point, threshold.error())),
        orders);
  }

  static int rankingChains(ScanSettings settings) {
    return settings.replicas().orElse(RANKING_CHAINS);
  }

  /** The length of all the scan's chains that are nearest to a λ. */
  private static double nearestMarks(
      Chains chains, Boundary boundary, double lambda, Optional<ThresholdSearch> search) {
    ScanSettings settings = chains.settings();
    if (settings.isTimed()) {
      return settings.usualReplicas() * settings.samplingTime().orElseThrow();
    }
    if (settings.grid().isEmpty()) {
      double onPeak =
          search.flatMap(ThresholdSearch::threshold).stream()
              .flatMap(peak -> peak.sets().stream())
              .mapToDouble(ReplicaSet::marks)
              .sum();
      return NEAREST_SHARE * Math.max(onPeak, chains.network().nodes() / 50.0);
    }
    double nearest =
        Collections.min(
            settings.grid().get(), Comparator.comparingDouble(given -> Math.abs(given - lambda)));
    return chains
        .of(
            ChainSpec.of(ChainSpec.Use.POINT, boundary, nearest)
                .under(settings)
                .observing(settings.observables()))
        .marks();
  }

  /**
   * What so many chains with so many marks between them show, once they are there. Until then it
   * adds their orders.
   */
  private static Optional<MeasuredPoint> run(
      Chains chains, ChainSpec spec, int replicas, double marks, List<Order> orders) {
    ReplicaSet set = chains.of(spec.under(chains.settings()));
    if (chains.settings().isTimed()) {
      TimedSampling timed = TimedSampling.of(set, chains.settings(), replicas, marks / replicas);
      orders.addAll(timed.orders());
      return timed.points().stream().findFirst();
    }
    set.order(replicas, Math.min(marks, chains.mostMarks()) / replicas).forEach(orders::add);
    return set.points().stream().findFirst();
  }
}
