package endemic.study.percolation;

import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.stats.Estimate;
import endemic.study.NetworkProfile;
import endemic.study.percolation.DegreeCurves.Curve;
import endemic.support.Formats;
import endemic.theory.griffiths.UncorrelatedPercolation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The tables, thresholds and figures of degree-ordered percolation. */
final class DegreeResults {
  private static final List<String> CURVE_COLUMNS =
      List.of(
          "g",
          "g_error",
          "mean_finite_size",
          "mean_finite_size_error",
          "heterogeneity",
          "heterogeneity_error");

  private final List<SizeEnsemble<DegreeCurves>> sizes;
  private final boolean fitsExponent;
  private final double[] nodes;
  private final List<Estimate> thresholds;
  private final Optional<ThresholdSeries> series;

  DegreeResults(List<DegreeCurves> networks, OptionalDouble shiftExponent) {
    sizes = SizeEnsemble.bySize(networks, DegreeCurves::network);
    fitsExponent = shiftExponent.isEmpty();
    nodes = sizes.stream().mapToDouble(size -> (double) size.nodes()).toArray();
    thresholds = sizes.stream().map(size -> size.average(DegreeCurves::threshold)).toList();
    series = hasErrors() ? ThresholdSeries.fit(nodes, thresholds, shiftExponent) : Optional.empty();
  }

  private boolean hasErrors() {
    return thresholds.stream().allMatch(threshold -> threshold.error() >= 0);
  }

  Results results() {
    return new Results(List.of(points(), averages()), thresholdRows(), warnings(), figures());
  }

  private Table points() {
    Table.Builder table = table("points", "nodes", "realization", "p", "occupied");
    for (SizeEnsemble<DegreeCurves> size : sizes) {
      for (DegreeCurves curves : size.members()) {
        int count = curves.network().nodes();
        for (double p : curves.fractions()) {
          table.row(
              count,
              curves.network().realization(),
              p,
              DegreeCurves.occupied(p, count),
              curves.at(Curve.LARGEST, p),
              curves.at(Curve.MEAN_FINITE_SIZE, p),
              curves.at(Curve.HETEROGENEITY, p));
        }
      }
    }
    return table.build();
  }

  private Table averages() {
    Table.Builder table = table("averages", "nodes", "networks", "p");
    for (SizeEnsemble<DegreeCurves> size : sizes) {
      for (double p : fractions(size)) {
        table.row(
            size.nodes(),
            size.members().size(),
            p,
            average(size, Curve.LARGEST, p),
            average(size, Curve.MEAN_FINITE_SIZE, p),
            average(size, Curve.HETEROGENEITY, p));
      }
    }
    return table.build();
  }

  private static Table.Builder table(String name, String... keys) {
    return Table.builder(
        name, Stream.concat(Stream.of(keys), CURVE_COLUMNS.stream()).toArray(String[]::new));
  }

  /** The values of p that all networks of a size have: those of the smallest. */
  private static double[] fractions(SizeEnsemble<DegreeCurves> size) {
    return size.members().stream()
        .map(DegreeCurves::fractions)
        .min(Comparator.comparingInt(List::size))
        .orElseThrow()
        .stream()
        .mapToDouble(p -> p)
        .toArray();
  }

  private static Estimate average(SizeEnsemble<DegreeCurves> size, Curve curve, double p) {
    return size.average(curves -> curves.at(curve, p));
  }

  private List<Threshold> thresholdRows() {
    List<Threshold> rows = new ArrayList<>();
    for (SizeEnsemble<DegreeCurves> size : sizes) {
      for (DegreeCurves curves : size.members()) {
        NetworkProfile network = curves.network();
        String note =
            curves.higherAfterPeak() > 0.5
                ? "the heterogeneity is higher still after the giant cluster has formed"
                : "";
        rows.add(
            Threshold.measured(
                network.nodes(), network.realization(), "p_c", curves.threshold(), note));
        rows.add(
            Threshold.predicted(
                network.nodes(),
                network.realization(),
                "molloy_reed",
                new UncorrelatedPercolation(network.degrees()).threshold(),
                "p_c of an uncorrelated network with these degrees"));
      }
    }
    List<Threshold> all = new ArrayList<>(Threshold.withAverages(rows));
    series.ifPresent(
        fit -> all.add(Threshold.measured(0, Threshold.ALL, "p_c", fit.limit(), describe(fit))));
    return all;
  }

  private String describe(ThresholdSeries fit) {
    String origin =
        !fitsExponent ? "given" : fit.exponentAtBound() ? "at the bound of its fit" : "fitted";
    return "%s; extrapolated from %s with θ = %s (%s)"
        .formatted(
            fit.verdict().text,
            Formats.count(sizes.size(), "size"),
            Formats.significant(fit.exponent(), 3),
            origin);
  }

  private List<String> warnings() {
    if (sizes.size() < 2 || series.isPresent()) {
      return List.of();
    }
    return List.of(
        hasErrors()
            ? "p_c is not extrapolated: that takes three sizes, or two and percolation.shift-exponent."
            : "p_c is not extrapolated, as one trial on one network has no error; raise percolation.trials or network.realizations.");
  }

  private List<Figure> figures() {
    if (sizes.isEmpty()) {
      return List.of();
    }
    List<Figure> figures = new ArrayList<>();
    for (Curve curve : Curve.values()) {
      figures.add(
          figure(
              curve, curve.figure, "Degree-ordered percolation: the " + curve.label + ".", false));
    }
    figures.add(
        figure(
            Curve.LARGEST,
            "largest-cluster-log",
            "The largest cluster on logarithmic axes: a clustered network has g ∝ p down to the smallest p.",
            true));
    if (sizes.size() > 1) {
      List<Series> lines = new ArrayList<>(List.of(Series.points("measured", nodes, thresholds)));
      series.ifPresent(
          fit ->
              lines.add(
                  Series.line(
                      "fit, tending to " + fit.limit(),
                      nodes,
                      Arrays.stream(nodes).map(fit.extrapolation()::at).toArray())));
      figures.add(
          new Figure(
              "threshold-series",
              "The position of the heterogeneity's peak against the size.",
              Axis.log("nodes N"),
              Axis.linear("p_c(N)"),
              lines));
    }
    return figures;
  }

  private Figure figure(Curve curve, String name, String caption, boolean logarithmic) {
    List<Series> lines = new ArrayList<>();
    for (SizeEnsemble<DegreeCurves> size : sizes) {
      double[] p = fractions(size);
      lines.add(
          Series.points(
              size.name(), p, Arrays.stream(p).mapToObj(at -> average(size, curve, at)).toList()));
    }
    double last = thresholds.get(sizes.size() - 1).value();
    lines.add(Series.mark("p_c at " + sizes.get(sizes.size() - 1).name(), last));
    return new Figure(
        name,
        caption,
        new Axis("occupied fraction p", logarithmic || last < 0.05),
        new Axis(curve.label, logarithmic),
        lines);
  }
}
