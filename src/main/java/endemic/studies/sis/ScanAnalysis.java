package endemic.studies.sis;

import endemic.engine.sis.Boundary;
import endemic.results.Threshold;
import endemic.studies.sis.observe.NodeLabels;
import endemic.studies.sis.observe.Observable;
import endemic.studies.sis.points.Chains;
import endemic.studies.sis.points.Grid;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.predict.OptionalTheory;
import endemic.studies.sis.predict.PredictedValues;
import endemic.studies.sis.predict.PredictionPlan;
import endemic.studies.sis.predict.TheorySettings;
import endemic.studies.sis.search.BoundaryChoice;
import endemic.studies.sis.search.ThresholdSearch;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.Analysis;
import endemic.study.NetworkProfile;
import endemic.study.Records;
import endemic.study.Round;
import endemic.study.Task;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The scan of one network: the choice of its boundary, the given rates or a search, and at last the
 * chains at the threshold, with the theory beside them. Given rates of a disease that do not
 * bracket the threshold are followed by a search, so that each can be told as a multiple of it.
 */
record ScanAnalysis(NetworkProfile network, ScanSettings settings, TheorySettings theory)
    implements Analysis<ScanFindings> {
  /** The share of the work that given rates are taken for, if a search may follow. */
  private static final double GRID_SHARE = 0.5;

  private PredictionPlan predictions() {
    return PredictionPlan.ofLargestComponent(network, theory);
  }

  @Override
  public ScanFindings estimate(Records records) {
    Chains chains = new Chains(network, settings, records);
    PredictedValues predicted = predictions().estimate(records);
    boolean chooses =
        network.canSpread() && (settings.boundary().isEmpty() || settings.grid().isEmpty());
    Optional<BoundaryChoice> choice =
        chooses ? Optional.of(new BoundaryChoice(chains)) : Optional.empty();
    Optional<Boundary> boundary =
        choice
            .map(BoundaryChoice::boundary)
            .orElse(settings.boundary().or(() -> Optional.of(Boundary.REFLECTING)));
    Grid grid =
        new Grid(
            chains,
            boundary.orElse(Boundary.REFLECTING),
            settings.grid().filter(unused -> boundary.isPresent()).orElse(List.of()));
    Round ofGrid = boundary.isPresent() ? grid.next() : choice.orElseThrow().next();
    ThresholdRows rows = new ThresholdRows(network, settings, boundary, predicted.rivalNote());
    List<Threshold> measured = rows.on(grid.curve(), grid.points(), ofGrid);
    Round next = ofGrid.within(0, settings.searches() ? GRID_SHARE : 1);
    Optional<ThresholdSearch> search = Optional.empty();
    if (network.canSpread()
        && (settings.grid().isEmpty()
            || (settings.searches() && next.isEnd() && !measured.get(0).value().isKnown()))) {
      BoundaryChoice made = choice.orElseGet(() -> new BoundaryChoice(chains));
      search = Optional.of(new ThresholdSearch(chains, made));
      measured = rows.on(made, search.get());
      next = search.get().next().within(settings.grid().isPresent() ? GRID_SHARE : 0, 1);
    }
    AtThreshold last =
        next.isEnd()
            ? AtThreshold.of(
                chains,
                boundary.orElseThrow(),
                measured.get(0).value(),
                grid.points(),
                search,
                predicted)
            : AtThreshold.before(grid.points());
    Optional<ThresholdSearch> searched = search.filter(unused -> settings.grid().isEmpty());
    return new ScanFindings(
        network,
        boundary,
        choice,
        search,
        () -> searched.map(ScanAnalysis::points).orElse(grid.points()),
        measured,
        predicted.with(last.reinfection().flatMap(found -> found.fit().value())),
        last,
        next.then(() -> new Round(last.orders(), 1).named("observables")));
  }

  /** The longest chains at each λ on the peaks. */
  private static List<MeasuredPoint> points(ThresholdSearch search) {
    Map<Double, MeasuredPoint> byLambda = new TreeMap<>();
    search.peaks().stream()
        .flatMap(peak -> peak.sets().stream())
        .flatMap(set -> set.points().stream())
        .forEach(
            point ->
                byLambda.merge(point.lambda(), point, (a, b) -> b.flips() > a.flips() ? b : a));
    return List.copyOf(byLambda.values());
  }

  @Override
  public Round plan(ScanFindings found, Records records) {
    Stream<Task> labels =
        settings.ranksNodes() || settings.observables().contains(Observable.NODES)
            ? Stream.of(NodeLabels.task(network.id()))
            : Stream.empty();
    List<Double> lambdas =
        found.atThreshold().isDue() && theory.includes(OptionalTheory.QMF)
            ? Stream.concat(found.points().get().stream(), found.atThreshold().observed().stream())
                .map(MeasuredPoint::lambda)
                .toList()
            : List.of();
    return predictions()
        .alongside(found.lacking(), Stream.concat(labels, predictions().steadyStates(lambdas)));
  }
}
