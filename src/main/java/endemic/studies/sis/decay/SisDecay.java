package endemic.studies.sis.decay;

import endemic.engine.sis.SisSystem;
import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.settings.Settings;
import endemic.studies.sis.predict.DomainResults;
import endemic.studies.sis.predict.PredictedValues;
import endemic.studies.sis.predict.SisReferences;
import endemic.studies.sis.predict.TheoryTask;
import endemic.studies.sis.runs.RunJob;
import endemic.studies.sis.runs.RunSeries;
import endemic.studies.sis.runs.RunSettings;
import endemic.studies.sis.setup.SisModel;
import endemic.study.Analysis;
import endemic.study.Job;
import endemic.study.LedgerSize;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import endemic.study.Study;
import endemic.study.Task;
import java.util.List;
import java.util.Set;

/** The density of infected nodes against time, from full infection. */
public final class SisDecay implements Study<List<Decay>> {
  private static final int COLUMNS = 13;

  private final SisModel model;
  private final DecaySettings settings;

  public SisDecay(Settings settings) {
    model = new SisModel(settings, SisSystem.Scope.NETWORK);
    this.settings = DecaySettings.of(settings, model.model());
  }

  @Override
  public Analysis<List<Decay>> analyse(NetworkProfile network) {
    return new DecayAnalysis(network, settings);
  }

  @Override
  public Job start(Task task, Graph graph, NetworkProfile network, RandomStream random) {
    return switch (task.kind()) {
      case RunSeries.KIND ->
          task.parameters().size() > 1
              ? OnePassDecay.job(model.on(graph), task.parameters(), settings.times(), random)
              : DecayRun.job(model.on(graph), task.parameter(0), settings.times(), random);
      case GriffithsAnalysis.KIND -> GriffithsAnalysis.job(task, graph.degrees(), settings);
      default -> TheoryTask.job(task, graph, model.model());
    };
  }

  @Override
  public Results results(List<List<Decay>> findings) {
    ResultsBuilder results = new ResultsBuilder();
    List<Decay> all = findings.stream().flatMap(List::stream).toList();
    new DecayResults(settings, all).addTo(results);
    DecayConclusions.addTo(results, settings, all);
    PredictedValues.addTo(
        results, findings.stream().map(decays -> decays.get(0).predicted()).toList());
    DomainResults.addExponents(results, settings.theory());
    return results.build();
  }

  @Override
  public long taskBytes(long nodes, long edges) {
    return Math.max(
        RunJob.bytesWhenAllAreInfected(nodes) + model.taskBytes(nodes, 1),
        settings.theory().evolutionBytes(nodes));
  }

  @Override
  public long networkBytes(long nodes, long edges) {
    return settings.theory().networkBytes(nodes) + model.networkBytes(nodes, edges);
  }

  @Override
  public long ledgerBytes(long nodes, long edges) {
    int times = settings.times().length;
    double runs = settings.runs().runs().orElse(settings.maxRuns());
    return settings.grid().size()
        * (settings.runs().ledgerBytes(runs, DecayCurve.empty(times).length)
            + LedgerSize.ofRows(times, COLUMNS));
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
  public MethodsText methods() {
    return new MethodsText(
        "SIS decay",
        model.description()
            + " was simulated exactly in continuous time from full infection."
            + " The density was averaged at fixed times over all runs, and over those that still survived. Errors are one standard error over independent runs, and the points of one curve are correlated."
            + (settings.isMonotone() && settings.grid().size() > 1
                ? " So are the curves of different λ, since one run gave all rates up to its own."
                : ""),
        List.of(SisReferences.LEE_SHIM_NOH));
  }
}
