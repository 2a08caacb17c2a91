package endemic.engine.sis;

/**
 * Cuts each infectious node's total rate into tickets that all fire at one rate.
 *
 * <p>A node holds identical tickets, just enough to cover its total rate. When one fires, a uniform
 * fraction picks what happens: the lowest part of its range stands for the attempts to infect, the
 * highest for recovery, and what lies between for nothing. Picking an event thus needs neither a
 * search nor a rejection loop, however broad the degrees are. Where recoveries come from a {@link
 * RecoveryQueue}, the tickets cover the attempts alone.
 */
sealed interface TicketRates permits DegreeTicketRates, NodeTicketRates {
  /** A node's tickets are counted in a byte. */
  int MAX_TICKETS = Byte.MAX_VALUE;

  /** Fractions are whole numbers below 2^53. */
  int FRACTION_BITS = 53;

  /** The end of their range. */
  double ONE = 0x1p53;

  /**
   * The least ticket rate, over the recovery rate. It matters where tickets cover next to nothing.
   */
  double LEAST_RATE = 1e-6;

  /** The outcomes of a ticket that infects nobody. */
  int NOTHING = -1;

  int RECOVERY = -2;

  /** The rate at which every ticket fires. */
  double rate();

  /**
   * An array, for one process alone, of the number of tickets that each node holds, which is at
   * least 1.
   */
  byte[] ticketsOfNodes();

  /** The node that a ticket tries to infect, or {@link #NOTHING} or {@link #RECOVERY}. */
  int outcome(int owner, long fraction);

  /**
   * The same for the first so many picks, without branches. Sets each one's kind, and as its target
   * the slot of the arc that it takes, or else slot 0.
   */
  void resolve(Picks picks, int size);
}
