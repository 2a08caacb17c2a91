package endemic.studies.sis.decay;

import endemic.studies.sis.predict.OptionalTheory;
import endemic.studies.sis.predict.PredictedValues;
import endemic.studies.sis.predict.PredictionPlan;
import endemic.studies.sis.runs.RunPlan;
import endemic.studies.sis.runs.RunSeries;
import endemic.study.Analysis;
import endemic.study.NetworkProfile;
import endemic.study.Records;
import endemic.study.Round;
import endemic.study.Task;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The decays on one network: their runs, and then the Griffiths fits. */
record DecayAnalysis(NetworkProfile network, DecaySettings settings)
    implements Analysis<List<Decay>> {
  /** Fewer runs leave the error that ends {@code sis.runs = auto} too uncertain. */
  private static final double ENOUGH_RUNS = 8;

  @Override
  public List<Decay> estimate(Records records) {
    PredictedValues predicted = predictions().estimate(records);
    return runs(records).all().stream()
        .map(
            series ->
                new Decay(
                    predicted,
                    series.lambda(),
                    curve(series),
                    GriffithsAnalysis.of(predicted, fits(series))))
        .toList();
  }

  @Override
  public Round plan(List<Decay> findings, Records records) {
    RunPlan draft = runs(records);
    double progress =
        draft.extend(
            settings.grid(), settings.runs().replicas(), settings.maxRuns(), this::shortfall);
    Round round = new Round(draft.orders(), progress);
    Stream<Task> fits =
        round.isEnd()
            ? draft.all().stream().flatMap(series -> fits(series).stream())
            : Stream.empty();
    return predictions().alongside(round, Stream.concat(meanFields(), fits));
  }

  private PredictionPlan predictions() {
    return PredictionPlan.ofWholeNetwork(network, settings.theory());
  }

  private RunPlan runs(Records records) {
    return new RunPlan(network.id(), settings.runs(), Optional.of(settings.grid()), records);
  }

  private Stream<Task> meanFields() {
    return MeanFieldDecay.of(settings).stream()
        .filter(theory -> theory.affordable().test(network))
        .flatMap(
            theory ->
                settings.grid().stream().map(lambda -> theory.task().apply(network.id(), lambda)));
  }

  private List<Task> fits(RunSeries series) {
    return settings.theory().includes(OptionalTheory.LEE_SHIM_NOH) && series.runs() > 0
        ? GriffithsAnalysis.tasks(network, series, settings.fitFrom())
        : List.of();
  }

  /** Judges ρ while at least half of the runs survive. */
  private double shortfall(RunSeries series) {
    DecayCurve curve = curve(series);
    if (curve.runs() < ENOUGH_RUNS) {
      return ENOUGH_RUNS / curve.runs();
    }
    return IntStream.range(0, curve.times())
        .filter(time -> 2 * curve.survivors(time) >= curve.runs())
        .mapToDouble(time -> curve.rho(time).shortfall(settings.runs().pointError()))
        .max()
        .orElseThrow();
  }

  private DecayCurve curve(RunSeries series) {
    return new DecayCurve(
        network.nodes(),
        series.runs() > 0 ? series.sums() : DecayCurve.empty(settings.times().length), series.records());
  }
}
