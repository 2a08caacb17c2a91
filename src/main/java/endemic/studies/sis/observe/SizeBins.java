package endemic.studies.sis.observe;

/** Bins for the number of infected nodes: one for each number below 512, then 256 per doubling. */
public final class SizeBins {
  private static final int BITS = 8;

  private SizeBins() {}

  static int of(int infected) {
    int shift = Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(infected) - BITS - 1);
    return (shift << BITS) + (infected >> shift);
  }

  /** The least number in a bin. */
  public static long first(int bin) {
    int shift = Math.max(0, (bin >> BITS) - 1);
    return (long) (bin - (shift << BITS)) << shift;
  }
}
