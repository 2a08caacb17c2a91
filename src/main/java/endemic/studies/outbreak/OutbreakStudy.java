package endemic.studies.outbreak;

import endemic.engine.ArcTable;
import endemic.engine.general.Epidemic;
import endemic.engine.general.EpidemicSystem;
import endemic.graph.Graph;
import endemic.model.Model;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.settings.Settings;
import endemic.study.Analysis;
import endemic.study.Job;
import endemic.study.MethodsText;
import endemic.study.ModelSettings;
import endemic.study.NetworkProfile;
import endemic.study.Study;
import endemic.study.Task;
import endemic.support.Formats;
import endemic.theory.meanfield.ReproductionNumber;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Single outbreaks of any model, with interventions: how often they take off, how large they get,
 * and how they run.
 */
public final class OutbreakStudy implements Study<List<RateFindings>> {
  private final Settings source;
  private final OutbreakSettings settings;
  private final EpidemicSystem.Cache systems;
  private final Map<Graph, Start.Seeds> seeds = Collections.synchronizedMap(new WeakHashMap<>());

  public OutbreakStudy(Settings source) {
    this.source = source;
    settings = OutbreakSettings.of(source);
    systems = EpidemicSystem.Cache.onWholeNetwork(settings.model());
  }

  @Override
  public Analysis<List<RateFindings>> analyse(NetworkProfile network) {
    OutbreakAnalysis analysis = new OutbreakAnalysis(settings, network);
    return Analysis.of(analysis::estimate, (found, records) -> analysis.plan(records));
  }

  @Override
  public Job start(Task task, Graph graph, NetworkProfile network, RandomStream random) {
    EpidemicSystem system = systems.on(graph);
    if (task.kind().equals(OutbreakRuns.KIND)) {
      Start start = settings.start();
      Start.Seeds first = seeds.computeIfAbsent(graph, start::on);
      return new OutbreakJob(task, system, first, start.time(system.period(), random), random);
    }
    return records -> {
      // R₀ belongs to the disease, so immunization must not change the λ that goes with it.
      Graph susceptible =
          graph.immune() == 0 ? graph : Networks.beforeImmunization(source, task.network());
      ReproductionNumber number = new ReproductionNumber(settings.model(), susceptible);
      double r0 = task.parameter(1);
      double lambda = r0 > 0 ? rounded(lambdaOf(r0, number)) : task.parameter(0);
      records.accept(new double[] {lambda, r0 > 0 ? r0 : rounded(number.at(lambda))});
      return 0;
    };
  }

  private double lambdaOf(double r0, ReproductionNumber number) {
    if (r0 >= number.highest() || r0 <= number.at(0)) {
      String range =
          Formats.significant(number.at(0), 3) + " and " + Formats.significant(number.highest(), 3);
      throw source.invalid(
          OutbreakSettings.R0,
          "asks for %s, and on this network every λ gives between %s; choose a value in between"
              .formatted(Formats.cell(r0), range));
    }
    return number.lambdaOf(r0);
  }

  private static double rounded(double value) {
    return Double.parseDouble(Formats.significant(value, 4));
  }

  @Override
  public Results results(List<List<RateFindings>> findings) {
    ResultsBuilder results = new ResultsBuilder();
    List<RateFindings> all = findings.stream().flatMap(List::stream).toList();
    new OutbreakTables(settings, all).addTo(results);
    OutbreakFigures.addTo(results, settings.scenario(), all);
    return results.build();
  }

  /**
   * The engine, a mark for each node, and the lists of an outbreak that reaches all, with a copy
   * while they are saved.
   */
  @Override
  public long taskBytes(long nodes, long edges) {
    return (Epidemic.BYTES_PER_NODE + Character.BYTES + 40) * nodes;
  }

  @Override
  public long networkBytes(long nodes, long edges) {
    return ModelSettings.hasOwnRates(source) ? 2 * ArcTable.bytes(nodes, edges) : 0;
  }

  @Override
  public long ledgerBytes(long nodes, long edges) {
    return settings.rates().size()
        * (OutbreakRuns.ledgerBytes(
                settings.runs(), settings.points(), settings.scenario().disease().states().size())
            + 150L * OutbreakJob.TRACED_RUNS * Math.min(nodes, OutbreakJob.TRACED_INFECTIONS));
  }

  @Override
  public Set<String> adjustableSettings() {
    return Set.of(OutbreakSettings.RUNS, OutbreakSettings.R0);
  }

  @Override
  public String workUnit() {
    return "events";
  }

  @Override
  public MethodsText methods() {
    return new MethodsText(
        "Outbreaks",
        ModelSettings.describe(source, Model.Family.SIR)
            + " was simulated exactly in continuous time, "
            + Formats.count(settings.runs())
            + " times for each network and λ, "
            + (settings.scenario().mustEnd() ? "until nobody was infected." : "up to a fixed time.")
            + " An outbreak was major if its size lay above the gap that parts the large sizes from the small ones, or without such a gap above N^(2/3) and twice the seeds. Medians and bands are those of the major outbreaks at each time."
            + (ReproductionNumber.isDefined(settings.scenario())
                ? " R_0 is the mean number of further nodes that a case of the first generation would infect after a random index case, were there no loops, no immunization and no interventions."
                : "")
            + " Errors are one standard error over independent runs.",
        List.of(
            "I. Z. Kiss, J. C. Miller and P. L. Simon, Mathematics of Epidemics on Networks (Springer, 2017)."));
  }
}
