package endemic.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Formats {
  private static final int TABLE_DIGITS = 10;

  private Formats() {}

  /** A table cell: ten significant digits, and empty where the value is not a finite number. */
  public static String cell(double value) {
    return Double.isFinite(value) ? significant(value, TABLE_DIGITS) : "";
  }

  /** The value rounded to so many significant digits, without trailing zeros. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "unknown";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e15 && rounded.scale() < 0
        ? rounded.toPlainString()
        : rounded.toString().replace('E', 'e');
  }

  /** As in {@code 0.08871 ± 0.00024}: two digits of the error, and the value to the same place. */
  public static String withError(double value, double error) {
    if (!Double.isFinite(value) || !Double.isFinite(error) || error <= 0) {
      return significant(value, 5);
    }
    BigDecimal rounded = new BigDecimal(error).round(new MathContext(2));
    return new BigDecimal(value).setScale(rounded.scale(), RoundingMode.HALF_EVEN).toPlainString()
        + " ± "
        + rounded.toPlainString();
  }

  /** As in {@code 1,000,000}. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** As in {@code 1 worker} and {@code 2 workers}. */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** As in {@code 21.4 M}. */
  public static String metric(double value) {
    String[] prefixes = {"", " k", " M", " G", " T", " P"};
    int power = 0;
    double scaled = value;
    while (scaled >= 999.5 && power < prefixes.length - 1) {
      scaled /= 1000;
      power++;
    }
    return significant(scaled, 3) + prefixes[power];
  }

  /** As in {@code 1.8 GB}. */
  public static String bytes(long bytes) {
    return metric((double) bytes) + (bytes < 1000 ? " B" : "B");
  }

  /** As in {@code 42 s}, {@code 3 min 05 s} and {@code 7 h 30 min}. */
  public static String duration(Duration duration) {
    long seconds = Math.round(duration.toMillis() / 1000.0);
    if (seconds < 60) {
      return seconds + " s";
    }
    return seconds < 3600
        ? String.format(Locale.ROOT, "%d min %02d s", seconds / 60, seconds % 60)
        : String.format(Locale.ROOT, "%d h %02d min", seconds / 3600, seconds / 60 % 60);
  }
}
