package endemic.sis;

import endemic.graph.Degrees;

/**
 * Cuts each node's total rate, 1 + λk, into tickets that all fire at one rate.
 *
 * <p>A node of degree k holds T(k) identical tickets, just enough to cover its total rate. When one
 * fires, a uniform fraction picks what happens: the lowest part of its range stands for the k
 * edges, the highest for recovery, and what lies between for nothing. Picking an event thus needs
 * neither a search nor a rejection loop, however broad the degrees are.
 */
final class TicketRates {
  /** A node's tickets are counted in a byte. */
  static final int MAX_TICKETS = Byte.MAX_VALUE;

  /** Fractions are whole numbers below 2^53. */
  static final int FRACTION_BITS = 53;

  private static final double ONE = 0x1p53;

  private final double lambda;
  private final double rate;
  private final double[] edgesPerFraction;
  private final long[] recoveryAbove;

  TicketRates(Degrees degrees, double lambda, double rate) {
    this.lambda = lambda;
    this.rate = rate;
    edgesPerFraction = new double[degrees.max() + 1];
    recoveryAbove = new long[degrees.max() + 1];
    for (int run = 0; run < degrees.runs(); run++) {
      int k = degrees.degree(run);
      double covered = tickets(k) * rate;
      edgesPerFraction[k] = lambda > 0 ? covered / lambda / ONE : 0;
      recoveryAbove[k] = (long) ((1 - 1 / covered) * ONE) - 1;
    }
  }

  /**
   * The ticket rate with the fewest expected steps per infection. A node's life takes T·rate steps,
   * and T − 1 more to drop its other tickets; near the threshold nodes are infected in proportion
   * to their degree.
   */
  static double bestRate(Degrees degrees, double lambda) {
    double widest = 1 + lambda * degrees.max();
    double narrowest = widest / (MAX_TICKETS - 1);
    double best = widest;
    double tried = widest;
    for (int run = 1; run < degrees.runs(); run++) {
      double rate = Math.max(narrowest, 1 + lambda * degrees.degree(run));
      if (rate < 0.98 * tried) {
        tried = rate;
        best = cost(degrees, lambda, rate) < cost(degrees, lambda, best) ? rate : best;
      }
    }
    return best;
  }

  private static double cost(Degrees degrees, double lambda, double rate) {
    return degrees.average(k -> k * (tickets(k, lambda, rate) * (rate + 1) - 1));
  }

  private static int tickets(int degree, double lambda, double rate) {
    return (int) Math.ceil((1 + lambda * degree) / rate);
  }

  /** The rate at which every ticket fires. */
  double rate() {
    return rate;
  }

  /** T(k). */
  int tickets(int degree) {
    return tickets(degree, lambda, rate);
  }

  /** The edge that a fraction picks; none if that is the degree or more. */
  int edge(int degree, long fraction) {
    return (int) ((double) fraction * edgesPerFraction[degree]);
  }

  /** 1 if a fraction picks recovery, and else 0. */
  int recovery(int degree, long fraction) {
    return (int) ((recoveryAbove[degree] - fraction) >>> 63);
  }
}
