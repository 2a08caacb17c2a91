package endemic.study.percolation;

import endemic.results.Table;
import endemic.stats.Estimate;
import endemic.stats.Jackknife;
import endemic.stats.LineFit;
import endemic.study.percolation.MergingFindings.Count;
import endemic.study.percolation.MergingSettings.Point;
import java.util.Arrays;
import java.util.List;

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

  static Table table(List<SizeEnsemble<MergingFindings>> sizes, ScalingTheory theory) {
    Table.Builder table =
        Table.builder(
            "exponents",
            "nodes",
            "from_active_degree",
            "to_active_degree",
            "exponent",
            "exponent_error",
            "theory_exponent",
            "theory_s1_exponent");
    for (SizeEnsemble<MergingFindings> size : sizes) {
      List<Point> window = window(size);
      if (window.size() >= LEAST_POINTS) {
        double[] ka = window.stream().mapToDouble(Point::activeDegree).toArray();
        double[] s1 =
            Arrays.stream(ka).map(degree -> theory.at(ScalingTheory.Formula.S1, degree)).toArray();
        table.row(
            size.nodes(),
            ka[0],
            ka[ka.length - 1],
            measuredSlope(size, window, ka),
            theory.giantExponent(),
            slope(ka, s1));
      }
    }
    return table.build();
  }

  private static List<Point> window(SizeEnsemble<MergingFindings> size) {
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
  private static Estimate measuredSlope(
      SizeEnsemble<MergingFindings> size, List<Point> window, double[] ka) {
    return Jackknife.of(
        size.members().stream()
            .map(
                member ->
                    window.stream()
                        .mapToDouble(point -> member.count(Count.LARGEST_CMP, point).value())
                        .toArray())
            .toList(),
        sums -> slope(ka, sums));
  }

  private static double slope(double[] ka, double[] sizes) {
    List<Estimate> unweighted =
        Arrays.stream(sizes).mapToObj(size -> new Estimate(size, Double.NaN)).toList();
    return LineFit.powerLaw(ka, unweighted).slope().value();
  }
}
