package endemic.theory.griffiths;

import endemic.estimate.Estimate;
import endemic.estimate.LineFit;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A decay as a test of Eq. 6 of Lee, Shim and Noh 2013, ρ ∝ (ln t)^−exponent: a line of ln ρ
 * against ln ln t. All points weigh the same. Without two of them, all is NaN.
 */
public record LogarithmicDecay(double[] times, double[] logLogTime, double[] logRho) {

  /** Of the points with ρ > 0 in a span of time, but none before t = e, where ln t is too small. */
  public static LogarithmicDecay of(double[] times, double[] rho, double from, double to) {
    int[] used =
        IntStream.range(0, times.length)
            .filter(i -> times[i] >= Math.max(from, Math.E) && times[i] <= to && rho[i] > 0)
            .toArray();
    return new LogarithmicDecay(
        Arrays.stream(used).mapToDouble(i -> times[i]).toArray(),
        Arrays.stream(used).mapToDouble(i -> StrictMath.log(StrictMath.log(times[i]))).toArray(),
        Arrays.stream(used).mapToDouble(i -> StrictMath.log(rho[i])).toArray());
  }

  /** Another decay at the same times. */
  public LogarithmicDecay with(DoubleUnaryOperator rho) {
    return new LogarithmicDecay(
        times, logLogTime, Arrays.stream(times).map(rho).map(StrictMath::log).toArray());
  }

  /** The exponent that fits best. */
  public double exponent() {
    var points = Arrays.stream(logRho).mapToObj(y -> new Estimate(y, Double.NaN)).toList();
    return -LineFit.of(logLogTime, points).slope().value();
  }

  /** Eq. 6 with a given exponent and the best factor; NaN before t = e. */
  public DoubleUnaryOperator curve(double exponent) {
    double logFactor = StatUtils.mean(logFactors(exponent));
    return time ->
        time < Math.E
            ? Double.NaN
            : StrictMath.exp(logFactor - exponent * StrictMath.log(StrictMath.log(time)));
  }

  /** The root mean square of the differences in ln ρ from that curve. */
  public double misfit(double exponent) {
    return Math.sqrt(StatUtils.populationVariance(logFactors(exponent)));
  }

  private double[] logFactors(double exponent) {
    return IntStream.range(0, times.length < 2 ? 0 : times.length)
        .mapToDouble(i -> logRho[i] + exponent * logLogTime[i])
        .toArray();
  }
}
