package endemic.studies.sis.predict;

import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.results.Figure.Axis;
import endemic.results.FigureBuilder;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.settings.Settings;
import endemic.study.Analysis;
import endemic.study.Job;
import endemic.study.MethodsText;
import endemic.study.ModelSettings;
import endemic.study.NetworkProfile;
import endemic.study.Round;
import endemic.study.Study;
import endemic.study.Task;
import endemic.study.toolkit.Curves;
import endemic.study.toolkit.InfectionRates;
import endemic.theory.meanfield.DegreeDensities;
import endemic.theory.meanfield.MeanFieldThresholds;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The thresholds and steady states that the theories predict for a network, with no simulation. */
public final class SisTheory implements Study<PredictedValues> {
  /**
   * {@code lambda = auto} takes four values per doubling, up to so many times the HMF threshold.
   */
  private static final double AUTO_REACH = 4;

  /** The values that this typically comes to. */
  private static final int AUTO_POINTS = 14;

  private final Optional<List<Double>> grid;
  private final TheorySettings theory;
  private final FiniteSize series;

  private record DegreeRow(double lambda, SteadyDensities.Row of) {}

  public SisTheory(Settings settings) {
    ModelSettings.requireBuiltIn(
        settings, "`endemic network info` gives the QMF threshold of any model");
    grid = InfectionRates.gridOrAuto(settings);
    theory = TheorySettings.alone(settings);
    series = new FiniteSize(settings);
  }

  /** With uneven rates the ladder is laid around the QMF threshold, once that is known. */
  private List<Double> grid(PredictedValues found) {
    Degrees degrees = found.network().degrees();
    if (grid.isPresent() || degrees.max() == 0) {
      return grid.orElse(List.of());
    }
    if (found.hasEqualRates()) {
      return ladder(
          InfectionRates.lowestRung(degrees),
          AUTO_REACH * MeanFieldThresholds.hmf(degrees),
          theory.recoveryRate());
    }
    return found
        .record(found.thresholdsTask())
        .filter(thresholds -> Double.isFinite(thresholds[0]))
        .map(thresholds -> ladder(-1, 2 * AUTO_REACH, thresholds[0] * theory.recoveryRate()))
        .orElse(List.of());
  }

  private static List<Double> ladder(int firstRung, double last, double unit) {
    return IntStream.iterate(firstRung, rung -> rung + 1)
        .mapToObj(InfectionRates::rung)
        .takeWhile(lambda -> lambda <= last)
        .map(lambda -> lambda * unit)
        .toList();
  }

  @Override
  public Analysis<PredictedValues> analyse(NetworkProfile network) {
    PredictionPlan predictions = PredictionPlan.ofWholeNetwork(network, theory);
    return Analysis.of(
        predictions::estimate,
        (found, records) ->
            predictions.alongside(Round.END, predictions.steadyStates(grid(found))));
  }

  @Override
  public Job start(Task task, Graph graph, NetworkProfile network, RandomStream random) {
    return TheoryTask.job(task, graph, theory.model());
  }

  @Override
  public Results results(List<PredictedValues> findings) {
    ResultsBuilder results = new ResultsBuilder();
    addPoints(results, findings);
    addDegrees(results, findings);
    PredictedValues.addTo(results, findings);
    DomainResults.addExponents(results, theory);
    if (theory.predictsChains()) {
      DomainResults.addChains(results, findings, this::lambdas);
    }
    if (!findings.isEmpty()) {
      addFigure(results, findings.get(findings.size() - 1));
    }
    series.addTo(
        results,
        findings.stream()
            .map(found -> new FiniteSize.Member(found.network(), found.thresholds()))
            .toList());
    return results.build();
  }

  private Stream<Double> lambdas(PredictedValues found) {
    return grid(found).stream();
  }

  private void addPoints(ResultsBuilder results, List<PredictedValues> findings) {
    var table =
        Curves.byNetwork(findings, this::lambdas)
            .addTable(results, "points")
            .column("lambda", Curves.Row::point);
    for (SteadyPrevalence curve : SteadyPrevalence.of(theory)) {
      table.column(curve.column(), row -> curve.value(row.found(), row.point()));
    }
    if (theory.includes(OptionalTheory.WEI_WANG)) {
      table
          .column("crossover_degree", row -> crossoverDegree(row.found(), row.point()))
          .column("earlier_exponent", row -> earlierExponent(row.found(), row.point()));
    }
  }

  private static double crossoverDegree(PredictedValues found, double lambda) {
    return found.weiWang().number(of -> of.crossoverDegree(found.reduced(lambda), found.a()));
  }

  private static double earlierExponent(PredictedValues found, double lambda) {
    return found.weiWang().flatMap(of -> of.earlierExponent(found.reduced(lambda))).number(x -> x);
  }

  private void addDegrees(ResultsBuilder results, List<PredictedValues> findings) {
    var table =
        Curves.byNetwork(findings, found -> lambdas(found).flatMap(at -> degreeRows(found, at)))
            .addTable(results, "degrees")
            .column("lambda", row -> row.point().lambda)
            .column("degree", row -> row.point().of.degree())
            .column("count", row -> row.point().of.count());
    SteadyDensities.of(theory).forEach(one -> one.addColumn(table, row -> row.point().of));
  }

  /** Shapes are scaled to the Θ of Wei and Wang's Eq. 6, or else to that of the HMF. */
  private Stream<DegreeRow> degreeRows(PredictedValues found, double lambda) {
    double theta =
        found
            .weiWang(lambda)
            .filter(unused -> theory.includes(OptionalTheory.WEI_WANG))
            .or(() -> found.hmf(lambda))
            .map(DegreeDensities::theta)
            .orElse(Double.NaN);
    return SteadyDensities.rows(found, lambda, theta).map(row -> new DegreeRow(lambda, row));
  }

  private void addFigure(ResultsBuilder results, PredictedValues found) {
    String caption =
        "The steady density of infected nodes in each theory, for " + found.label() + ".";
    FigureBuilder figure =
        results.figure(
            "prevalence", caption, Axis.log("infection rate λ"), Axis.log("prevalence ρ"));
    SteadyPrevalence.of(theory).forEach(curve -> figure.add(curve.line(found, grid(found))));
  }

  @Override
  public long taskBytes(long nodes, long edges) {
    return theory.steadyStateBytes(nodes);
  }

  @Override
  public long networkBytes(long nodes, long edges) {
    return theory.networkBytesBesideSteadyStates(nodes);
  }

  @Override
  public long ledgerBytes(long nodes, long edges) {
    return theory.ledgerBytes(nodes, grid.map(List::size).orElse(AUTO_POINTS));
  }

  @Override
  public Set<String> adjustableSettings() {
    return Set.of("theory", "sis");
  }

  @Override
  public String workUnit() {
    return "flips";
  }

  @Override
  public MethodsText methods() {
    return new MethodsText(
        "SIS theory",
        "Thresholds and steady states at the infection rate λ were computed from the network's own degrees, in the heterogeneous mean field (HMF),"
            + " and from its matrix of rates, in the quenched mean field (QMF). Nothing was simulated.",
        List.of(SisReferences.WEI_WANG, SisReferences.LEE_SHIM_NOH, SisReferences.CASTELLANO));
  }
}
