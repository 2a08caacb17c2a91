package endemic.estimate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the maxima of a positive curve from noisy points, with errors that hold in the tails too.
 *
 * <p>Each peak of a {@link RoughPeakFit} is fitted again, by a cubic of ln y against ln x. The
 * points are weighed by their distance from the maximum, on a scale that follows from the fitted
 * curve as a whole, so no point's own noise decides whether it counts. The more precise the points,
 * the narrower that scale, which keeps the bias of the cubic a small part of the {@link
 * MaximumError}.
 */
public final class PeakFit {
  private static final int FEWEST_POINTS = 5;
  private static final int PASSES = 4;

  /**
   * A larger fall of ln y from the top to the next point means that the peak is narrower than the
   * grid.
   */
  private static final double STEEPEST_FALL = 0.5;

  /** The reach of the weights in widths of the peak, where the position is known to one width. */
  private static final double REACH = 2.1;

  private static final double REACH_EXPONENT = 0.25;

  private final LogCurve curve;
  private final double[] x;
  private final double[] y;
  private final double[] error;

  private PeakFit(LogCurve curve) {
    this.curve = curve;
    x = curve.x();
    y = curve.y();
    error = curve.error();
  }

  /**
   * All distinct peaks, the highest first; a rise towards an end counts as one, not bracketed.
   *
   * @param positions positive and rising
   * @param values positive, with errors
   */
  public static List<Peak> of(double[] positions, List<Estimate> values) {
    return of(LogCurve.independent(positions, values));
  }

  /**
   * The same for points that share their trials.
   *
   * @param resample gives any function of all values with its error, as by a {@link Jackknife}
   */
  public static List<Peak> of(
      double[] positions,
      List<Estimate> values,
      Function<ToDoubleFunction<double[]>, Estimate> resample) {
    return of(LogCurve.independent(positions, values).correlated(resample));
  }

  private static List<Peak> of(LogCurve curve) {
    PeakFit fit = new PeakFit(curve);
    List<Peak> rough = RoughPeakFit.of(curve);
    return rough.stream()
        .map(peak -> peak.position().isKnown() ? fit.refine(peak, fit.slopesOf(peak, rough)) : peak)
        .toList();
  }

  /**
   * The first and the last point that belong to a peak: up to the valleys before its neighbours.
   */
  private int[] slopesOf(Peak peak, List<Peak> all) {
    int[] range = {0, x.length - 1};
    for (Peak other : all) {
      if (other.top() < peak.top()) {
        range[0] = Math.max(range[0], lowest(other.top(), peak.top()));
      } else if (other.top() > peak.top()) {
        range[1] = Math.min(range[1], lowest(peak.top(), other.top()));
      }
    }
    return range;
  }

  private int lowest(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .boxed()
        .min(Comparator.comparingDouble(i -> y[i]))
        .orElseThrow();
  }

  private Peak refine(Peak rough, int[] range) {
    double centre = StrictMath.log(rough.position().value());
    double reach =
        (x[Math.min(range[1], rough.last() + 1)] - x[Math.max(range[0], rough.first() - 1)]) / 2;
    boolean steep =
        IntStream.of(-1, 1)
            .anyMatch(side -> y[rough.top()] - y[rough.top() + side] > STEEPEST_FALL);
    if (range[1] - range[0] + 1 < FEWEST_POINTS
        || (steep && rough.quality() == Peak.Quality.COARSE)) {
      return cautious(rough);
    }
    Optional<Estimate> vertex = Optional.empty();
    boolean coarse = false;
    for (int pass = 0; pass < PASSES; pass++) {
      double least = leastReach(centre, range);
      coarse = least > 1.3 * reach;
      reach = Math.max(reach, least);
      CubicFit cubic = fit(centre, reach, range);
      double top = cubic.maximum();
      double low = Math.max(x[range[0]], centre - reach);
      double high = Math.min(x[range[1]], centre + reach);
      OptionalDouble found =
          top > low && top < high
              ? MaximumError.of(cubic::slope, top, low, high)
              : OptionalDouble.empty();
      if (found.isEmpty()) {
        reach *= 1.3;
        continue;
      }
      vertex = Optional.of(new Estimate(top, found.getAsDouble()));
      double width = 1 / Math.sqrt(-cubic.curvature(top).value());
      centre = top;
      reach =
          Math.sqrt(
              reach * REACH * width * StrictMath.pow(found.getAsDouble() / width, REACH_EXPONENT));
    }
    if (vertex.isEmpty() || coarse) {
      return cautious(rough);
    }
    return at(rough, vertex.get(), Peak.Quality.RESOLVED);
  }

  /** The reach that gives weight to five points. */
  private double leastReach(double centre, int[] range) {
    double[] distances =
        IntStream.rangeClosed(range[0], range[1])
            .mapToDouble(i -> Math.abs(x[i] - centre))
            .sorted()
            .toArray();
    return 1.15 * distances[FEWEST_POINTS - 1];
  }

  private CubicFit fit(double centre, double reach, int[] range) {
    int[] near =
        IntStream.rangeClosed(range[0], range[1])
            .filter(i -> Math.abs(x[i] - centre) < reach)
            .toArray();
    int first = near[0];
    int last = near[near.length - 1];
    double[] weights =
        Arrays.stream(near)
            .mapToDouble(
                i ->
                    (1 - StrictMath.pow((x[i] - centre) / reach, 4))
                        / StrictMath.pow(curve.smoothError(i, first, last), 2))
            .toArray();
    return new CubicFit(curve, first, weights);
  }

  /**
   * Without a fit, the peak may lie wherever a point is about as high as the highest, or next to
   * that.
   */
  private Peak cautious(Peak rough) {
    int top = rough.top();
    int[] rivals =
        IntStream.rangeClosed(rough.first(), rough.last())
            .filter(i -> y[top] - y[i] <= 2 * StrictMath.hypot(error[top], error[i]))
            .toArray();
    double span =
        x[Math.min(x.length - 1, rivals[rivals.length - 1] + 1)] - x[Math.max(0, rivals[0] - 1)];
    Estimate position =
        new Estimate(
            StrictMath.log(rough.position().value()),
            Math.max(rough.position().relativeError(), span / 6));
    return at(
        rough,
        position,
        rough.quality() == Peak.Quality.COARSE ? Peak.Quality.COARSE : Peak.Quality.NOISY);
  }

  private static Peak at(Peak rough, Estimate logarithm, Peak.Quality quality) {
    return new Peak(
        logarithm.exp(), rough.height(), quality, rough.top(), rough.first(), rough.last());
  }
}
