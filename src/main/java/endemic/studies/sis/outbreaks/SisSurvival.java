package endemic.studies.sis.outbreaks;

import endemic.engine.sis.Outbreak;
import endemic.engine.sis.SisSystem;
import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.results.Conclusion;
import endemic.results.Figure.Axis;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.settings.Settings;
import endemic.studies.sis.predict.PredictionPlan;
import endemic.studies.sis.predict.SisReferences;
import endemic.studies.sis.predict.TheorySettings;
import endemic.studies.sis.predict.TheoryTask;
import endemic.studies.sis.runs.RunJob;
import endemic.studies.sis.runs.RunSeries;
import endemic.studies.sis.runs.RunSettings;
import endemic.studies.sis.setup.SisModel;
import endemic.study.Analysis;
import endemic.study.Job;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import endemic.study.Study;
import endemic.study.Task;
import endemic.study.toolkit.Ensemble;
import endemic.study.toolkit.InfectionRates;
import endemic.study.toolkit.PrintedRates;
import endemic.support.Formats;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The mean time until the SIS process dies out. */
public final class SisSurvival implements Study<OutbreakFindings> {
  private enum Start {
    HUB,
    ALL
  }

  private final SisModel model;
  private final List<Double> grid;
  private final Start start;
  private final double timeLimit;
  private final RunSettings runs;
  private final TheorySettings theory;

  public SisSurvival(Settings settings) {
    model = new SisModel(settings, SisSystem.Scope.NETWORK);
    grid = InfectionRates.given(settings);
    start = settings.choice("sis.start", Start.class);
    timeLimit = RunSettings.timeLimit(settings, model.model());
    runs = RunSettings.of(settings, 1);
    theory = TheorySettings.beside(settings);
  }

  @Override
  public Analysis<OutbreakFindings> analyse(NetworkProfile network) {
    return new OutbreakAnalysis(
        PredictionPlan.ofWholeNetwork(network, theory),
        runs,
        OutbreakAnalysis.onGrid(grid, runs, 0));
  }

  @Override
  public Job start(Task task, Graph graph, NetworkProfile network, RandomStream random) {
    if (!task.kind().equals(RunSeries.KIND)) {
      return TheoryTask.job(task, graph, model.model());
    }
    int first = start == Start.HUB ? network.hub() : 0;
    int end = start == Start.HUB ? first + 1 : graph.nodes() - graph.immune();
    return OutbreakRun.job(
        new Outbreak(model.on(graph), task.parameter(0), Outbreak.NEVER_ENDEMIC, timeLimit, random),
        outbreak -> outbreak.begin(first, end));
  }

  @Override
  public Results results(List<OutbreakFindings> findings) {
    ResultsBuilder results = new ResultsBuilder();
    OutbreakFindings.addTo(
        results, findings, List.of(Map.entry("survival_time", OutbreakCounts::duration)));
    results.addAveraged(findings, found -> found.predicted().thresholds());
    results
        .figure(
            "survival",
            "The mean time to extinction."
                + (model.isDefault() ? " That of a star of degree k grows as exp(aλ²k)." : ""),
            Axis.linear("squared infection rate λ²"),
            Axis.log("survival time τ"))
        .add(
            OutbreakFindings.curves(findings)
                .series(
                    row -> row.point().lambda() * row.point().lambda(),
                    row -> row.point().duration()));
    for (double lambda : PrintedRates.of(grid)) {
      List<OutbreakFindings> measured =
          findings.stream().filter(found -> found.at(lambda).isPresent()).toList();
      Ensemble.bySize(measured).forEach(size -> results.add(survivalTime(size, lambda)));
    }
    return results.build();
  }

  private static Conclusion survivalTime(Ensemble<OutbreakFindings> size, double lambda) {
    Function<OutbreakFindings, OutbreakCounts> counts = found -> found.at(lambda).orElseThrow();
    return Conclusion.measured(
        size.nodes(),
        "survival time at λ = " + Formats.significant(lambda, 4),
        size.average(counts.andThen(OutbreakCounts::duration)),
        size.members().stream()
            .map(counts)
            .flatMap(point -> point.doubts().stream())
            .distinct()
            .collect(Collectors.joining("; ")));
  }

  @Override
  public long taskBytes(long nodes, long edges) {
    return RunJob.bytesWhenAllAreInfected(nodes) + model.taskBytes(nodes, 1);
  }

  @Override
  public long networkBytes(long nodes, long edges) {
    return theory.networkBytes(nodes) + model.networkBytes(nodes, edges);
  }

  @Override
  public long ledgerBytes(long nodes, long edges) {
    return OutbreakFindings.ledgerBytes(runs, grid.size());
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
        "SIS survival time",
        model.description()
            + " was simulated exactly in continuous time from "
            + (start == Start.HUB ? "one infected node of the largest degree" : "full infection")
            + " until it died out. A run that reached the time "
            + Formats.cell(timeLimit)
            + " was censored and counted with that time. Errors are one standard error over independent runs.",
        List.of(SisReferences.CASTELLANO));
  }
}
