package endemic.study.sis.runs;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.results.Draft;
import endemic.results.Results;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.study.Analysis;
import endemic.study.Job;
import endemic.study.Methods;
import endemic.study.Study;
import endemic.study.Survey;
import endemic.study.Task;
import endemic.study.sis.predict.Calculation;
import endemic.study.sis.predict.DomainResults;
import endemic.study.sis.predict.Forecast;
import endemic.study.sis.predict.Papers;
import java.util.List;
import java.util.Set;

/** The density of infected nodes against time, from full infection. */
public final class SisDecay implements Study<List<Decay>> {
  private final DecaySettings settings;

  public SisDecay(Settings settings) {
    this.settings = DecaySettings.of(settings);
  }

  @Override
  public Analysis<List<Decay>> analyse(Survey network) {
    return new DecayAnalysis(network, settings);
  }

  @Override
  public Job start(Task task, Graph graph, Survey network, RandomStream random) {
    return switch (task.kind()) {
      case RunSeries.KIND -> new DecayJob(graph, task.parameter(0), settings.times(), random);
      case Griffiths.KIND -> Griffiths.job(task, graph.degrees(), settings.times());
      default -> Calculation.job(task, graph);
    };
  }

  @Override
  public Results results(List<List<Decay>> findings) {
    Draft draft = new Draft();
    new DecayResults(settings, findings.stream().flatMap(List::stream).toList()).addTo(draft);
    List<Forecast> forecasts = findings.stream().map(decays -> decays.get(0).forecast()).toList();
    draft.addThresholds(
        Threshold.withAverages(
            forecasts.stream().flatMap(forecast -> forecast.thresholds().stream()).toList()));
    forecasts.forEach(forecast -> forecast.warnings().forEach(draft::warn));
    DomainResults.addExponents(draft, settings.theory());
    return draft.results();
  }

  @Override
  public long taskBytes(long nodes, long edges) {
    return Math.max(DecayJob.bytes(nodes), settings.theory().evolutionBytes(nodes));
  }

  @Override
  public long networkBytes(long nodes, long edges) {
    return settings.theory().networkBytes(nodes);
  }

  @Override
  public long ledgerBytes(long nodes, long edges) {
    return RunsMemory.ofDecay(settings);
  }

  @Override
  public Set<String> adjustableSettings() {
    return RunSettings.ADJUSTABLE;
  }

  @Override
  public String workUnit() {
    return "flips";
  }

  @Override
  public Methods methods() {
    return new Methods(
        "SIS decay",
        "The SIS process, with recovery rate 1 and infection rate λ per edge, was simulated exactly in continuous time from full infection."
            + " The density was averaged at fixed times over all runs, and over those that still survived. Errors are one standard error over independent runs, and the points of one curve are correlated.",
        List.of(Papers.LEE_SHIM_NOH));
  }
}
