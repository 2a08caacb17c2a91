package endemic.estimate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the maxima of a positive curve from independent noisy points, and roughly where each lies.
 * That is enough to plan by. The errors are too small now and then, since the points that are
 * fitted are chosen by their own noise: {@link PeakFit} gives those to report.
 *
 * <p>A susceptibility peak is lopsided, so a parabola would be biased. This fits a cubic to ln y
 * against ln x, over the fit range alone: the points that lie less than a certain depth below the
 * top. The more precise the points, the shallower the fit range, which keeps the bias of the cubic
 * a small part of the error at any precision.
 */
public final class RoughPeakFit {
  private static final int CUBIC_POINTS = 5;
  private static final double DEEPEST_FIT_RANGE = 0.5;
  private static final double DEEPER = 1.5;

  /** A valley parts two peaks if it is so many standard errors, and this much of ln y, deep. */
  private static final double VALLEY_ERRORS = 4;

  private static final double VALLEY_DEPTH = 0.1;

  private static final double BRACKET_ERRORS = 2.5;
  private static final double CURVATURE_ERRORS = 3;

  private final LogCurve curve;
  private final double[] x;
  private final double[] y;
  private final double[] error;

  private RoughPeakFit(LogCurve curve) {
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

  static List<Peak> of(LogCurve curve) {
    RoughPeakFit fit = new RoughPeakFit(curve);
    return IntStream.range(0, fit.x.length)
        .filter(fit::isSummit)
        .boxed()
        .sorted(Comparator.comparingDouble(top -> -fit.credit(top)))
        .map(fit::fit)
        .toList();
  }

  /** A point's height less its error, so that one wild point does not make the peak. */
  private double credit(int i) {
    return y[i] - error[i];
  }

  /** Whether a valley lies between this point and any higher one. */
  private boolean isSummit(int top) {
    for (int side : new int[] {-1, 1}) {
      for (int i = top + side; has(i) && !isValley(i, top); i += side) {
        if (credit(i) > credit(top) || (credit(i) == credit(top) && side < 0)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isValley(int i, int top) {
    return y[top] - y[i] > VALLEY_DEPTH && isBelow(i, top, VALLEY_ERRORS);
  }

  private boolean isBelow(int i, int top, double errors) {
    return y[top] - y[i] > errors * Math.sqrt(error[i] * error[i] + error[top] * error[top]);
  }

  private boolean has(int i) {
    return i >= 0 && i < x.length;
  }

  /**
   * A flank that is noisier than the top can hide the curvature, which a deeper fit range shows.
   */
  private Peak fit(int top) {
    double depth = 2 * Math.sqrt(curve.smoothError(top, 0, x.length - 1));
    Peak shallow = fit(top, Math.min(DEEPEST_FIT_RANGE, depth));
    if (shallow.quality() != Peak.Quality.NOISY) {
      return shallow;
    }
    Peak deeper = fit(top, Math.min(DEEPEST_FIT_RANGE, DEEPER * depth));
    return deeper.quality() == Peak.Quality.RESOLVED ? deeper : shallow;
  }

  private Peak fit(int top, double depth) {
    int first = fitRangeEnd(top, -1, depth);
    int last = fitRangeEnd(top, 1, depth);
    double height = StrictMath.exp(y[top]);
    if (IntStream.range(0, top).noneMatch(i -> isBelow(i, top, BRACKET_ERRORS))
        || IntStream.range(top, x.length).noneMatch(i -> isBelow(i, top, BRACKET_ERRORS))) {
      return new Peak(Estimate.UNKNOWN, height, Peak.Quality.NOT_BRACKETED, top, first, last);
    }
    if (last - first + 1 < CUBIC_POINTS || top == first || top == last) {
      Estimate near = throughThreePoints(top);
      Estimate vertex =
          new Estimate(near.value(), Math.max(near.error(), farthestRival(top, first, last) / 2));
      return new Peak(vertex.exp(), height, Peak.Quality.COARSE, top, first, last);
    }
    Optional<Estimate> vertex = cubicVertex(first, last);
    Estimate anywhere =
        new Estimate((x[first] + x[last]) / 2, (x[last] - x[first]) / Math.sqrt(12));
    Peak.Quality quality = vertex.isPresent() ? Peak.Quality.RESOLVED : Peak.Quality.NOISY;
    return new Peak(vertex.orElse(anywhere).exp(), height, quality, top, first, last);
  }

  /** The fit range ends at a drop that is not noise, or in the valley before another peak. */
  private int fitRangeEnd(int top, int side, double depth) {
    int end = top;
    int lowest = top;
    for (int i = top + side; has(i); i += side) {
      if (y[i] >= credit(top) - depth) {
        end = i;
      } else if (!has(i + side)
          || y[i + side] < credit(top) - depth
          || y[i] + 3 * error[i] < credit(top) - depth) {
        break;
      }
      lowest = y[i] < y[lowest] ? i : lowest;
      if (isValley(lowest, top) && isValley(lowest, i)) {
        return lowest;
      }
    }
    return end;
  }

  private Optional<Estimate> cubicVertex(int first, int last) {
    double[] weights =
        IntStream.rangeClosed(first, last)
            .mapToDouble(i -> 1 / StrictMath.pow(curve.smoothError(i, first, last), 2))
            .toArray();
    CubicFit cubic = new CubicFit(curve, first, weights);

    double vertex = cubic.maximum();
    if (!(vertex > x[first] && vertex < x[last])) {
      return Optional.empty();
    }
    Estimate curvature = cubic.curvature(vertex);
    return -curvature.value() > CURVATURE_ERRORS * curvature.error()
        ? Optional.of(new Estimate(vertex, cubic.slope(vertex).error() / -curvature.value()))
        : Optional.empty();
  }

  /**
   * The vertex of the parabola through the top and its neighbours. The further they lie below the
   * top, the less is known of the shape, up to anywhere within one spacing.
   */
  private Estimate throughThreePoints(int top) {
    double left = x[top] - x[top - 1];
    double right = x[top + 1] - x[top];
    double rise = Math.max(y[top] - y[top - 1], error[top]) / left;
    double fall = Math.max(y[top] - y[top + 1], error[top]) / right;
    double spacing = (left + right) / 2;
    double vertex = x[top] - left / 2 + spacing * rise / (rise + fall);
    double noise =
        Math.min(1, curve.smoothError(top, top - 1, top + 1) / (spacing * (rise + fall)));
    double shape = Math.min(1, spacing * (rise + fall) / 2) / 12;
    return new Estimate(vertex, Math.max(left, right) * Math.sqrt(noise * noise + shape));
  }

  /** How far from the top a point lies, beyond its neighbours, that may as well be the highest. */
  private double farthestRival(int top, int first, int last) {
    return IntStream.rangeClosed(first, last)
        .filter(i -> Math.abs(i - top) > 1 && !isBelow(i, top, 1))
        .mapToDouble(i -> Math.abs(x[i] - x[top]))
        .max()
        .orElse(0);
  }
}
