package endemic.study.sis.predict;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.results.Figure;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.results.Table;
import endemic.results.TableBuilder;
import endemic.results.Threshold;
import endemic.settings.Settings;
import endemic.study.Analysis;
import endemic.study.Job;
import endemic.study.Measurements;
import endemic.study.MethodsText;
import endemic.study.NetworkProfile;
import endemic.study.NetworkTables;
import endemic.study.Round;
import endemic.study.Study;
import endemic.study.Task;
import endemic.theory.TheoryResult;
import endemic.theory.meanfield.MeanFieldThresholds;
import endemic.theory.meanfield.WeiWang;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

  private record Row(PredictedValues forecast, double lambda) {
    /** NaN where Wei and Wang's theory gives none. */
    double weiWang(Function<WeiWang, TheoryResult<Double>> quantity) {
      return forecast.weiWang().flatMap(quantity).value().orElse(Double.NaN);
    }

    /** The Θ to which shapes are scaled: that of their Eq. 6, or else of the HMF. */
    double theta(TheorySettings theory) {
      return forecast
          .weiWang(lambda)
          .filter(unused -> theory.includes(OptionalTheory.WEI_WANG))
          .orElseGet(() -> forecast.hmf(lambda))
          .theta();
    }
  }

  private record DegreeRow(Row site, int run, List<double[]> densities) {}

  public SisTheory(Settings settings) {
    grid = InfectionRates.gridOrAuto(settings);
    theory = TheorySettings.alone(settings);
    series = new FiniteSize(settings);
  }

  private List<Double> lambdas(NetworkProfile network) {
    if (grid.isPresent() || network.edges() == 0) {
      return grid.orElse(List.of());
    }
    double last = AUTO_REACH * MeanFieldThresholds.hmf(network.degrees());
    return IntStream.iterate(InfectionRates.lowestRung(network.degrees()), rung -> rung + 1)
        .mapToObj(InfectionRates::rung)
        .takeWhile(lambda -> lambda <= last)
        .toList();
  }

  @Override
  public Analysis<PredictedValues> analyse(NetworkProfile network) {
    PredictionPlan predictions = new PredictionPlan(network, theory);
    predictions.requestSteadyStates(lambdas(network));
    return new Analysis<>() {
      @Override
      public Round next(Measurements completed) {
        predictions.take(completed);
        return predictions.alongside(Round.END);
      }

      @Override
      public PredictedValues findings() {
        return predictions.forecast();
      }
    };
  }

  @Override
  public Job start(Task task, Graph graph, NetworkProfile network, RandomStream random) {
    return TheoryTask.job(task, graph);
  }

  @Override
  public Results results(List<PredictedValues> findings) {
    ResultsBuilder builder = new ResultsBuilder();
    builder.add(points(findings));
    builder.add(degrees(findings));
    builder.addThresholds(
        Threshold.withAverages(
            findings.stream().flatMap(forecast -> forecast.thresholds().stream()).toList()));
    findings.forEach(forecast -> forecast.warnings().forEach(builder::warn));
    DomainResults.addExponents(builder, theory);
    if (theory.includes(OptionalTheory.LEE_SHIM_NOH)) {
      theory
          .chainLength()
          .ifPresent(
              length ->
                  builder.add(
                      DomainResults.chains(findings, star -> lambdas(star.network()), length)));
    }
    if (!findings.isEmpty()) {
      builder.add(figure(findings.get(findings.size() - 1)));
    }
    series.addTo(
        builder,
        findings.stream()
            .map(forecast -> new FiniteSize.Member(forecast.network(), forecast.thresholds()))
            .toList());
    return builder.results();
  }

  private Stream<Row> rows(List<PredictedValues> findings) {
    return findings.stream()
        .flatMap(
            forecast ->
                lambdas(forecast.network()).stream().map(lambda -> new Row(forecast, lambda)));
  }

  private Table points(List<PredictedValues> findings) {
    TableBuilder<Row> sheet =
        NetworkTables.<Row>byNetwork("points", row -> row.forecast().network())
            .column("lambda", Row::lambda);
    SteadyPrevalence.of(theory)
        .forEach(
            curve ->
                sheet.column(curve.column(), row -> curve.value(row.forecast(), row.lambda())));
    if (theory.includes(OptionalTheory.WEI_WANG)) {
      sheet
          .column(
              "crossover_degree",
              row ->
                  row.weiWang(of -> TheoryResult.of(of.crossoverDegree(row.lambda(), theory.a()))))
          .column("earlier_exponent", row -> row.weiWang(of -> of.earlierExponent(row.lambda())));
    }
    return sheet.table(() -> rows(findings));
  }

  private Table degrees(List<PredictedValues> findings) {
    List<SteadyDensities> steady = SteadyDensities.of(theory);
    TableBuilder<DegreeRow> sheet =
        NetworkTables.<DegreeRow>byNetwork("degrees", row -> row.site().forecast().network())
            .column("lambda", row -> row.site().lambda())
            .column("degree", row -> row.site().forecast().network().degrees().degree(row.run()))
            .column("count", row -> row.site().forecast().network().degrees().count(row.run()));
    IntStream.range(0, steady.size())
        .forEach(
            i -> sheet.column(steady.get(i).column(), row -> row.densities().get(i)[row.run()]));
    return sheet.table(() -> rows(findings).flatMap(site -> degreeRows(site, steady)));
  }

  private Stream<DegreeRow> degreeRows(Row site, List<SteadyDensities> steady) {
    double theta = site.theta(theory);
    List<double[]> densities =
        steady.stream()
            .map(formula -> formula.values(site.forecast(), site.lambda(), theta))
            .toList();
    int runs = site.forecast().network().degrees().runs();
    return IntStream.rangeClosed(1, runs).mapToObj(i -> new DegreeRow(site, runs - i, densities));
  }

  private Figure figure(PredictedValues forecast) {
    return new Figure(
        "prevalence",
        "The steady density of infected nodes in each theory, for "
            + forecast.network().name()
            + ".",
        Figure.Axis.log("infection rate λ"),
        Figure.Axis.log("prevalence ρ"),
        SteadyPrevalence.of(theory).stream()
            .map(curve -> curve.line(forecast, lambdas(forecast.network())))
            .toList());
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
        "Thresholds and steady states of the SIS process, with recovery rate 1 and infection rate λ per edge, were computed"
            + " from the network's own degrees and adjacency matrix. Nothing was simulated.",
        List.of(SisReferences.WEI_WANG, SisReferences.LEE_SHIM_NOH, SisReferences.CASTELLANO));
  }
}
