package endemic.estimate;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/**
 * The error of the position of a maximum, from the range in which the slope of the curve may be 0
 * (Fieller's interval).
 *
 * <p>The error of the slope over the curvature would be too small whenever noise has sharpened the
 * peak. The fitted slope at the true maximum, over its own error, is a standard Gaussian whatever
 * the curvature, so a range drawn from that has no heavy tail.
 */
public final class MaximumError {
  /** The range reaches to where the slope is so many errors from 0. */
  private static final double ERRORS = 2;

  private static final int STEPS = 64;

  private MaximumError() {}

  /**
   * Empty if the curve does not clearly fall on both sides within the limits.
   *
   * @param slope of the fitted curve, with its error
   */
  public static OptionalDouble of(
      DoubleFunction<Estimate> slope, double maximum, double low, double high) {
    double below = reach(slope, maximum, low);
    double above = reach(slope, maximum, high);
    double error = Math.sqrt((below * below + above * above) / 2) / ERRORS;
    return error >= 0 ? OptionalDouble.of(error) : OptionalDouble.empty();
  }

  /** How far towards a limit the curve first falls clearly; NaN if it never does. */
  private static double reach(DoubleFunction<Estimate> slope, double maximum, double limit) {
    double before = 0;
    double marginBefore = -ERRORS * slope.apply(maximum).error();
    for (int step = 1; step <= STEPS; step++) {
      double distance = (limit - maximum) * step * step / (STEPS * STEPS);
      Estimate there = slope.apply(maximum + distance);
      double margin = -Math.signum(distance) * there.value() - ERRORS * there.error();
      if (margin > 0) {
        return Math.abs(before + (distance - before) * marginBefore / (marginBefore - margin));
      }
      before = distance;
      marginBefore = margin;
    }
    return Double.NaN;
  }
}
