package endemic.studies.sis;

import endemic.estimate.Estimate;
import endemic.studies.sis.observe.NodeLabels;
import endemic.studies.sis.observe.Observable;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.points.Measurements;
import endemic.studies.sis.points.PointChain;
import endemic.studies.sis.points.ReplicaSet;
import endemic.studies.sis.predict.OptionalTheory;
import endemic.studies.sis.predict.PredictionPlan;
import endemic.studies.sis.predict.TheorySettings;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.Analysis;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Records;
import endemic.study.Round;
import endemic.study.Task;
import endemic.support.Formats;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The scan of one network: the rounds of a {@link Scan}, with the theory beside them, and a last
 * one that observes and ranks the nodes at the threshold.
 */
final class ScanAnalysis {
  private static final int THRESHOLD_DIGITS = 6;

  /**
   * A single node is seldom infected, so the chains that rank the nodes are so many times as long
   * as the others at the threshold, and have at least so many steps times the threshold share.
   */
  private static final double RANKING_FACTOR = 16;

  private static final double RANKING_STEPS = 1e8;
  private static final int RANKING_CHAINS = 8;

  private final NetworkProfile network;
  private final ScanSettings settings;
  private final boolean fitsReinfection;
  private final PredictionPlan predictions;
  private final Scan scan;
  private boolean simulated;
  private Optional<ReplicaSet> critical = Optional.empty();
  private Optional<ReplicaSet> ranking = Optional.empty();
  private Optional<Reinfection> reinfection = Optional.empty();

  private final Records records;

  ScanAnalysis(
      NetworkProfile network, ScanSettings settings, TheorySettings theory, Records records) {
    this.records = records;
    this.network = network;
    this.settings = settings;
    fitsReinfection =
        theory.includes(OptionalTheory.WEI_WANG)
            && settings.observables().contains(Observable.DEGREES);
    predictions = PredictionPlan.ofLargestComponent(network, theory);
    scan = scanOf(network, settings);
  }

  private static Scan scanOf(NetworkProfile network, ScanSettings settings) {
    if (!settings.searches() || !network.canSpread()) {
      return new PointScan(network, settings);
    }
    return settings.isPooled()
        ? new PooledScan(network, settings)
        : new GridThenSearch(network, settings);
  }

  static Analysis<ScanFindings> of(
      NetworkProfile network, ScanSettings settings, TheorySettings theory) {
    return Analysis.of(
        records -> {
          ScanAnalysis scan = new ScanAnalysis(network, settings, theory, records);
          scan.openRound();
          return scan.findings();
        },
        (found, records) -> new ScanAnalysis(network, settings, theory, records).openRound());
  }

  private Round openRound() {
    Round round = next(Measurements.NONE);
    while (!round.isEnd() && round.beyond(records).isEnd()) {
      round =
          next(
              new Measurements(
                  round.orders().stream().collect(Collectors.toMap(Order::task, records::of))));
    }
    Stream<Task> labels =
        settings.ranksNodes() || settings.observables().contains(Observable.NODES)
            ? Stream.of(NodeLabels.task(network.id()))
            : Stream.empty();
    List<Double> lambdas =
        Stream.concat(
                scan.points().stream().map(MeasuredPoint::lambda),
                critical.stream().map(ReplicaSet::lambda))
            .toList();
    return predictions.alongside(
        round, Stream.concat(labels, predictions.steadyStates(simulated ? lambdas : List.of())));
  }

  public Round next(Measurements completed) {

    lastChains().forEach(replicaSet -> replicaSet.measure(completed));
    if (!simulated) {
      Round round = scan.next(completed);
      if (!round.isEnd()) {
        return round;
      }
      simulated = true;
      critical = observeAtThreshold();
      ranking =
          settings.ranksNodes()
              ? singleRate().or(this::roundedThreshold).map(this::rankAt)
              : Optional.empty();
    }
    List<Order> orders = lastChains().flatMap(replicaSet -> replicaSet.orders().stream()).toList();
    Round last = new Round(orders, 1);
    if (last.isEnd() && fitsReinfection) {
      reinfection =
          criticalPoint()
              .flatMap(
                  point ->
                      Reinfection.of(predictions.estimate(records), point, threshold().error()));
    }
    return last;
  }

  private Stream<ReplicaSet> lastChains() {
    return Stream.concat(ranking.stream(), critical.stream());
  }

  private Estimate threshold() {
    return scan.threshold(network, settings);
  }

  /** A given grid has its own observations, and needs this one only for Wei and Wang's fit. */
  private Optional<ReplicaSet> observeAtThreshold() {
    boolean wanted =
        !settings.observables().isEmpty() && (settings.grid().isEmpty() || fitsReinfection);
    return roundedThreshold().filter(unused -> wanted).map(scan::observeAt);
  }

  private Optional<Double> roundedThreshold() {
    return Optional.of(threshold())
        .filter(Estimate::isKnown)
        .map(known -> Double.parseDouble(Formats.significant(known.value(), THRESHOLD_DIGITS)));
  }

  /** The ranking has chains of its own, so that it changes no other table. */
  private ReplicaSet rankAt(double lambda) {
    int chains = rankingChains(settings);
    ReplicaSet replicaSet =
        scan.observeAt(lambda).observing(Set.of(Observable.NODES), chains, RANKING_FACTOR);
    if (!settings.isTimed()) {
      replicaSet.growTo(
          settings.thresholdShare() * RANKING_STEPS / chains / PointChain.STEPS_PER_MARK);
    }
    return replicaSet;
  }

  static int rankingChains(ScanSettings settings) {
    return settings.replicas().orElse(RANKING_CHAINS);
  }

  /** A single given λ counts as the threshold. */
  private Optional<Double> singleRate() {
    return settings.grid().filter(grid -> grid.size() == 1).map(grid -> grid.get(0));
  }

  private Optional<MeasuredPoint> criticalPoint() {
    return singleRate().isPresent()
        ? scan.points().stream().findFirst()
        : critical.flatMap(ReplicaSet::point);
  }

  public ScanFindings findings() {
    List<MeasuredPoint> points = scan.points();
    Map<Double, MeasuredPoint> observed = new TreeMap<>();
    critical.flatMap(ReplicaSet::point).ifPresent(point -> observed.put(point.lambda(), point));
    if (settings.grid().isPresent()) {
      points.forEach(point -> observed.put(point.lambda(), point));
    }
    return new ScanFindings(
        network,
        scan instanceof PooledScan,
        simulated,
        points,
        scan.thresholds(
            new ThresholdRows(
                network, settings, simulated, predictions.estimate(records).rivalNote())),
        scan.peaks(),
        predictions.estimate(records).with(reinfection.flatMap(found -> found.fit().value())),
        List.copyOf(observed.values()),
        criticalPoint(),
        reinfection,
        ranking.flatMap(ReplicaSet::point));
  }
}
