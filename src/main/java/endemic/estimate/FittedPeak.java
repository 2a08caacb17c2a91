package endemic.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;

/**
 * A {@link ResponseCurve} that has been fitted to the chains across a peak of χ, and its maximum.
 *
 * @param low the least x of those chains
 * @param high the greatest
 * @param pulled the curves to which one standard deviation of each independent source of error
 *     moves it, made when first asked for
 */
public record FittedPeak(
    ResponseCurve curve, double low, double high, Supplier<List<ResponseCurve>> pulled) {
  /**
   * The step of numerical derivatives, and that of the search for the top, as a share of the range.
   */
  private static final double STEP = 0.02;

  /** Any smooth function of the curve, with its error. */
  public Estimate estimate(ToDoubleFunction<ResponseCurve> statistic) {
    return Estimate.ofPulls(
        statistic.applyAsDouble(curve), pulled.get().stream().mapToDouble(statistic));
  }

  public Estimate chi(double x) {
    return estimate(any -> any.at(x).chi());
  }

  /** ⟨n⟩. */
  public Estimate mean(double x) {
    return estimate(any -> any.at(x).mean());
  }

  private double step() {
    return STEP * (high - low);
  }

  /** Of ln χ. */
  public double slope(ResponseCurve any, double x) {
    return FastMath.log(any.at(x + step()).chi() / any.at(x - step()).chi()) / (2 * step());
  }

  /** Minus its second derivative. */
  private double bend(ResponseCurve any, double x) {
    double middle = any.at(x).chi();
    return FastMath.log(middle * middle / any.at(x + step()).chi() / any.at(x - step()).chi())
        / (step() * step());
  }

  /** The x of the highest maximum of χ within the range, or else the end at which χ is larger. */
  public double top() {
    double best =
        DoubleStream.iterate(low, x -> x < high + step() / 2, x -> x + step())
            .boxed()
            .max(
                Comparator.comparing(
                        (Double x) ->
                            isInside(x) && Math.abs(slope(curve, x)) <= bend(curve, x) * step() / 2)
                    .thenComparingDouble(x -> curve.at(x).chi()))
            .orElseThrow();
    return isInside(best) ? best + slope(curve, best) / bend(curve, best) : best;
  }

  /**
   * The x at which a curve has a moment ratio, by Newton's method from the middle. The ratio falls
   * with x.
   */
  public double atMomentRatio(ResponseCurve any, double ratio) {
    double x = (low + high) / 2;
    for (int round = 0; round < 8; round++) {
      double reach = (high - low) / 2;
      x +=
          Math.max(
              -reach,
              Math.min(
                  reach,
                  FastMath.log((any.at(x).momentRatio() - 1) / (ratio - 1)) / steepness(any, x)));
    }
    return x;
  }

  /** The slope of ln(⟨n⟩/χ). At a given moment ratio it grows as N^(1/ν). */
  public double steepness(ResponseCurve any, double x) {
    return FastMath.log(
            (any.at(x - step()).momentRatio() - 1) / (any.at(x + step()).momentRatio() - 1))
        / (2 * step());
  }

  public boolean isInside(double x) {
    return x > low + step() / 2 && x < high - step() / 2;
  }

  /** That of a top; NaN unless it lies between the chains, with a curvature of so many errors. */
  public double error(double top, double clear) {
    Estimate bend = estimate(any -> bend(any, top));
    return isInside(top) && bend.value() > clear * bend.error()
        ? estimate(any -> slope(any, top)).error()
            * StrictMath.hypot(1, bend.relativeError())
            / bend.value()
        : Double.NaN;
  }

  /**
   * The distance from a top at which a Gaussian of the same curvature has fallen to 61%. NaN if χ
   * bends upwards.
   */
  public double width(double top) {
    return 1 / Math.sqrt(bend(curve, top));
  }

  /**
   * The change of x that moves ⟨n⟩ by one standard deviation of n at a top. No peak is much
   * narrower.
   */
  public double response(double top, double around) {
    double from = Math.max(low, top - around);
    double to = Math.min(high, top + around);
    ResponseCurve.Value value = curve.at(top);
    return Math.sqrt(value.chi() / value.mean())
        * (to - from)
        / StrictMath.log(curve.at(to).mean() / curve.at(from).mean());
  }
}
