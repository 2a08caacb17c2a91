package endemic.studies.sis.outbreaks;

import endemic.engine.sis.Outbreak;
import endemic.engine.sis.SisSystem;
import endemic.estimate.Estimate;
import endemic.graph.Graph;
import endemic.network.NetworkId;
import endemic.network.Realizations;
import endemic.random.RandomStream;
import endemic.results.Figure.Axis;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.studies.sis.predict.FiniteSize;
import endemic.studies.sis.predict.PredictionPlan;
import endemic.studies.sis.predict.SisReferences;
import endemic.studies.sis.predict.TheorySettings;
import endemic.studies.sis.predict.TheoryTask;
import endemic.studies.sis.runs.RunSeries;
import endemic.studies.sis.runs.RunSettings;
import endemic.studies.sis.setup.ModelNotes;
import endemic.studies.sis.setup.SearchRange;
import endemic.studies.sis.setup.SisModel;
import endemic.study.Analysis;
import endemic.study.Job;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import endemic.study.Study;
import endemic.study.Task;
import endemic.study.toolkit.InfectionRates;
import endemic.study.toolkit.ThresholdMultiple;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** The SIS threshold by the lifespan method: the peak of the duration of outbreaks that die out. */
public final class SisLifespan implements Study<OutbreakFindings> {
  /** A search for the peak tries about so many rates. */
  private static final int SEARCHED_RATES = 30;

  private final SisModel model;
  private final Optional<List<Double>> grid;
  private final double targetError;
  private final double coverage;
  private final double timeLimit;
  private final RunSettings runs;
  private final TheorySettings theory;
  private final FiniteSize series;

  /** Spares each task a search for the components. It lets go of a graph when the workers do. */
  private final Map<Graph, MinDegreeSeeds> seeds = Collections.synchronizedMap(new WeakHashMap<>());

  public SisLifespan(Settings settings) {
    model = new SisModel(settings, SisSystem.Scope.LARGEST_COMPONENT);
    grid = InfectionRates.gridOrAuto(settings);
    targetError = Realizations.targetError(settings);
    coverage =
        settings.number(
            "sis.coverage",
            new AllowedRange("a share above 0 and at most 1", share -> share > 0 && share <= 1));
    timeLimit = RunSettings.timeLimit(settings, model.model());
    runs = RunSettings.of(settings, 1);
    theory = TheorySettings.beside(settings);
    series = new FiniteSize(settings);
  }

  @Override
  public Analysis<OutbreakFindings> analyse(NetworkProfile network) {
    return new OutbreakAnalysis(
        PredictionPlan.ofLargestComponent(network, theory),
        runs,
        grid.map(given -> OutbreakAnalysis.onGrid(given, runs, LifespanSearch.fewestSteps(network)))
            .orElseGet(
                () ->
                    new LifespanSearch(
                        new SearchRange(network, model.model()), runs, targetError)));
  }

  @Override
  public Job start(Task task, Graph graph, NetworkProfile network, RandomStream random) {
    if (!task.kind().equals(RunSeries.KIND)) {
      return TheoryTask.job(task, graph, model.model());
    }
    MinDegreeSeeds candidates =
        seeds.computeIfAbsent(graph, unused -> MinDegreeSeeds.of(graph, network));
    // The margin keeps a whole number from being rounded up; the seed alone is never endemic.
    int endemicFrom = Math.max(2, (int) Math.ceil(coverage * network.largestComponent() - 1e-6));
    return OutbreakRun.job(
        new Outbreak(model.on(graph), task.parameter(0), endemicFrom, timeLimit, random),
        outbreak -> {
          int seed = candidates.draw(random);
          outbreak.begin(seed, seed + 1);
        });
  }

  @Override
  public Results results(List<OutbreakFindings> findings) {
    ResultsBuilder results = new ResultsBuilder();
    List<FiniteSize.Member> members = new ArrayList<>();
    Map<NetworkId, Estimate> thresholds = new HashMap<>();
    for (OutbreakFindings found : findings) {
      Threshold threshold = threshold(found);
      thresholds.put(found.network().id(), threshold.value());
      members.add(
          new FiniteSize.Member(
              found.network(),
              Stream.concat(Stream.of(threshold), found.predicted().thresholds().stream())
                  .toList()));
      if (!threshold.note().isEmpty()) {
        results.warn(found.label() + ", lambda_c: " + threshold.note() + ".");
      }
    }
    results.addAveraged(members, FiniteSize.Member::thresholds);
    var table =
        OutbreakFindings.addTo(
            results,
            findings,
            List.of(
                Map.entry("lifespan", OutbreakCounts::duration),
                Map.entry("endemic_probability", OutbreakCounts::endemicProbability)));
    if (grid.isPresent() && !model.isDefault()) {
      table.estimate(
          ThresholdMultiple.COLUMN,
          row ->
              ThresholdMultiple.of(
                  row.point().lambda(),
                  thresholds.getOrDefault(row.found().network().id(), Estimate.UNKNOWN)));
    }
    var curves = OutbreakFindings.curves(findings);
    results
        .figure(
            "lifespan",
            "The mean duration of the outbreaks that die out, whose peak marks the threshold.",
            Axis.LAMBDA,
            Axis.log("lifespan"))
        .add(curves.series(row -> row.point().lambda(), row -> row.point().duration()))
        .add(
            curves.marks(
                "λ_c",
                found -> thresholds.getOrDefault(found.network().id(), Estimate.UNKNOWN).value()));
    results
        .figure(
            "endemic-probability",
            "The share of the outbreaks that become endemic.",
            Axis.LAMBDA,
            Axis.log("endemic probability"))
        .add(curves.series(row -> row.point().lambda(), row -> row.point().endemicProbability()));
    series.addTo(results, members);
    return results.build();
  }

  private Threshold threshold(OutbreakFindings found) {
    LifespanCurve curve = LifespanCurve.of(found.points());
    List<String> notes =
        new ArrayList<>(
            found.network().canSpread()
                ? curve.notes()
                : List.of(ModelNotes.noThreshold(found.network())));
    ModelNotes.component(found.network()).ifPresent(notes::add);
    found.predicted().rivalNote().ifPresent(notes::add);
    if (!found.finished()) {
      notes.add("unfinished run");
    } else if (grid.isEmpty() && curve.threshold().relativeError() > targetError) {
      notes.add(
          "target-error not met: raise "
              + (runs.runs().isPresent() ? "sis.runs" : "sis.max-steps"));
    }
    return found.measured("lambda_c", curve.threshold(), String.join("; ", notes));
  }

  /**
   * A byte and a bit per node, and tickets for half of them in a list that is copied when saved.
   */
  @Override
  public long taskBytes(long nodes, long edges) {
    return 8 * nodes + model.taskBytes(nodes, coverage);
  }

  @Override
  public long networkBytes(long nodes, long edges) {
    return theory.networkBytes(nodes) + Integer.BYTES * nodes + model.networkBytes(nodes, edges);
  }

  @Override
  public long ledgerBytes(long nodes, long edges) {
    return OutbreakFindings.ledgerBytes(runs, grid.map(List::size).orElse(SEARCHED_RATES));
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
        "SIS threshold by the lifespan method",
        model.description()
            + " was simulated exactly in continuous time, each run from one random node of the smallest degree in the largest component."
            + (model.hasOwnRates() ? ModelNotes.STRONG_COMPONENT : "")
            + " A run was endemic once a share of "
            + Formats.cell(coverage)
            + " of that component had ever been infected. The threshold is the peak of the mean duration of the other runs against λ. Errors are one standard error.",
        List.of(SisReferences.CASTELLANO));
  }
}
