package endemic.engine.sir;

import java.util.Arrays;

/**
 * Finds the place of a value in a rising grid of rates, at O(1) for any reasonable grid: a table
 * over the leading bits of the value gives the place to within a step or two.
 */
final class RateIndex {
  /** Leaves 7 bits of the mantissa, so an entry of the table spans less than 1%. */
  private static final int SHIFT = 45;

  /** The grid, then infinity. */
  private final double[] rates;

  private final char[] firstCandidate;
  private final long firstKey;

  RateIndex(double[] grid) {
    rates = Arrays.copyOf(grid, grid.length + 1);
    rates[grid.length] = Double.POSITIVE_INFINITY;
    double last = grid[grid.length - 1];
    firstKey =
        Math.max(0, key(Arrays.stream(grid).filter(rate -> rate > 0).min().orElse(last)) - 1);
    firstCandidate = new char[(int) (key(last) + 2 - firstKey)];
    for (int entry = 1; entry < firstCandidate.length; entry++) {
      double least = Double.longBitsToDouble((firstKey + entry) << SHIFT);
      firstCandidate[entry] = (char) scan(firstCandidate[entry - 1], least);
    }
  }

  /**
   * The index of the first rate above a value of at least 0; the grid's length if there is none.
   */
  int firstAbove(double value) {
    int entry = Math.max(0, Math.min(firstCandidate.length - 1, (int) (key(value) - firstKey)));
    return scan(firstCandidate[entry], value);
  }

  private int scan(int from, double value) {
    int index = from;
    while (rates[index] <= value && index < rates.length - 1) {
      index++;
    }
    return index;
  }

  private static long key(double value) {
    return Double.doubleToRawLongBits(value) >>> SHIFT;
  }
}
