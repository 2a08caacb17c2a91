package endemic.studies.percolation;

import endemic.estimate.Estimate;
import endemic.estimate.LineFit;
import endemic.results.Conclusion;
import endemic.results.ResultsBuilder;
import endemic.studies.percolation.MergingFindings.Count;
import endemic.studies.percolation.MergingSettings.Point;
import endemic.study.toolkit.Curves;
import endemic.study.toolkit.Ensemble;
import endemic.support.Formats;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The exponent of kₐ in the largest CMP cluster, for comparison with Eqs. 8 and 17. The window
 * keeps clear of the discreteness of small degrees, of the cutoff, and of clusters of a few nodes.
 */
final class GiantExponents {
  private static final double TIMES_MIN_DEGREE = 3;
  private static final double SHARE_OF_MAX_DEGREE = 0.2;
  private static final double LEAST_CLUSTER = 30;
  private static final int LEAST_POINTS = 3;

  private GiantExponents() {}

  static void addTo(
      ResultsBuilder results, List<Ensemble<MergingFindings>> sizes, ScalingTheory theory) {
    for (Ensemble<MergingFindings> size : sizes) {
      List<Point> window = window(size);
      if (window.size() >= LEAST_POINTS) {
        results.add(
            Conclusion.measured(
                size.nodes(),
                "exponent of S",
                measuredSlope(size, window),
                describe(window, theory)));
      }
    }
    Curves.bySize(
            sizes, size -> Stream.of(window(size)).filter(window -> window.size() >= LEAST_POINTS))
        .addTable(results, "exponents")
        .column("from_active_degree", row -> row.point().get(0).activeDegree())
        .column("to_active_degree", row -> row.point().get(row.point().size() - 1).activeDegree())
        .estimate("exponent", row -> measuredSlope(row.found(), row.point()))
        .column("theory_exponent", row -> theory.giantExponent())
        .column(
            "theory_s1_exponent",
            row ->
                slope(
                    row.point(),
                    along(
                        row.point(),
                        point -> theory.at(ScalingTheory.Formula.S1, point.activeDegree()))));
  }

  private static String describe(List<Point> window, ScalingTheory theory) {
    double expected = theory.giantExponent();
    return "the power of kₐ, from kₐ = %s to %s%s"
        .formatted(
            Formats.significant(window.get(0).activeDegree(), 4),
            Formats.significant(window.get(window.size() - 1).activeDegree(), 4),
            Double.isFinite(expected) ? "; theory gives " + Formats.significant(expected, 3) : "");
  }

  private static List<Point> window(Ensemble<MergingFindings> size) {
    double from = TIMES_MIN_DEGREE * size.mean(member -> member.network().degrees().min());
    double to = SHARE_OF_MAX_DEGREE * size.mean(member -> member.network().degrees().max());
    return MergingFindings.commonPoints(size).stream()
        .filter(point -> point.activeDegree() >= from && point.activeDegree() <= to)
        .filter(
            point ->
                size.mean(member -> member.count(Count.LARGEST_CMP, point).value())
                    >= LEAST_CLUSTER)
        .toList();
  }

  /** The points of one network are correlated, so the error comes from leaving out networks. */
  private static Estimate measuredSlope(Ensemble<MergingFindings> size, List<Point> window) {
    return size.jackknife(
        member -> along(window, point -> member.count(Count.LARGEST_CMP, point).value()),
        sums -> slope(window, sums));
  }

  private static double[] along(List<Point> window, ToDoubleFunction<Point> value) {
    return window.stream().mapToDouble(value).toArray();
  }

  private static double slope(List<Point> window, double[] sizes) {
    List<Estimate> unweighted =
        Arrays.stream(sizes).mapToObj(size -> new Estimate(size, Double.NaN)).toList();
    return LineFit.powerLaw(along(window, Point::activeDegree), unweighted).slope().value();
  }
}
