package endemic.studies.sis;

import endemic.estimate.Estimate;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.predict.SteadyPrevalence;
import endemic.studies.sis.predict.TheorySettings;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.Curves;
import endemic.study.toolkit.Ensemble;
import endemic.study.toolkit.ThresholdMultiple;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The tables and warnings of {@code sis-scan}. */
final class ScanResults {
  /** Qualifies a mean or a limit over networks of which only some have needed imported cases. */
  static final String MIXED =
      "networks that mix count with their survey's rougher value; sis.boundary = imported-cases measures all to the target";

  private ScanResults() {}

  static void addTo(
      ResultsBuilder results,
      List<ScanFindings> findings,
      ScanSettings settings,
      TheorySettings theory) {
    addPoints(results, findings, settings, theory);
    Ensemble.bySize(findings).forEach(size -> addThresholds(results, size.members()));
    findings.forEach(found -> warnings(found, settings).forEach(results::warn));
    ScanFigures.addTo(results, findings, settings, theory);
    SearchResults.addTo(results, findings);
  }

  /** Whether the networks have been measured with more than one boundary. */
  static boolean areMixed(List<ScanFindings> findings) {
    return findings.stream().flatMap(found -> found.boundary().stream()).distinct().count() > 1;
  }

  private static void addThresholds(ResultsBuilder results, List<ScanFindings> size) {
    if (!areMixed(size)) {
      results.addAveraged(size, ScanFindings::thresholds);
      return;
    }
    size.forEach(found -> found.thresholds().forEach(results::add));
    Threshold.withAverages(
            size.stream().flatMap(found -> found.thresholdsWithImports().stream()).toList())
        .stream()
        .filter(row -> row.realization() == Threshold.ALL)
        .forEach(
            row ->
                results.add(row.quantity().equals("lambda_c") ? row.noting(List.of(MIXED)) : row));
  }

  static Estimate rho(Curves.Row<ScanFindings, MeasuredPoint> row) {
    return row.point().infected().mean().times(1.0 / row.found().network().nodes());
  }

  private static void addPoints(
      ResultsBuilder results,
      List<ScanFindings> findings,
      ScanSettings settings,
      TheorySettings theory) {
    var table =
        Curves.byNetwork(findings, found -> found.points().get().stream())
            .addTable(results, "points")
            .column("lambda", row -> row.point().lambda())
            .estimate("rho", ScanResults::rho)
            .estimate("chi", row -> row.point().chi())
            .column("autocorrelation_time", row -> row.point().infected().autocorrelationTime())
            .column(
                "effective_samples", row -> Math.floor(row.point().infected().effectiveSamples()))
            .column("replicas", row -> row.point().replicas())
            .column("relaxation_time", row -> row.point().relaxationTime())
            .column("sampling_time", row -> row.point().samplingTime())
            .column("note", row -> String.join("; ", row.point().doubts()))
            .column("boundary", row -> row.found().boundaryName());
    if (settings.showsMultiples()) {
      table.estimate(
          ThresholdMultiple.COLUMN,
          row -> ThresholdMultiple.of(row.point().lambda(), row.found().threshold()));
    }
    for (SteadyPrevalence curve : SteadyPrevalence.of(theory)) {
      table.column(
          curve.column(), row -> curve.value(row.found().predicted(), row.point().lambda()));
    }
  }

  private static List<String> warnings(ScanFindings found, ScanSettings settings) {
    NetworkProfile network = found.network();
    List<String> warnings = new ArrayList<>(found.predicted().warnings());
    // The note of the threshold tells of a network with directions.
    if (!network.oneWay()
        && network.largestComponent() < 0.999 * (network.nodes() - network.immune())) {
      boolean immunized = network.immune() > 0;
      warnings.add(
          "%s: the network is disconnected%s. The epidemic runs on the largest component, of %s, and ρ counts all nodes%s."
              .formatted(
                  network.name(),
                  immunized ? " without its immunized nodes" : "",
                  Formats.count(network.largestComponent(), "node"),
                  immunized ? "" : "; network.component = largest drops the rest"));
    }
    found.measured().stream()
        .limit(1)
        .filter(peak -> !peak.note().isEmpty())
        .forEach(
            peak ->
                warnings.add(network.name() + ", " + peak.quantity() + ": " + peak.note() + "."));
    if (settings.grid().isEmpty()) {
      return warnings; // no point of such a search has to stand alone
    }
    Map<String, Long> doubts =
        found.points().get().stream()
            .flatMap(point -> point.doubts().stream())
            .collect(
                Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
    doubts.forEach(
        (doubt, count) ->
            warnings.add(
                "%s: %s at %d of %d values of λ; see the note column of points.csv."
                    .formatted(network.name(), doubt, count, found.points().get().size())));
    return warnings;
  }
}
