package endemic.studies.percolation;

import endemic.estimate.Estimate;
import endemic.estimate.LineFit;
import endemic.results.Conclusion;
import endemic.results.ResultsBuilder;
import endemic.studies.percolation.MergingFindings.Count;
import endemic.studies.percolation.MergingSettings.Point;
import endemic.study.toolkit.Ensemble;
import endemic.support.Formats;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The exponent of kₐ in the largest CMP cluster, for comparison with Eqs. 8 and 17.
 *
 * @param window the fitted points, which keep clear of the discreteness of small degrees, of the
 *     cutoff, and of clusters of a few nodes
 */
record GiantExponent(Ensemble<MergingFindings> size, List<Point> window) {
  private static final double TIMES_MIN_DEGREE = 3;
  private static final double SHARE_OF_MAX_DEGREE = 0.2;
  private static final double LEAST_CLUSTER = 30;
  private static final int LEAST_POINTS = 3;

  static void addTo(
      ResultsBuilder results, List<Ensemble<MergingFindings>> sizes, ScalingTheory theory) {
    List<GiantExponent> fits =
        sizes.stream()
            .map(GiantExponent::of)
            .filter(fit -> fit.window.size() >= LEAST_POINTS)
            .toList();
    fits.forEach(fit -> results.add(fit.conclusion(theory.giantExponent())));
    ToDoubleFunction<Point> s1 = point -> theory.at(ScalingTheory.Formula.S1, point.activeDegree());
    results
        .table("exponents", fits::stream)
        .column("nodes", fit -> fit.size.nodes())
        .column("from_active_degree", GiantExponent::from)
        .column("to_active_degree", GiantExponent::to)
        .estimate("exponent", GiantExponent::measured)
        .column("theory_exponent", fit -> theory.giantExponent())
        .column("theory_s1_exponent", fit -> fit.slope(fit.along(s1)));
  }

  private static GiantExponent of(Ensemble<MergingFindings> size) {
    double from = TIMES_MIN_DEGREE * size.mean(member -> member.network().degrees().min());
    double to = SHARE_OF_MAX_DEGREE * size.mean(member -> member.network().degrees().max());
    return new GiantExponent(
        size,
        MergingFindings.commonPoints(size).stream()
            .filter(point -> point.activeDegree() >= from && point.activeDegree() <= to)
            .filter(point -> size.mean(member -> giant(member, point)) >= LEAST_CLUSTER)
            .toList());
  }

  private static double giant(MergingFindings network, Point point) {
    return network.count(Count.LARGEST_CMP, point).value();
  }

  private double from() {
    return window.get(0).activeDegree();
  }

  private double to() {
    return window.get(window.size() - 1).activeDegree();
  }

  private Conclusion conclusion(double expected) {
    String range = Formats.significant(from(), 4) + " to " + Formats.significant(to(), 4);
    String theory =
        Double.isFinite(expected) ? "; theory gives " + Formats.significant(expected, 3) : "";
    String note = "the power of kₐ, from kₐ = " + range + theory;
    return Conclusion.measured(size.nodes(), "exponent of S", measured(), note);
  }

  /** The points of one network are correlated, so the error comes from leaving out networks. */
  private Estimate measured() {
    return size.jackknife(member -> along(point -> giant(member, point)), this::slope);
  }

  private double[] along(ToDoubleFunction<Point> value) {
    return window.stream().mapToDouble(value).toArray();
  }

  private double slope(double[] sizes) {
    var unweighted = Arrays.stream(sizes).mapToObj(one -> new Estimate(one, Double.NaN)).toList();
    return LineFit.powerLaw(along(Point::activeDegree), unweighted).slope().value();
  }
}
