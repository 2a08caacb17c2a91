package endemic.studies.sis;

import endemic.engine.sis.Boundary;
import endemic.estimate.Estimate;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.predict.PredictedValues;
import endemic.studies.sis.predict.SteadyPrevalence;
import endemic.studies.sis.predict.TheorySettings;
import endemic.studies.sis.search.SurveyCurve;
import endemic.studies.sis.search.ThresholdSearch;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.Curves;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** χ and ρ against λ: the points of given rates, or the curves of a search. */
final class ScanFigures {
  /**
   * The survey is drawn from this share of the first peak's λ on. Further down there are only the
   * imported cases.
   */
  private static final double LOWEST_DRAWN = 0.5;

  /** A quantity on the vertical axis. */
  private record Quantity(
      BiFunction<NetworkProfile, SurveyCurve.Row, Estimate> ofRow,
      Function<Curves.Row<ScanFindings, MeasuredPoint>, Estimate> ofPoint) {}

  private static final Quantity CHI =
      new Quantity((network, row) -> row.chi(), row -> row.point().chi());
  private static final Quantity RHO =
      new Quantity((network, row) -> row.mean().times(1.0 / network.nodes()), ScanResults::rho);

  private final List<ScanFindings> findings;
  private final boolean searched;

  private ScanFigures(List<ScanFindings> findings, boolean searched) {
    this.findings = findings;
    this.searched = searched;
  }

  static void addTo(
      ResultsBuilder results,
      List<ScanFindings> findings,
      ScanSettings settings,
      TheorySettings theory) {
    new ScanFigures(findings, settings.grid().isEmpty()).add(results, theory);
  }

  private void add(ResultsBuilder results, TheorySettings theory) {
    String remark =
        (searched ? " The whole curve is with imported cases, and a band is one error." : "")
            + (findings.stream().anyMatch(found -> found.network().realization() > 1)
                    && !ScanResults.areMixed(findings)
                ? " Each vertical line is the mean λ_c of a size."
                : "");
    Axis lambda = new Axis(Axis.LAMBDA.label(), searched);
    FigureBuilder chi =
        draw(
            results.figure(
                "susceptibility",
                "The susceptibility, whose peak marks the threshold." + remark,
                lambda,
                Axis.log("susceptibility χ")),
            CHI);
    FigureBuilder prevalence =
        draw(
            results.figure(
                "prevalence",
                "The stationary density of infected nodes." + remark,
                lambda,
                Axis.log("prevalence ρ")),
            RHO);
    if (findings.size() == 1) {
      ScanFindings found = findings.get(0);
      List<Double> lambdas =
          searched
              ? shown(found).stream().map(SurveyCurve.Row::lambda).toList()
              : found.points().get().stream().map(MeasuredPoint::lambda).toList();
      SteadyPrevalence.of(theory)
          .forEach(curve -> prevalence.add(curve.line(found.predicted(), lambdas)));
      found.measured().stream()
          .filter(row -> row.quantity().startsWith("peak_"))
          .forEach(
              row ->
                  chi.add(Series.mark("other peak", row.value().value()).in(Curves.sizeOf(found))));
      found.predicted().thresholds().stream()
          .limit(3)
          .map(row -> Series.mark(PredictedValues.label(row.quantity()), row.value().value()))
          .forEach(chi::add);
      found
          .search()
          .flatMap(ThresholdSearch::threshold)
          .ifPresent(peak -> addCloseView(results, found, peak));
    }
  }

  private FigureBuilder draw(FigureBuilder figure, Quantity y) {
    var curves =
        Curves.byNetwork(
            findings, found -> searched ? Stream.empty() : found.points().get().stream());
    if (!searched) {
      figure.add(curves.series(row -> row.point().lambda(), y.ofPoint));
    } else {
      figure.add(
          curves.each(
              found ->
                  band(
                      findings.size() > 1 ? found.label() : "imported cases",
                      found,
                      shown(found),
                      y)));
      // Another boundary has been measured on its peaks alone.
      findings.stream()
          .filter(
              found ->
                  findings.size() == 1
                      && !found.boundary().equals(Optional.of(Boundary.IMPORTED_CASES)))
          .forEach(
              found ->
                  figure.add(
                      Series.line(
                          "fit, " + found.boundaryName(),
                          fits(found),
                          SurveyCurve.Row::lambda,
                          row -> y.ofRow.apply(found.network(), row).value())));
    }
    return ScanResults.areMixed(findings)
        ? figure
        : figure.add(curves.marks("λ_c", found -> found.threshold().value()));
  }

  private static Series band(
      String label, ScanFindings found, List<SurveyCurve.Row> rows, Quantity y) {
    return Series.points(
            label, rows, SurveyCurve.Row::lambda, row -> y.ofRow.apply(found.network(), row))
        .asBand();
  }

  private static List<SurveyCurve.Row> shown(ScanFindings found) {
    double first =
        found.search().stream()
            .flatMap(search -> search.peaks().stream())
            .mapToDouble(peak -> peak.rough().lambda())
            .min()
            .orElse(0);
    return found.survey().smoothed().stream()
        .filter(row -> row.lambda() > LOWEST_DRAWN * first)
        .toList();
  }

  /** Those of all peaks, with a gap after each. */
  private static List<SurveyCurve.Row> fits(ScanFindings found) {
    return found.search().stream()
        .flatMap(search -> search.peaks().stream())
        .flatMap(
            peak ->
                Stream.concat(
                    SearchResults.fitted(peak).stream(),
                    Stream.of(
                        new SurveyCurve.Row(peak.rough().x(), Estimate.UNKNOWN, Estimate.UNKNOWN))))
        .toList();
  }

  private static void addCloseView(
      ResultsBuilder results, ScanFindings found, ThresholdSearch.Finding peak) {
    if (peak.fit().isPresent()) {
      Estimate threshold = found.threshold();
      results
          .figure(
              "peak",
              "The fit from which the threshold is read, with one error as a band.",
              Axis.LAMBDA,
              Axis.linear("susceptibility χ"))
          .add(
              band(found.boundaryName().replace('-', ' '), found, SearchResults.fitted(peak), CHI)
                  .in(Curves.sizeOf(found)))
          .add(Series.mark("λ_c", threshold.value()).in(Curves.sizeOf(found)))
          .add(Series.mark("λ_c ± error", threshold.value() - threshold.error()))
          .add(Series.mark("λ_c ± error", threshold.value() + threshold.error()));
    }
  }
}
