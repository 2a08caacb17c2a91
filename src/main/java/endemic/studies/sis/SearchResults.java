package endemic.studies.sis;

import endemic.estimate.Estimate;
import endemic.estimate.levels.WindowFit;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.ResultsBuilder;
import endemic.settings.Settings;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.search.LocatedPeak;
import endemic.studies.sis.search.ThresholdSearch;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.Curves;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * What only a search gives: {@code peaks.csv}, and the fitted curves as {@code curve.csv} and as
 * lines.
 */
final class SearchResults {
  /** One peak of one network. */
  private record RankedPeak(NetworkProfile network, int rank, ThresholdSearch.Finding finding)
      implements NetworkFindings {
    String quantity() {
      return ThresholdRows.quantity(rank);
    }

    LocatedPeak peak() {
      return finding.peak();
    }

    /** NaN without a fit. */
    double fitted(ToDoubleFunction<LocatedPeak> property) {
      return peak().curve().isEmpty() ? Double.NaN : property.applyAsDouble(peak());
    }

    Estimate rho(WindowFit.Row row) {
      return row.mean().times(1.0 / network.nodes());
    }
  }

  /** Far below the peaks, points with a χ under this share of the highest are not drawn. */
  private static final double LOWEST_DRAWN = 0.02;

  /** On a peak, chains with under this share of the longest one's flips have only led the way. */
  private static final double SHORTEST_DRAWN = 0.25;

  private static final double FEWEST_SAMPLES_DRAWN = 4;

  private SearchResults() {}

  static void addTo(ResultsBuilder results, List<ScanFindings> findings) {
    if (findings.stream().allMatch(found -> found.searched().isEmpty())) {
      return;
    }
    if (findings.size() == 1) {
      addCloseView(results, findings.get(0));
    }
    List<RankedPeak> peaks = peaks(findings);
    Curves.addTable(results, "peaks", peaks)
        .column("quantity", RankedPeak::quantity)
        .estimate("lambda", row -> row.peak().lambda())
        .column("chi", row -> row.fitted(LocatedPeak::height))
        .column("relative_width", row -> row.fitted(LocatedPeak::width))
        .column("method", row -> Settings.word(row.peak().basis()))
        .column("extent", row -> row.finding.kind().map(Settings::word).orElse(""))
        .column(
            "centre",
            row -> row.finding.isLocalized() ? row.finding.extent().orElseThrow().centre() : "");
    Curves.byNetwork(peaks, found -> found.peak().curve().stream())
        .addTable(results, "curve")
        .column("quantity", row -> row.found().quantity())
        .column("lambda", row -> row.point().lambda())
        .estimate("rho", row -> row.found().rho(row.point()))
        .estimate("chi", row -> row.point().dispersion());
  }

  private static List<RankedPeak> peaks(List<ScanFindings> findings) {
    return findings.stream()
        .flatMap(
            found ->
                Curves.indices(found.searched().size())
                    .map(rank -> new RankedPeak(found.network(), rank, found.searched().get(rank))))
        .toList();
  }

  /** The points that show something: those behind each fit, and elsewhere the settled ones. */
  static List<MeasuredPoint> drawn(
      List<MeasuredPoint> points, List<ThresholdSearch.Finding> found) {
    List<LocatedPeak> peaks = found.stream().map(ThresholdSearch.Finding::peak).toList();
    double lowest = peaks.stream().mapToDouble(peak -> peak.lambda().value()).min().orElse(0);
    double floor = LOWEST_DRAWN * peaks.stream().mapToDouble(LocatedPeak::height).max().orElse(0);
    return points.stream()
        .filter(point -> point.lambda() > 0.7 * lowest || point.chi().value() > floor)
        .filter(
            point ->
                peaks.stream()
                    .filter(peak -> covers(peak, point))
                    .findFirst()
                    .map(
                        peak ->
                            point.doubts().isEmpty()
                                || point.flips() > SHORTEST_DRAWN * mostFlips(points, peak))
                    .orElse(point.hasSamples(FEWEST_SAMPLES_DRAWN) && !point.infected().drifts()))
        .toList();
  }

  private static boolean covers(LocatedPeak peak, MeasuredPoint point) {
    List<WindowFit.Row> curve = peak.curve();
    return !curve.isEmpty()
        && point.lambda() > curve.get(0).lambda() * (1 - 1e-7)
        && point.lambda() < curve.get(curve.size() - 1).lambda() * (1 + 1e-7);
  }

  private static double mostFlips(List<MeasuredPoint> points, LocatedPeak peak) {
    return points.stream()
        .filter(point -> covers(peak, point))
        .mapToDouble(MeasuredPoint::flips)
        .max()
        .orElseThrow();
  }

  /** A close view of the fit at the threshold of a single network. */
  private static void addCloseView(ResultsBuilder results, ScanFindings found) {
    LocatedPeak peak = found.searched().get(0).peak();
    List<MeasuredPoint> near =
        found.drawnPoints().stream().filter(point -> covers(peak, point)).toList();
    if (!near.isEmpty()) {
      results
          .figure(
              "peak",
              "The fit from which the threshold is read. It pools all chains, so it is more precise than any point by itself.",
              Axis.LAMBDA,
              Axis.linear("susceptibility χ"))
          .add(
              Series.points(found.label(), near, MeasuredPoint::lambda, MeasuredPoint::chi)
                  .in(Curves.sizeOf(found)))
          .add(Series.line("fit", peak.curve(), WindowFit.Row::lambda, SearchResults::chi))
          .add(Series.mark("λ_c", peak.lambda().value()).in(Curves.sizeOf(found)));
    }
  }

  private static double chi(WindowFit.Row row) {
    return row.dispersion().value();
  }

  static Series chiFit(ScanFindings found) {
    return fit(found, SearchResults::chi);
  }

  static Series prevalenceFit(ScanFindings found) {
    return fit(found, row -> row.mean().value() / found.network().nodes());
  }

  /** The fits of all peaks of a network as one line, which breaks between them. */
  private static Series fit(ScanFindings found, ToDoubleFunction<WindowFit.Row> y) {
    return Series.line("fit", alongFits(found, WindowFit.Row::lambda), alongFits(found, y));
  }

  private static double[] alongFits(ScanFindings found, ToDoubleFunction<WindowFit.Row> value) {
    return found.searched().stream()
        .map(finding -> finding.peak().curve().stream().mapToDouble(value))
        .flatMapToDouble(values -> DoubleStream.concat(values, DoubleStream.of(Double.NaN)))
        .toArray();
  }
}
