package endemic.studies.sis;

import endemic.engine.sis.SisSystem;
import endemic.graph.Graph;
import endemic.network.NetworkId;
import endemic.random.RandomStream;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.studies.sis.observe.NodeLabels;
import endemic.studies.sis.points.ChainSpec;
import endemic.studies.sis.points.PointChain;
import endemic.studies.sis.predict.DomainResults;
import endemic.studies.sis.predict.FiniteSize;
import endemic.studies.sis.predict.OptionalTheory;
import endemic.studies.sis.predict.SisReferences;
import endemic.studies.sis.predict.TheorySettings;
import endemic.studies.sis.predict.TheoryTask;
import endemic.studies.sis.search.ExtentChain;
import endemic.studies.sis.setup.ModelNotes;
import endemic.studies.sis.setup.ScanSettings;
import endemic.studies.sis.setup.SisModel;
import endemic.study.Analysis;
import endemic.study.Job;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import endemic.study.Study;
import endemic.study.Task;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The quasi-stationary SIS threshold, as the peak of the susceptibility χ against λ. */
public final class SisScan implements Study<ScanFindings> {
  private static final String SEARCH_METHOD =
      "A survey with imported cases located the peaks, and fresh chains measured each. Smooth functions of ln λ were fitted to them: polynomials to ln(⟨n⟩/χ) and ln(⟨n²⟩/⟨n⟩), n being the number infected, or, where the chains switched seldom, to the rates at which n crosses a ladder of levels. Errors are from a jackknife over stretches of the chains. peaks.csv names the fit and the boundary of each peak; one that is narrower than the error was only bracketed.";

  private static final String POINT_METHOD =
      "Each network and λ had independent chains, counted in points.csv, with jackknife errors over blocks much longer than the autocorrelation time. The maximum is that of a cubic fitted to ln χ against ln λ around the peak. With imported cases, neighbouring rates may share their chains; the error of the maximum allows for their correlation.";

  private static final String SEARCH_AFTER_GRID =
      " Where the given rates did not bracket the peak, further chains searched for it. ";

  private final SisModel model;
  private final ScanSettings settings;
  private final TheorySettings theory;
  private final FiniteSize series;
  private final TicketForecast tickets;

  public SisScan(Settings settings) {
    model = new SisModel(settings, SisSystem.Scope.LARGEST_COMPONENT);
    this.settings = new ScanSettings(settings, model.model());
    theory = TheorySettings.beside(settings);
    series = new FiniteSize(settings);
    tickets = TicketForecast.of(settings, model);
  }

  @Override
  public Analysis<ScanFindings> analyse(NetworkProfile network) {
    return new ScanAnalysis(network, settings, theory);
  }

  /**
   * The chains that only make decisions have streams that follow from the network, and not from the
   * seed.
   */
  @Override
  public RandomStream stream(Task task, NetworkProfile network, long seed) {
    boolean decides =
        task.kind().equals(ExtentChain.KIND)
            || (ChainSpec.isChain(task) && !ChainSpec.of(task).use().followsSeed());
    return decides ? task.on(new NetworkId(0, 1)).stream(network.fingerprint()) : task.stream(seed);
  }

  @Override
  public Job start(Task task, Graph graph, NetworkProfile network, RandomStream random) {
    return switch (task.kind()) {
      case PointChain.TIMED, PointChain.COUNTED ->
          new PointChain(task, model.on(graph), network, random);
      case ExtentChain.KIND -> new ExtentChain(task, model.on(graph), network, random);
      case NodeLabels.KIND -> NodeLabels.job(graph);
      default -> TheoryTask.job(task, graph, model.model());
    };
  }

