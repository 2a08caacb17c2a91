package endemic.studies.percolation;

import endemic.estimate.Estimate;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.results.Threshold;
import endemic.studies.percolation.DegreeCurves.Curve;
import endemic.study.toolkit.Curves;
import endemic.study.toolkit.Ensemble;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The tables, thresholds and figures of degree-ordered percolation. */
final class DegreeResults {
  private final ResultsBuilder results = new ResultsBuilder();
  private final List<DegreeCurves> networks;
  private final OptionalDouble shiftExponent;
  private final List<Ensemble<DegreeCurves>> sizes;
  private final Curves<Ensemble<DegreeCurves>, Double> averages;
  private final List<Estimate> thresholds;

  DegreeResults(List<DegreeCurves> networks, OptionalDouble shiftExponent) {
    this.networks = networks;
    this.shiftExponent = shiftExponent;
    sizes = Ensemble.bySize(networks);
    averages = Curves.bySize(sizes, DegreeResults::commonFractions);
    thresholds =
        sizes.stream().map(size -> size.averageByScatter(DegreeCurves::threshold)).toList();
  }

  Results results() {
    addTables();
    results.addAveraged(networks, DegreeCurves::thresholds);
    if (!sizes.isEmpty()) {
      for (Curve curve : Curve.values()) {
        addFigure(
            curve, curve.figure, "Degree-ordered percolation: the " + curve.label + ".", false);
      }
      addFigure(
          Curve.LARGEST,
          "largest-cluster-log",
          "The largest cluster on logarithmic axes: a clustered network has g ∝ p down to the smallest p.",
          true);
    }
    if (sizes.size() > 1) {
      addLimit();
    }
    return results.build();
  }

  private void addTables() {
    var points =
        Curves.byNetwork(networks, found -> found.fractions().stream())
            .addTable(results, "points")
            .column("p", Curves.Row::point)
            .column(
                "occupied",
                row -> DegreeCurves.occupied(row.point(), row.found().network().nodes()));
    var means =
        averages
            .addTable(results, "averages")
            .column("networks", row -> row.found().members().size())
            .column("p", Curves.Row::point);
    for (Curve curve : Curve.values()) {
      points.estimate(curve.column, row -> row.found().at(curve, row.point()));
      means.estimate(curve.column, row -> average(curve, row));
    }
  }

  /** The values of p that all networks of a size have: those of the smallest. */
  private static Stream<Double> commonFractions(Ensemble<DegreeCurves> size) {
    return size.members().stream()
        .map(DegreeCurves::fractions)
        .min(Comparator.comparingInt(List::size))
        .orElseThrow()
        .stream();
  }

  private static Estimate average(Curve curve, Curves.Row<Ensemble<DegreeCurves>, Double> row) {
    return row.found().averageByScatter(found -> found.at(curve, row.point()));
  }

  private void addFigure(Curve curve, String name, String caption, boolean logarithmic) {
    double last = thresholds.get(sizes.size() - 1).value();
    Axis x = new Axis("occupied fraction p", logarithmic || last < 0.05);
    results
        .figure(name, caption, x, new Axis(curve.label, logarithmic))
        .add(averages.series(Curves.Row::point, row -> average(curve, row)))
        .add(averages.marks("p_c", size -> thresholds.get(sizes.indexOf(size)).value()));
  }

  private void addLimit() {
    double[] nodes = sizes.stream().mapToDouble(one -> (double) one.nodes()).toArray();
    Axis size = Axis.log("nodes N");
    String caption = "The position of the heterogeneity's peak against the size.";
    FigureBuilder figure =
        results.figure("threshold-series", caption, size, Axis.linear("threshold p_c"));
    figure.add(Series.points("measured", nodes, thresholds));
    if (!thresholds.stream().allMatch(threshold -> threshold.error() >= 0)) {
      results.warn(
          "p_c is not extrapolated, as one trial on one network has no error; raise percolation.trials or network.realizations.");
      return;
    }
    int[] counts = sizes.stream().mapToInt(one -> one.members().size()).toArray();
    Optional<ThresholdSeries> fitted =
        ThresholdSeries.fit(nodes, thresholds, counts, shiftExponent);
    if (fitted.isEmpty()) {
      results.warn(
          "p_c is not extrapolated: that takes three sizes, or two and percolation.shift-exponent.");
      return;
    }
    ThresholdSeries fit = fitted.get();
    String note = fit.describe(sizes.size(), shiftExponent.isPresent());
    results.add(Threshold.measured(0, Threshold.ALL, "p_c", fit.limit(), note));
    double[] x = size.along(nodes[0], nodes[nodes.length - 1]);
    figure.add(Series.line("fit, tending to " + fit.limit(), x, fit.trend().fit()::at));
  }
}
