package endemic.sis;

/**
 * Splits one random number into a uniform place among {@code bound} and a uniform fraction: the
 * whole and the fractional part of their product, with the number read as a value in [0, 1).
 */
final class RandomPicks {
  private RandomPicks() {}

  static int place(long random, int bound) {
    return (int) Math.multiplyHigh(random >>> 1, 2L * bound);
  }

  static long fraction(long random, int bound) {
    return ((random >>> 1) * 2 * bound) >>> (Long.SIZE - TicketRates.FRACTION_BITS);
  }
}
