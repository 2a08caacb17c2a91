package endemic.studies.sis;

import endemic.estimate.Estimate;
import endemic.results.ResultsBuilder;
import endemic.results.TableBuilder;
import endemic.settings.Settings;
import endemic.studies.sis.search.ActivityExtent;
import endemic.studies.sis.search.SurveyCurve;
import endemic.studies.sis.search.ThresholdSearch;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.Curves;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The tables that a search adds: {@code survey.csv}, {@code peaks.csv}, and the fits as {@code
 * curve.csv}.
 */
final class SearchResults {
  private static final int CURVE_ROWS = 21;

  /** One peak of one network. */
  private record Found(ScanFindings scan, ThresholdSearch search, ThresholdSearch.Finding peak)
      implements NetworkFindings {
    @Override
    public NetworkProfile network() {
      return scan.network();
    }

    String quantity() {
      return ThresholdRows.quantity(search, peak);
    }

    double top() {
      return peak.estimate().frame().top();
    }
  }

  private SearchResults() {}

  static void addTo(ResultsBuilder results, List<ScanFindings> findings) {
    if (findings.stream().allMatch(found -> found.search().isEmpty())) {
      return;
    }
    addCurve(
        Curves.byNetwork(findings, found -> found.survey().rows().stream())
            .addTable(results, "survey"));
    List<Found> peaks =
        findings.stream()
            .flatMap(
                scan ->
                    scan.search().stream()
                        .flatMap(
                            search ->
                                search.peaks().stream().map(peak -> new Found(scan, search, peak))))
            .toList();
    Curves.addTable(results, "peaks", peaks)
        .column("quantity", Found::quantity)
        .estimate("lambda", row -> row.peak.estimate().lambda())
        .estimate(
            "chi", row -> row.peak.fit().map(fit -> fit.chi(row.top())).orElse(Estimate.UNKNOWN))
        .estimate(
            "rho",
            row ->
                row.peak.fit().isEmpty()
                    ? Estimate.UNKNOWN
                    : row.peak.mean().times(1.0 / row.network().nodes()))
        .column(
            "relative_width",
            row -> row.peak.fit().map(fit -> fit.width(row.top())).orElse(Double.NaN))
        .column(
            "method",
            row ->
                row.peak.estimate().lambda().isKnown()
                    ? Settings.word(row.peak.estimate().method())
                    : "unresolved")
        .column("extent", row -> Settings.word(row.peak.kind()))
        .column(
            "centre",
            row ->
                row.peak.kind() == ActivityExtent.Kind.NETWORK_WIDE
                    ? ""
                    : row.peak.extent().centreLabel())
        .column("boundary", row -> row.scan.boundaryName());
    addCurve(
        Curves.byNetwork(peaks, found -> fitted(found.peak).stream())
            .addTable(results, "curve")
            .column("quantity", row -> row.found().quantity()));
  }

  private static <F extends NetworkFindings> void addCurve(
      TableBuilder<Curves.Row<F, SurveyCurve.Row>> table) {
    table
        .column("lambda", row -> row.point().lambda())
        .estimate("rho", row -> row.point().mean().times(1.0 / row.found().network().nodes()))
        .estimate("chi", row -> row.point().chi());
  }

  /** The fit of a peak across its chains, if it has one. */
  static List<SurveyCurve.Row> fitted(ThresholdSearch.Finding peak) {
    return peak.fit().stream()
        .flatMap(
            fit ->
                IntStream.range(0, CURVE_ROWS)
                    .mapToDouble(
                        row -> fit.low() + (fit.high() - fit.low()) * row / (CURVE_ROWS - 1))
                    .mapToObj(x -> new SurveyCurve.Row(x, fit.mean(x), fit.chi(x))))
        .toList();
  }
}