  @Override
  public Results results(List<ScanFindings> findings) {
    ResultsBuilder results = new ResultsBuilder();
    ScanResults.addTo(results, findings, settings, theory);
    settings
        .grid()
        .ifPresent(
            grid -> ScanConclusions.addTo(results, findings, grid, settings.showsMultiples()));
    new ObservedResults(results, findings, theory).add(settings.observables());
    if (settings.ranksNodes()) {
      ScanRanking.addTo(results, findings);
    }
    if (theory.includes(OptionalTheory.WEI_WANG)) {
      ReinfectionResults.addTo(
          results,
          findings.stream().flatMap(found -> found.atThreshold().reinfection().stream()).toList());
    }
    DomainResults.addExponents(results, theory);
    boolean mixed = ScanResults.areMixed(findings);
    series.addTo(
        results,
        findings.stream()
            .map(
                found ->
                    new FiniteSize.Member(
                        found.network(),
                        mixed ? found.thresholdsWithImports() : found.thresholds()))
            .toList(),
        mixed ? List.of(Threshold.WITH_IMPORTS, ScanResults.MIXED) : List.of());
    CriticalExponents.addTo(results, findings);
    return results.build();
  }

  @Override
  public long taskBytes(long nodes, long edges) {
    return Math.max(memory(nodes, edges).taskBytes(), theory.steadyStateBytes(nodes));
  }

  @Override
  public long networkBytes(long nodes, long edges) {
    return model.networkBytes(nodes, edges)
        + Math.max(
            memory(nodes, edges).networkBytes(), theory.networkBytesBesideSteadyStates(nodes));
  }

  @Override
  public long ledgerBytes(long nodes, long edges) {
    ScanMemory memory = memory(nodes, edges);
    return memory.ledgerBytes() + theory.ledgerBytes(nodes, memory.points());
  }

  private ScanMemory memory(long nodes, long edges) {
    return new ScanMemory(settings, model, tickets, nodes, edges);
  }

  @Override
  public Set<String> adjustableSettings() {
    Set<String> keys =
        new HashSet<>(
            Set.of(
                "sis.boundary",
                "sis.sampling-time",
                "sis.point-error",
                "sis.max-steps",
                "sis.threshold-sampling",
                "sis.shift-exponent",
                "rank-nodes",
                "theory"));
    if (settings.grid().isEmpty()) {
      // On a given grid other observables would mean starting every chain again.
      keys.add("sis.observe");
    }
    return keys;
  }

  @Override
  public String workUnit() {
    return "flips";
  }

  @Override
  public MethodsText methods() {
    String text =
        model.description()
            + " was simulated exactly in continuous time, with the "
            + settings
                .boundary()
                .map(named -> Settings.word(named) + " boundary.")
                .orElse(
                    "reflecting boundary where its chains mix, and otherwise with cases imported to random nodes at a small constant rate.")
            + (model.hasOwnRates() ? ModelNotes.STRONG_COMPONENT : "")
            + (model.model().latencyRate().isPresent()
                ? " The density ρ counts the exposed and the infectious."
                : "")
            + (model.model().hasTimedContacts()
                ? " The record of contacts was repeated, and means are over whole periods. The variance of ρ is that at equal phase, from pairs of independent chains, so the rhythm of the contacts does not count in it."
                : "")
            + " The susceptibility χ = N(⟨ρ²⟩ − ⟨ρ⟩²)/⟨ρ⟩ was formed from time-weighted moments, and the threshold is the λ at which it peaks. "
            + method()
            + " Errors are one standard error.";
    return new MethodsText(
        "Quasi-stationary SIS threshold",
        text,
        List.of(
            SisReferences.WEI_WANG,
            "P. Van Mieghem and E. Cator, Epidemics in networks with nodal self-infection and the epidemic threshold, Phys. Rev. E 86, 016116 (2012).",
            "H. Flyvbjerg and H. G. Petersen, Error estimates on averages of correlated data, J. Chem. Phys. 91, 461 (1989)."));
  }

  private String method() {
    if (settings.grid().isEmpty()) {
      return SEARCH_METHOD;
    }
    return settings.searches() ? POINT_METHOD + SEARCH_AFTER_GRID + SEARCH_METHOD : POINT_METHOD;
  }
}
