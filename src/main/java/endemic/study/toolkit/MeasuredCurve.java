package endemic.study.toolkit;

import endemic.estimate.Estimate;
import endemic.estimate.Peak;
import endemic.estimate.PeakFit;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Points against λ, their peaks, and the gaps that a search should halve.
 *
 * @param points those with a positive λ, value and error, by rising λ
 * @param peaks the highest first; their indices are into {@code points}
 */
public record MeasuredCurve<P>(
    List<P> points, double[] lambdas, List<Estimate> values, List<Peak> peaks) {
  private static final double SMALLEST_GAP = 7e-7;

  /** Two neighbouring points, and the rate between them. */
  public record Gap<P>(P low, P high, double middle) {}

  public static <P> MeasuredCurve<P> of(
      List<P> measured, ToDoubleFunction<P> lambda, Function<P, Estimate> value) {
    List<P> points =
        measured.stream()
            .filter(
                p ->
                    lambda.applyAsDouble(p) > 0
                        && value.apply(p).value() > 0
                        && value.apply(p).error() > 0)
            .toList();
    double[] lambdas = points.stream().mapToDouble(lambda).toArray();
    List<Estimate> values = points.stream().map(value).toList();
    return new MeasuredCurve<>(points, lambdas, values, PeakFit.of(lambdas, values));
  }

  /**
   * With the peaks of points that are not independent: see {@link PeakFit#of(double[], List,
   * Function)}.
   */
  public MeasuredCurve<P> correlated(Function<ToDoubleFunction<double[]>, Estimate> resample) {
    return new MeasuredCurve<>(points, lambdas, values, PeakFit.of(lambdas, values, resample));
  }

  public List<P> fitRange(Peak peak) {
    return points.subList(peak.first(), peak.last() + 1);
  }

  /** The fit range and the next point on each side of it. */
  public List<P> fitRangeAndShoulders(Peak peak) {
    return points.subList(Math.max(0, peak.first() - 1), Math.min(points.size(), peak.last() + 2));
  }

  /**
   * So many of the widest gaps between those points; of equally wide ones, the highest.
   *
   * @param scale of a gap in ln λ, on which gaps count as equal if they round to the same number
   */
  public List<Gap<P>> widestGaps(Peak peak, int count, DoubleUnaryOperator scale) {
    IntToDoubleFunction gap = i -> StrictMath.log(lambdas[i] / lambdas[i - 1]);
    return IntStream.range(Math.max(1, peak.first()), Math.min(points.size(), peak.last() + 2))
        .filter(i -> gap.applyAsDouble(i) > SMALLEST_GAP)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(
                    i -> -Math.round(scale.applyAsDouble(gap.applyAsDouble(i))))
                .thenComparingDouble(i -> -values.get(i).value() * values.get(i - 1).value()))
        .limit(count)
        .map(
            i ->
                new Gap<>(
                    points.get(i - 1),
                    points.get(i),
                    InfectionRates.between(lambdas[i - 1], lambdas[i])))
        .toList();
  }
}
