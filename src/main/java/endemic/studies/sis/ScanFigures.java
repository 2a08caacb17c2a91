package endemic.studies.sis;

import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.predict.PredictedValues;
import endemic.studies.sis.predict.SteadyPrevalence;
import endemic.studies.sis.predict.TheorySettings;
import endemic.study.toolkit.Curves;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** χ and ρ against λ. */
final class ScanFigures {
  /** Rates that span more than this factor get a logarithmic axis. */
  private static final double WIDEST_LINEAR = 4;

  /** In units of the highest peak's rate. */
  private static final double FARTHEST = 1.8;

  private ScanFigures() {}

  static void addTo(ResultsBuilder results, List<ScanFindings> findings, TheorySettings theory) {
    var drawn = Curves.byNetwork(findings, found -> shown(found, findings.size() > 1));
    List<Series> marks = drawn.marks("λ_c", found -> found.peaks().get(0).value().value());
    String averaged =
        findings.stream().anyMatch(found -> found.network().realization() > 1)
            ? " Each vertical line is the mean λ_c of a size."
            : "";
    Axis lambda = axis(findings);
    FigureBuilder chi =
        results
            .figure(
                "susceptibility",
                "The susceptibility, whose peak marks the threshold." + averaged,
                lambda,
                Axis.log("susceptibility χ"))
            .add(drawn.series(row -> row.point().lambda(), row -> row.point().chi()))
            .add(drawn.each(SearchResults::chiFit))
            .add(marks);
    FigureBuilder prevalence =
        results
            .figure(
                "prevalence",
                "The quasi-stationary density of infected nodes." + averaged,
                lambda,
                Axis.log("prevalence ρ"))
            .add(drawn.series(row -> row.point().lambda(), ScanResults::rho))
            .add(drawn.each(SearchResults::prevalenceFit))
            .add(marks);
    if (findings.size() == 1) {
      ScanFindings found = findings.get(0);
      List<Double> lambdas = found.drawnPoints().stream().map(MeasuredPoint::lambda).toList();
      SteadyPrevalence.of(theory)
          .forEach(curve -> prevalence.add(curve.line(found.predicted(), lambdas)));
      found.predicted().thresholds().stream()
          .limit(3)
          .map(row -> Series.mark(PredictedValues.label(row.quantity()), row.value().value()))
          .forEach(chi::add);
    }
  }

  /** Among several networks, the lone probes far above a search's peaks would cross the others. */
  private static Stream<MeasuredPoint> shown(ScanFindings found, boolean several) {
    double highest =
        found.searched().stream()
            .mapToDouble(finding -> finding.peak().lambda().value())
            .filter(lambda -> several && Double.isFinite(lambda))
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    return found.drawnPoints().stream().filter(point -> point.lambda() < FARTHEST * highest);
  }

  /** A search steps by factors. A grid of the user's is usually even. */
  private static Axis axis(List<ScanFindings> findings) {
    DoubleSummaryStatistics rates =
        findings.stream()
            .filter(found -> !found.searched().isEmpty())
            .flatMap(found -> shown(found, findings.size() > 1))
            .mapToDouble(MeasuredPoint::lambda)
            .summaryStatistics();
    boolean wide = rates.getCount() > 0 && rates.getMax() > WIDEST_LINEAR * rates.getMin();
    return new Axis(Axis.LAMBDA.label(), wide);
  }
}
