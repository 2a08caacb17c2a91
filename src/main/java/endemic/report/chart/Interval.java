package endemic.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** A closed interval. It is empty if {@code low > high}. */
record Interval(double low, double high) {
  /** The extent of those values that are finite. */
  static Interval of(DoubleStream values) {
    DoubleSummaryStatistics finite = values.filter(Double::isFinite).summaryStatistics();
    return new Interval(finite.getMin(), finite.getMax());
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

  Interval union(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  Interval widened(double margin) {
    return new Interval(low - margin, high + margin);
  }
}
