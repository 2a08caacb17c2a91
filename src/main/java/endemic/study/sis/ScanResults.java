package endemic.study.sis;

import endemic.results.Figure;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.stats.Estimate;
import endemic.study.Survey;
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
  private ScanResults() {}

  static Results of(List<ScanFindings> findings) {
    List<Threshold> thresholds =
        findings.stream()
            .flatMap(found -> Stream.concat(found.peaks().stream(), found.predictions().stream()))
            .toList();
    return new Results(
        List.of(points(findings)),
        Threshold.withAverages(thresholds),
        findings.stream().flatMap(found -> warnings(found).stream()).toList(),
        figures(findings));
  }

  private static Estimate rho(ScanFindings found, Point point) {
    return point.infected().mean().times(1.0 / found.network().nodes());
  }

  private static Table points(List<ScanFindings> findings) {
    Table.Builder table =
        Table.builder(
            "points",
            "nodes",
            "realization",
            "lambda",
            "rho",
            "rho_error",
            "chi",
            "chi_error",
            "autocorrelation_time",
            "effective_samples",
            "replicas",
            "relaxation_time",
            "sampling_time",
            "note");
    for (ScanFindings found : findings) {
      for (Point point : found.points()) {
        table.row(
            found.network().nodes(),
            found.network().realization(),
            point.lambda(),
            rho(found, point),
            point.chi(),
            point.infected().autocorrelationTime(),
            Math.floor(point.infected().effectiveSamples()),
            point.replicas(),
            point.relaxationTime(),
            point.samplingTime(),
            String.join("; ", point.doubts()));
      }
    }
    return table.build();
  }

  private static List<String> warnings(ScanFindings found) {
    Survey network = found.network();
    List<String> warnings = new ArrayList<>();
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

  private static List<Figure> figures(List<ScanFindings> findings) {
    List<Figure.Series> chi = series(findings, (found, point) -> point.chi());
    if (findings.size() == 1) {
      ScanFindings found = findings.get(0);
      Stream.concat(found.peaks().stream().limit(1), found.predictions().stream().limit(3))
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
            series(findings, ScanResults::rho)));
  }

  private static List<Figure.Series> series(
      List<ScanFindings> findings, BiFunction<ScanFindings, Point, Estimate> y) {
    List<Figure.Series> series = new ArrayList<>();
    for (ScanFindings found : findings) {
      series.add(
          Figure.Series.points(
              found.network().name(),
              found.points().stream().mapToDouble(Point::lambda).toArray(),
              found.points().stream().map(point -> y.apply(found, point)).toList()));
    }
    return series;
  }
}
