package endemic.theory;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arithmetic that stays sound where the exponential of a hub's degree would overflow. */
public final class LogArithmetic {
  private LogArithmetic() {}

  /** ln Σ exp(term(i)) for i below {@code count}; −∞ for an empty sum. */
  public static double logSumExp(int count, IntToDoubleFunction term) {
    double[] terms = IntStream.range(0, count).mapToDouble(term).toArray();
    double top = Arrays.stream(terms).max().orElse(Double.NEGATIVE_INFINITY);
    return Double.isInfinite(top)
        ? top
        : top + StrictMath.log(Arrays.stream(terms).map(x -> StrictMath.exp(x - top)).sum());
  }

  /** Where a rising function passes 0, to the last bit. Bisection bears with infinite values. */
  public static double root(DoubleUnaryOperator rising, double from, double to) {
    double low = from;
    double high = to;
    double middle = (low + high) / 2;
    while (low < middle && middle < high) {
      if (rising.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
      middle = (low + high) / 2;
    }
    return middle;
  }
}
