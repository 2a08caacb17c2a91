package endemic.studies.sis;

import endemic.estimate.Estimate;
import endemic.results.ResultsBuilder;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.predict.SteadyPrevalence;
import endemic.studies.sis.predict.TheorySettings;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.Curves;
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
  private ScanResults() {}

  /** With {@code multiples}, each λ is also given over the threshold. */
  static void addTo(
      ResultsBuilder results,
      List<ScanFindings> findings,
      TheorySettings theory,
      boolean multiples) {
    addPoints(results, findings, theory, multiples);
    results.addAveraged(findings, ScanFindings::thresholds);
    findings.forEach(found -> warnings(found).forEach(results::warn));
    ScanFigures.addTo(results, findings, theory);
    SearchResults.addTo(results, findings);
  }

  static Estimate rho(Curves.Row<ScanFindings, MeasuredPoint> row) {
    return row.point().infected().mean().times(1.0 / row.found().network().nodes());
  }

  private static void addPoints(
      ResultsBuilder results,
      List<ScanFindings> findings,
      TheorySettings theory,
      boolean multiples) {
    var table =
        Curves.byNetwork(findings, found -> found.points().stream())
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
            .column("note", row -> String.join("; ", row.point().doubts()));
    if (multiples) {
      table.estimate(
          ThresholdMultiple.COLUMN,
          row -> ThresholdMultiple.of(row.point().lambda(), row.found().threshold()));
    }
    for (SteadyPrevalence curve : SteadyPrevalence.of(theory)) {
      table.column(
          curve.column(), row -> curve.value(row.found().predicted(), row.point().lambda()));
    }
  }

  private static List<String> warnings(ScanFindings found) {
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
}
