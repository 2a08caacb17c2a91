package endemic.study.sis;

import endemic.results.Figure;
import endemic.results.ResultsBuilder;
import endemic.results.Table;
import endemic.results.TableBuilder;
import endemic.results.Threshold;
import endemic.stats.Estimate;
import endemic.study.NetworkProfile;
import endemic.study.NetworkTables;
import endemic.study.sis.points.MeasuredPoint;
import endemic.study.sis.predict.SteadyPrevalence;
import endemic.study.sis.predict.TheorySettings;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables, warnings and figures of {@code sis-scan}. */
final class ScanResults {
  private record Row(ScanFindings found, MeasuredPoint point) {}

  private ScanResults() {}

  static void addTo(ResultsBuilder builder, List<ScanFindings> findings, TheorySettings theory) {
    builder.add(points(findings, theory));
    builder.addThresholds(
        Threshold.withAverages(
            findings.stream().flatMap(found -> found.thresholds().stream()).toList()));
    findings.forEach(found -> warnings(found).forEach(builder::warn));
    figures(findings, theory).forEach(builder::add);
    SearchResults.addTo(builder, findings);
  }

  private static Estimate rho(ScanFindings found, MeasuredPoint point) {
    return point.infected().mean().times(1.0 / found.network().nodes());
  }

  private static Table points(List<ScanFindings> findings, TheorySettings theory) {
    TableBuilder<Row> sheet =
        NetworkTables.<Row>byNetwork("points", row -> row.found().network())
            .column("lambda", row -> row.point().lambda())
            .estimate("rho", row -> rho(row.found(), row.point()))
            .estimate("chi", row -> row.point().chi())
            .column("autocorrelation_time", row -> row.point().infected().autocorrelationTime())
            .column(
                "effective_samples", row -> Math.floor(row.point().infected().effectiveSamples()))
            .column("replicas", row -> row.point().replicas())
            .column("relaxation_time", row -> row.point().relaxationTime())
            .column("sampling_time", row -> row.point().samplingTime())
            .column("note", row -> String.join("; ", row.point().doubts()));
    for (SteadyPrevalence curve : SteadyPrevalence.of(theory)) {
      sheet.column(
          curve.column(), row -> curve.value(row.found().forecast(), row.point().lambda()));
    }
    return sheet.table(
        () ->
            findings.stream()
                .flatMap(found -> found.points().stream().map(point -> new Row(found, point))));
  }

  private static List<String> warnings(ScanFindings found) {
    NetworkProfile network = found.network();
    List<String> warnings = new ArrayList<>(found.forecast().warnings());
    if (network.components() > 1 && network.largestComponent() < 0.999 * network.nodes()) {
      warnings.add(
          "%s: the network is disconnected. The epidemic runs on the largest component, of %s, and ρ counts all nodes; network.component = largest drops the rest."
              .formatted(network.name(), Formats.count(network.largestComponent(), "node")));
    }
    found.peaks().stream()
        .filter(peak -> !peak.note().isEmpty())
        .forEach(
            peak ->
                warnings.add(network.name() + ", " + peak.quantity() + ": " + peak.note() + "."));
    if (found.pooled()) {
      return warnings; // no point of such a search has to stand alone
    }
    Map<String, Long> doubts =
        found.points().stream()
            .flatMap(point -> point.doubts().stream())
            .collect(
                Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
    doubts.forEach(
        (doubt, count) ->
            warnings.add(
                "%s: %s at %d of %d values of λ; see the note column of points.csv."
                    .formatted(network.name(), doubt, count, found.points().size())));
    return warnings;
  }

  private static List<Figure> figures(List<ScanFindings> findings, TheorySettings theory) {
    List<Figure.Series> prevalence = series(findings, ScanResults::rho);
    List<Figure.Series> chi = series(findings, (found, point) -> point.chi());
    prevalence.addAll(SearchResults.prevalenceLines(findings));
    chi.addAll(SearchResults.chiLines(findings));
    if (findings.size() == 1) {
      ScanFindings found = findings.get(0);
      List<Double> lambdas = found.drawnPoints().stream().map(MeasuredPoint::lambda).toList();
      SteadyPrevalence.of(theory)
          .forEach(curve -> prevalence.add(curve.line(found.forecast(), lambdas)));
      Stream.concat(
              found.peaks().stream().limit(1), found.forecast().thresholds().stream().limit(3))
          .filter(row -> row.value().isKnown())
          .forEach(
              row ->
                  chi.add(
                      Figure.Series.mark(
                          row.measured() ? "λ_c" : row.quantity().toUpperCase(Locale.ROOT),
                          row.value().value())));
    }
    Figure.Axis lambda = Figure.Axis.linear("infection rate λ");
    return List.of(
        new Figure(
            "susceptibility",
            "The susceptibility, whose peak marks the threshold.",
            lambda,
            Figure.Axis.log("susceptibility χ"),
            chi),
        new Figure(
            "prevalence",
            "The quasi-stationary density of infected nodes.",
            lambda,
            Figure.Axis.log("prevalence ρ"),
            prevalence));
  }

  private static List<Figure.Series> series(
      List<ScanFindings> findings, BiFunction<ScanFindings, MeasuredPoint, Estimate> y) {
    List<Figure.Series> series = new ArrayList<>();
    for (ScanFindings found : findings) {
      series.add(
          Figure.Series.points(
              found.network().name(),
              found.drawnPoints().stream().mapToDouble(MeasuredPoint::lambda).toArray(),
              found.drawnPoints().stream().map(point -> y.apply(found, point)).toList()));
    }
    return series;
  }
}
