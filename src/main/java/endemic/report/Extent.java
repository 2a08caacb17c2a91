package endemic.report;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** A closed interval. It is empty if {@code low > high}. */
record Extent(double low, double high) {
  /** The extent of those values that are finite. */
  static Extent of(DoubleStream values) {
    DoubleSummaryStatistics finite = values.filter(Double::isFinite).summaryStatistics();
    return new Extent(finite.getMin(), finite.getMax());
  }

  boolean isEmpty() {
    return low > high;
  }

  /** Whether it has no length beyond rounding errors. */
  boolean isNarrow() {
    return isEmpty() || span() <= 1e-10 * Math.abs(high);
  }

  double span() {
    return high - low;
  }

  boolean contains(double value) {
    return low <= value && value <= high;
  }

  double clamp(double value) {
    return Math.max(low, Math.min(high, value));
  }

  Extent union(Extent other) {
    return new Extent(Math.min(low, other.low), Math.max(high, other.high));
  }

  Extent widened(double margin) {
    return new Extent(low - margin, high + margin);
  }
}
