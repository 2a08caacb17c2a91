package endemic.studies.sis.decay;

import endemic.engine.sis.OnePassProcess;
import endemic.studies.sis.predict.OptionalTheory;
import endemic.studies.sis.predict.PredictedValues;
import endemic.studies.sis.predict.PredictionPlan;
import endemic.studies.sis.runs.RunPlan;
import endemic.study.Analysis;
import endemic.study.NetworkProfile;
import endemic.study.Records;
import endemic.study.Round;
import endemic.study.Task;
import java.util.List;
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
    RunPlan runs = new RunPlan(network.id(), settings.runs(), records);
    return settings.grid().stream()
        .map(
            lambda -> {
              DecayCurve curve =
                  DecayCurve.of(
                      network.nodes(), settings.times().length, lambda, runs.covering(lambda));
              return new Decay(
                  predicted, lambda, curve, GriffithsAnalysis.of(predicted, fits(lambda, curve)));
            })
        .toList();
  }

  @Override
  public Round plan(List<Decay> findings, Records records) {
    RunPlan draft = new RunPlan(network.id(), settings.runs(), records);
    double progress =
        draft.extend(
            settings.grid(),
            this::cover,
            settings.runs().replicas(),
            settings.maxRuns(),
            lambda -> shortfall(findings.get(settings.grid().indexOf(lambda)).curve()));
    Round round = new Round(draft.orders(), progress);
    Stream<Task> fits =
        round.isEnd()
            ? findings.stream().flatMap(decay -> fits(decay.lambda(), decay.curve()).stream())
            : Stream.empty();
    return predictions().alongside(round, Stream.concat(meanFields(), fits));
  }

  /** A run of a monotone model gives the lower rates too, at little further cost. */
  private List<Double> cover(double lambda) {
    int end = settings.grid().indexOf(lambda) + 1;
    return settings
        .grid()
        .subList(
            settings.isMonotone() ? Math.max(0, end - OnePassProcess.MOST_RATES) : end - 1, end);
  }

  private PredictionPlan predictions() {
    return PredictionPlan.ofWholeNetwork(network, settings.theory());
  }

  private Stream<Task> meanFields() {
    return MeanFieldDecay.of(settings).stream()
        .filter(theory -> theory.affordable().test(network))
        .flatMap(
            theory ->
                settings.grid().stream().map(lambda -> theory.task().apply(network.id(), lambda)));
  }

  private List<Task> fits(double lambda, DecayCurve curve) {
    return settings.theory().includes(OptionalTheory.LEE_SHIM_NOH) && curve.runs() > 0
        ? GriffithsAnalysis.tasks(network, lambda, curve, settings.fitFrom())
        : List.of();
  }

  /** Judges ρ while at least half of the runs survive. */
  private double shortfall(DecayCurve curve) {
    if (curve.runs() < ENOUGH_RUNS) {
      return ENOUGH_RUNS / curve.runs();
    }
    return IntStream.range(0, curve.times())
        .filter(time -> 2 * curve.survivors(time) >= curve.runs())
        .mapToDouble(time -> curve.rho(time).shortfall(settings.runs().pointError()))
        .max()
        .orElseThrow();
  }
}
