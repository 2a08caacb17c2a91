package endemic.engine.sis;

import java.util.Arrays;

/**
 * The uniform marks of the attempts in a {@link OnePassProcess}. An attempt passes at the rates
 * above its mark.
 */
final class Marks {
  /** A mark is looked up in a table of 2 to this power equal parts, and then compared exactly. */
  private static final int TABLE_BITS = 10;

  /** Each λ over the highest, as a fraction of {@link TicketRates#ONE}. */
  private final long[] shares;

  /** For each part of the marks, the lowest level at which any of them passes. */
  private final byte[] firstLevels = new byte[1 << TABLE_BITS];

  /** The rates rise. */
  Marks(double[] lambdas) {
    double highest = lambdas[lambdas.length - 1];
    shares =
        Arrays.stream(lambdas).mapToLong(one -> (long) (one / highest * TicketRates.ONE)).toArray();
    for (int part = 0; part < firstLevels.length; part++) {
      firstLevels[part] = (byte) climb((long) part << (TicketRates.FRACTION_BITS - TABLE_BITS), 0);
    }
  }

  static long fractionOf(long random) {
    return random >>> (Long.SIZE - TicketRates.FRACTION_BITS);
  }

  /** The index of the lowest rate at which an attempt passes whose mark is this random number. */
  int levelOf(long random) {
    return climb(fractionOf(random), firstLevels[(int) (random >>> (Long.SIZE - TABLE_BITS))]);
  }

  private int climb(long mark, int from) {
    int level = from;
    while (mark >= shares[level]) {
      level++;
    }
    return level;
  }
}
