package endemic.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A positive curve of noisy points, as ln y against ln x.
 *
 * @param error of each y
 */
record LogCurve(double[] x, double[] y, double[] error, Noise noise) {

  /** How the errors of the points add up. */
  interface Noise {
    /** The error of a weighted sum of the y, from the point {@code first} on. */
    double ofSum(int first, double[] factors);
  }

  static LogCurve independent(double[] positions, List<Estimate> values) {
    double[] error =
        values.stream().mapToDouble(value -> Math.max(1e-9, value.relativeError())).toArray();
    return new LogCurve(
        Arrays.stream(positions).map(StrictMath::log).toArray(),
        values.stream().mapToDouble(value -> StrictMath.log(value.value())).toArray(),
        error,
        (first, factors) ->
            Math.sqrt(
                IntStream.range(0, factors.length)
                    .mapToDouble(i -> StrictMath.pow(factors[i] * error[first + i], 2))
                    .sum()));
  }

  /** The same points, measured in common trials, so that their errors come from resampling. */
  LogCurve correlated(Function<ToDoubleFunction<double[]>, Estimate> resample) {
    return new LogCurve(
        x,
        y,
        error,
        (first, factors) -> resample.apply(values -> sumOfLogs(values, first, factors)).error());
  }

  private static double sumOfLogs(double[] values, int first, double[] factors) {
    return IntStream.range(0, factors.length)
        .mapToDouble(i -> factors[i] * StrictMath.log(values[first + i]))
        .sum();
  }

  /** An error that is not correlated with the point's own noise: the RMS over its neighbours. */
  double smoothError(int i, int first, int last) {
    return Math.sqrt(
        IntStream.rangeClosed(Math.max(first, i - 1), Math.min(last, i + 1))
            .mapToDouble(j -> error[j] * error[j])
            .average()
            .orElseThrow());
  }
}
