package endemic.studies.sir;

import endemic.engine.general.EpidemicSystem;
import endemic.engine.sir.OnePassSir;
import endemic.engine.sir.SeedChooser;
import endemic.engine.sir.SpanningForest;
import endemic.graph.Graph;
import endemic.model.Rates;
import endemic.random.RandomStream;
import endemic.results.Results;
import endemic.settings.Settings;
import endemic.studies.outbreak.OutbreakRuns;
import endemic.studies.sir.results.SirResults;
import endemic.studies.sir.scan.RankingTrials;
import endemic.studies.sir.scan.RateSurvey;
import endemic.studies.sir.scan.Seeding;
import endemic.studies.sir.scan.SeedingFindings;
import endemic.studies.sir.scan.SeedingPlan;
import endemic.studies.sir.scan.SirSettings;
import endemic.studies.sir.scan.SirTrials;
import endemic.studies.sis.observe.NodeLabels;
import endemic.study.Analysis;
import endemic.study.Job;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import endemic.study.Records;
import endemic.study.Round;
import endemic.study.Study;
import endemic.study.Task;
import endemic.support.Formats;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/**
 * SIR from many seeds: the final state at every λ, and the transitions of its R and S components.
 */
public final class SirStudy implements Study<List<SeedingFindings>> {
  private final Settings source;
  private final SirSettings settings;
  private final SirResults results;
  private final EpidemicSystem.Cache systems;

  // What costs O(N) to prepare is shared by the tasks on a graph, for as long as the graph lives.
  private final Map<Graph, SpanningForest> forests =
      Collections.synchronizedMap(new WeakHashMap<>());
  private final Map<Graph, SeedChooser> namedSeeds =
      Collections.synchronizedMap(new WeakHashMap<>());

  public SirStudy(Settings source) {
    this.source = source;
    settings = SirSettings.of(source);
    results = new SirResults(settings);
    systems = EpidemicSystem.Cache.onWholeNetwork(settings.model().asSir());
  }

  @Override
  public Analysis<List<SeedingFindings>> analyse(NetworkProfile network) {
    return Analysis.of(
        records ->
            plans(network, records).flatMap(plan -> plan.estimate(records).stream()).toList(),
        (found, records) -> plan(network, found, records));
  }

  private Round plan(NetworkProfile network, List<SeedingFindings> found, Records records) {
    List<Round> rounds = plans(network, records).map(plan -> plan.plan(found, records)).toList();
    return rounds.isEmpty()
        ? Round.of(Stream.of(RateSurvey.task(network)), 0)
        : Round.together(rounds);
  }

  /** One for each seeding, once the rates are known. */
  private Stream<SeedingPlan> plans(NetworkProfile network, Records records) {
    Optional<RateSurvey> rates = RateSurvey.of(network, settings.model(), records);
    return settings.seedings().stream()
        .flatMap(
            seeding ->
                rates.map(known -> new SeedingPlan(settings, network, known, seeding)).stream());
  }

  @Override
  public Job start(Task task, Graph graph, NetworkProfile network, RandomStream random) {
    Rates rates = new Rates(settings.model(), graph);
    boolean named = settings.seedings().get(0) instanceof Seeding.Named;
    return switch (task.kind()) {
      case RateSurvey.KIND -> RateSurvey.job(rates);
      case NodeLabels.KIND -> NodeLabels.job(graph);
      case RankingTrials.KIND -> RankingTrials.job(task, rates, seeds(task, graph), named, random);
      case SirTrials.COURSE ->
          SirTrials.courseJob(task, systems.on(graph), seeds(task, graph), random);
      case OutbreakRuns.KIND ->
          SirTrials.outbreakJob(task, systems.on(graph), seeds(task, graph), random);
      default -> SirTrials.scanJob(task, rates, forest(graph), seeds(task, graph), random);
    };
  }

  private SpanningForest forest(Graph graph) {
    return forests.computeIfAbsent(graph, SpanningForest::new);
  }

  private SeedChooser seeds(Task task, Graph graph) {
    if (settings.seedings().get(0) instanceof Seeding.Named named) {
      return namedSeeds.computeIfAbsent(graph, unused -> named.find(graph));
    }
    int count = SirTrials.seeds(task);
    int candidates = graph.nodes() - graph.immune();
    if (count > candidates) {
      throw source.invalid(
          source.isSet(Seeding.COUNT) ? Seeding.COUNT : Seeding.FRACTION,
          "asks for %s, and the network has %s%s; lower it"
              .formatted(
                  Formats.count(count, "seed"),
                  Formats.count(candidates, "node"),
                  graph.immune() > 0 ? " without immunity" : ""));
    }
    return SeedChooser.random(count, candidates);
  }

  @Override
  public Results results(List<List<SeedingFindings>> findings) {
    return results.of(findings.stream().flatMap(List::stream).toList());
  }

  @Override
  public long taskBytes(long nodes, long edges) {
    return Math.max(
        OnePassSir.bytes(nodes, edges),
        settings.ranksNodes() ? RankingTrials.taskBytes(nodes, edges) : 0);
  }

  @Override
  public long ledgerBytes(long nodes, long edges) {
    return SirMemory.bytes(settings, nodes);
  }

  @Override
  public Set<String> adjustableSettings() {
    return SirSettings.ADJUSTABLE;
  }

  @Override
  public String workUnit() {
    return "trials";
  }

  @Override
  public MethodsText methods() {
    return SirMethods.of(source, settings);
  }
}
