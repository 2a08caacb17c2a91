package endemic.engine.sis;

import endemic.random.RandomStream;

/**
 * Up to 256 picks among a fixed number of places, drawn at once and worked out ahead in short
 * loops, so that their reads of memory overlap.
 */
final class Picks {
  static final int MAX_STEPS = 256;

  /** Single steps are faster than a smaller batch. */
  static final int MIN_STEPS = 6;

  /** The states of so many nodes stay in the cache by themselves. */
  private static final int CACHED_NODES = 1 << 17;

  /** So do those of the owners of so many tickets. */
  private static final int CACHED_TICKETS = 1 << 11;

  // Where each pick falls, and whose ticket lay there when it was drawn.
  final long[] fraction = new long[MAX_STEPS];
  final int[] place = new int[MAX_STEPS];
  final int[] owner = new int[MAX_STEPS];

  /** 0 for nothing, 1 for recovery, and for an attempt −1: all bits set, to serve as a mask. */
  final int[] kind = new int[MAX_STEPS];

  /** Whom an attempt is on; any node for another pick. */
  final int[] target = new int[MAX_STEPS];

  /** Keeps the compiler from dropping the reads that only warm the cache. */
  int warmed;

  private final int[] neighbours;
  private final TicketRates rates;
  private final TicketList tickets;
  private final RandomStream random;

  Picks(int[] neighbours, TicketRates rates, TicketList tickets, RandomStream random) {
    this.neighbours = neighbours;
    this.rates = rates;
    this.tickets = tickets;
    this.random = random;
  }

  /**
   * One random number gives a uniform place among {@code bound} and a uniform fraction: the whole
   * and the fractional part of their product, with the number read as a value in [0, 1).
   */
  static int placeOf(long random, int bound) {
    return (int) Math.multiplyHigh(random >>> 1, 2L * bound);
  }

  static long fractionOf(long random, int bound) {
    return ((random >>> 1) * (2L * bound)) >>> (Long.SIZE - TicketRates.FRACTION_BITS);
  }

  /**
   * Draws {@code size} picks among {@code bound} places, of which the first so many are tickets'.
   */
  void draw(int size, int bound, int ticketPlaces, int pinned) {
    tickets.reserve(ticketPlaces + TicketRates.MAX_TICKETS + 1);
    int[] owners = tickets.owners;
    random.fill(fraction, size);
    for (int step = 0; step < size; step++) {
      int at = placeOf(fraction[step], bound);
      place[step] = at;
      owner[step] = owners[at & ((at - ticketPlaces) >> 31)];
      fraction[step] = fractionOf(fraction[step], bound);
    }
    rates.resolve(this, size);
    fetchTargets(size);
    for (int step = 0; pinned >= 0 && step < size; step++) {
      spare(step, pinned);
    }
    if (tickets.missing.length > CACHED_NODES) {
      warmStates(target, size);
      if (tickets.count > CACHED_TICKETS) {
        warmStates(owner, size);
      }
    }
  }

  /** Turns a recovery of the pinned node into nothing. */
  private void spare(int step, int pinned) {
    if (owner[step] == pinned) {
      kind[step] >>= 31;
    }
  }

  /** The one cache miss of an infection. The shorter this loop, the more of them overlap. */
  private void fetchTargets(int size) {
    for (int step = 0; step < size; step++) {
      target[step] = neighbours[target[step]];
    }
  }

  /** Reads the states that the picks will need, so that those misses overlap too. */
  private void warmStates(int[] nodes, int size) {
    byte[] states = tickets.missing;
    int read = 0;
    for (int step = 0; step < size; step++) {
      read += states[nodes[step]];
    }
    warmed = read;
  }
}
