package endemic.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The least-squares line y = intercept + slope · x. */
public record LineFit(Estimate intercept, Estimate slope) {

  /**
   * Fits the points. Where all have errors they are weighted by them, and the parameters' errors
   * grow by √(χ²/dof) if the points scatter more than they should; otherwise the scatter alone
   * gives the errors. Fewer than two distinct x leave the line unknown.
   */
  public static LineFit of(double[] x, List<Estimate> y) {
    boolean weighted = y.stream().allMatch(point -> point.error() > 0);
    double[] weight =
        y.stream()
            .mapToDouble(point -> weighted ? 1 / (point.error() * point.error()) : 1)
            .toArray();
    double total = Arrays.stream(weight).sum();
    double meanX = weightedSum(weight, i -> x[i]) / total;
    double meanY = weightedSum(weight, i -> y.get(i).value()) / total;
    if (Arrays.stream(x).distinct().count() < 2) {
      return new LineFit(Estimate.UNKNOWN, Estimate.UNKNOWN);
    }
    double spread = weightedSum(weight, i -> (x[i] - meanX) * (x[i] - meanX));
    double slope = weightedSum(weight, i -> (x[i] - meanX) * (y.get(i).value() - meanY)) / spread;
    double intercept = meanY - slope * meanX;
    double misfit =
        weightedSum(weight, i -> StrictMath.pow(y.get(i).value() - intercept - slope * x[i], 2));
    double scatter = x.length > 2 ? misfit / (x.length - 2) : Double.NaN;
    double scale = weighted && !(scatter > 1) ? 1 : scatter;
    return new LineFit(
        new Estimate(intercept, Math.sqrt(scale * (1 / total + meanX * meanX / spread))),
        new Estimate(slope, Math.sqrt(scale / spread)));
  }

  /** Fits y = A · x^slope on logarithmic axes; the intercept is ln A. */
  public static LineFit powerLaw(double[] x, List<Estimate> y) {
    return of(
        Arrays.stream(x).map(StrictMath::log).toArray(),
        y.stream().map(p -> new Estimate(StrictMath.log(p.value()), p.relativeError())).toList());
  }

  private static double weightedSum(double[] weight, IntToDoubleFunction term) {
    return IntStream.range(0, weight.length)
        .mapToDouble(i -> weight[i] * term.applyAsDouble(i))
        .sum();
  }
}
