package endemic.settings;

import endemic.support.Formats;
import java.util.function.DoublePredicate;

/**
 * The numbers that a setting accepts.
 *
 * @param description completes "must be …"
 */
public record AllowedRange(String description, DoublePredicate accepts) {
  public static final AllowedRange ANY = new AllowedRange("a number", x -> true);
  public static final AllowedRange POSITIVE = new AllowedRange("a number above 0", x -> x > 0);
  public static final AllowedRange NON_NEGATIVE =
      new AllowedRange("a number of at least 0", x -> x >= 0);
  public static final AllowedRange PROBABILITY =
      new AllowedRange("a number from 0 to 1", x -> x >= 0 && x <= 1);

  /** Whether this number is accepted, and the fractions beside it are not. */
  boolean acceptsAsWhole(double number) {
    return accepts.test(number) && !accepts.test(number - 0.5) && !accepts.test(number + 0.5);
  }

  public static AllowedRange above(double bound) {
    return new AllowedRange("a number above " + Formats.cell(bound), x -> x > bound);
  }

  /** Strictly between the bounds. */
  public static AllowedRange between(double low, double high) {
    return new AllowedRange(
        "a number above " + Formats.cell(low) + " and below " + Formats.cell(high),
        x -> x > low && x < high);
  }

  /** Whole numbers, the bounds included. */
  public static AllowedRange whole(long min, long max) {
    return new AllowedRange(
        "a whole number from " + Formats.count(min) + " to " + Formats.count(max),
        x -> x == Math.rint(x) && x >= (double) min && x <= (double) max);
  }
}
