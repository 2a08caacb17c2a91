package endemic.study.sis;

import endemic.stats.Estimate;
import endemic.stats.Peak;
import endemic.study.Analysis;
import endemic.study.Measurements;
import endemic.study.Round;
import endemic.study.Survey;
import endemic.study.sis.observe.NodeLabels;
import endemic.study.sis.observe.Observable;
import endemic.study.sis.predict.Predictions;
import endemic.study.sis.predict.Theory;
import endemic.study.sis.predict.TheorySettings;
import endemic.support.Formats;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The scan of one network: its plan extends the probes, and each round measures them. A last round
 * observes at the threshold that they have found.
 */
final class ScanAnalysis implements Analysis<ScanFindings> {
  private static final int THRESHOLD_DIGITS = 6;

  /** Of the chains at the threshold: 100,000 steps. */
  private static final double SHORTEST_LENGTH = 100;

  private final Survey network;
  private final ScanSettings settings;
  private final boolean fitsReinfection;
  private final Predictions predictions;
  private final Probes probes;
  private final Plan plan;
  private boolean simulated;
  private Optional<Probe> critical = Optional.empty();
  private Optional<Reinfection> reinfection = Optional.empty();

  ScanAnalysis(Survey network, ScanSettings settings, TheorySettings theory) {
    this.network = network;
    this.settings = settings;
    fitsReinfection =
        theory.includes(Theory.WEI_WANG) && settings.observables().contains(Observable.DEGREES);
    predictions = new Predictions(network, theory);
    if (settings.observables().contains(Observable.NODES)) {
      predictions.request(NodeLabels.task(network.id()));
    }
    probes = new Probes(network.id(), settings);
    plan =
        settings
            .grid()
            .<Plan>map(grid -> new GridPlan(grid, settings))
            .orElseGet(() -> new ThresholdSearch(network, settings));
  }

  @Override
  public Round next(Measurements completed) {
    predictions.take(completed);
    probes.all().forEach(probe -> probe.measure(completed));
    critical.ifPresent(probe -> probe.measure(completed));
    if (!simulated) {
      double progress = plan.extend(probes);
      if (!probes.orders().isEmpty()) {
        return predictions.alongside(new Round(probes.orders(), progress));
      }
      simulated = true;
      critical = probeAtThreshold();
      predictions.requestSteadyStates(
          Stream.concat(probes.all().stream(), critical.stream()).map(Probe::lambda).toList());
    }
    Round last = predictions.alongside(new Round(critical.map(Probe::orders).orElse(List.of()), 1));
    if (last.isEnd() && fitsReinfection) {
      reinfection =
          criticalPoint()
              .flatMap(point -> Reinfection.of(predictions.forecast(), point, threshold().error()));
    }
    return last;
  }

  private Estimate threshold() {
    return Curve.of(probes.points()).peaks().stream()
        .findFirst()
        .map(Peak::position)
        .orElse(Estimate.UNKNOWN);
  }

  /** A given grid has its own observations, and needs this one only for Wei and Wang's fit. */
  private Optional<Probe> probeAtThreshold() {
    Estimate threshold = threshold();
    if (!threshold.isKnown()
        || settings.observables().isEmpty()
        || (settings.grid().isPresent() && !fitsReinfection)) {
      return Optional.empty();
    }
    double lambda = Double.parseDouble(Formats.significant(threshold.value(), THRESHOLD_DIGITS));
    Probe nearest =
        Collections.min(
            probes.all(), Comparator.comparingDouble(probe -> Math.abs(probe.lambda() - lambda)));
    Probe probe = new Probe(network.id(), lambda, settings, settings.observables());
    if (settings.isTimed()) {
      probe.sampleFor(
          settings.thresholdShare() * settings.samplingTime().orElseThrow(),
          nearest.measured().relaxationTime());
    } else {
      probe.growTo(Math.max(SHORTEST_LENGTH, settings.thresholdShare() * nearest.length()));
    }
    return Optional.of(probe);
  }

  /** A single given λ counts as the threshold. */
  private Optional<Point> criticalPoint() {
    boolean single = settings.grid().filter(grid -> grid.size() == 1).isPresent();
    return single ? probes.points().stream().findFirst() : critical.flatMap(Probe::point);
  }

  @Override
  public ScanFindings findings() {
    List<Point> points = probes.points();
    Map<Double, Point> observed = new TreeMap<>();
    critical.flatMap(Probe::point).ifPresent(point -> observed.put(point.lambda(), point));
    if (settings.grid().isPresent()) {
      points.forEach(point -> observed.put(point.lambda(), point));
    }
    return new ScanFindings(
        network,
        points,
        new Verdict(network, settings, simulated).on(Curve.of(points)),
        predictions.forecast().with(reinfection.flatMap(found -> found.fit().value())),
        List.copyOf(observed.values()),
        criticalPoint(),
        reinfection);
  }
}
