package endemic.study.sis.points;

import endemic.stats.Estimate;
import endemic.stats.Peak;
import java.util.List;
import java.util.function.BiFunction;

/**
 * χ against λ, and its peaks.
 *
 * @param points those with a positive χ and a known error, by rising λ
 * @param peaks the highest first; their indices are into {@code points}
 */
public record ChiCurve(List<MeasuredPoint> points, List<Peak> peaks) {

  public static ChiCurve of(
      List<MeasuredPoint> measured, BiFunction<double[], List<Estimate>, List<Peak>> fit) {
    List<MeasuredPoint> points =
        measured.stream()
            .filter(p -> p.lambda() > 0 && p.chi().value() > 0 && p.chi().error() > 0)
            .toList();
    double[] lambdas = points.stream().mapToDouble(MeasuredPoint::lambda).toArray();
    return new ChiCurve(
        points, fit.apply(lambdas, points.stream().map(MeasuredPoint::chi).toList()));
  }

  public List<MeasuredPoint> fitRange(Peak peak) {
    return points.subList(peak.first(), peak.last() + 1);
  }

  /** The fit range and the next point on each side of it. */
  List<MeasuredPoint> fitRangeAndShoulders(Peak peak) {
    return points.subList(Math.max(0, peak.first() - 1), Math.min(points.size(), peak.last() + 2));
  }
}
