package endemic.engine.sis;

import endemic.engine.RowIndex;
import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.model.Model;
import endemic.support.Scratch;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The tickets on a graph without weights or factors, where a node's rates follow from its degree.
 * Inside this class the unit of time is the mean infectious period.
 */
final class DegreeTicketRates implements TicketRates {
  private static final int MEAN_FIELD_ITERATIONS = 30;

  private final Degrees degrees;
  private final int[] neighbours;
  private final RowIndex rows;
  private final Model model;
  private final double lambda;

  /** The part of a node's total rate that is its recovery: 1, or 0 beside a queue. */
  private final double recovery;

  private final double rate;
  private final double[] edgesPerFraction;
  private final long[] recoveryAbove;

  DegreeTicketRates(SisSystem system, double infectionRate) {
    Graph graph = system.graph();
    degrees = graph.degrees();
    neighbours = graph.neighbours();
    rows = new RowIndex(graph);
    model = system.model();
    lambda = infectionRate / model.recoveryRate();
    recovery = system.queuesRecoveries() ? 0 : 1;
    rate = bestRate(system.mostTickets(), ratePerEdge());
    edgesPerFraction = new double[degrees.max() + 1];
    recoveryAbove = new long[degrees.max() + 1];
    for (int run = 0; run < degrees.runs(); run++) {
      int k = degrees.degree(run);
      double covered = tickets(k, rate) * rate;
      edgesPerFraction[k] = covered / edgeRate(k) / ONE;
      recoveryAbove[k] = (long) ((1 - recovery / covered) * ONE) - 1;
    }
  }

  private double edgeRate(int degree) {
    return model.contact() == Model.Contact.PER_EDGE ? lambda : lambda / Math.max(1, degree);
  }

  private double total(int degree) {
    return Math.max(LEAST_RATE, recovery + edgeRate(degree) * degree);
  }

  private int tickets(int degree, double ticketRate) {
    return (int) Math.ceil(total(degree) / ticketRate);
  }

  /** λΘ, the rate at which an edge brings the infection in, by the heterogeneous mean field. */
  private double ratePerEdge() {
    double mean = degrees.mean();
    double incoming = lambda;
    for (int i = 0; i < MEAN_FIELD_ITERATIONS && degrees.max() > 0; i++) {
      double last = incoming;
      incoming = lambda * degrees.average(k -> k * last * infections(k, last)) / mean;
    }
    return incoming;
  }

  /** How often a node is infected: in proportion to its degree, while it is mostly susceptible. */
  private static double infections(int degree, double ratePerEdge) {
    return degree / (1 + degree * ratePerEdge);
  }

  /**
   * The ticket rate with the fewest expected steps per infection. The life of a node with T tickets
   * takes T·rate steps, and T − 1 more to drop its other tickets.
   */
  private double bestRate(int mostTickets, double ratePerEdge) {
    double widest =
        IntStream.range(0, degrees.runs())
            .mapToDouble(run -> total(degrees.degree(run)))
            .reduce(LEAST_RATE, Math::max);
    double narrowest = widest / (mostTickets - 1);
    double[] infections =
        degrees.byRun(run -> degrees.count(run) * infections(degrees.degree(run), ratePerEdge));
    double best = widest;
    double fewest = steps(best, infections);
    double tried = widest;
    for (int run = 1; run < degrees.runs(); run++) {
      double candidate = Math.max(narrowest, total(degrees.degree(run)));
      if (candidate < 0.98 * tried) {
        tried = candidate;
        double steps = steps(candidate, infections);
        best = steps < fewest ? candidate : best;
        fewest = Math.min(steps, fewest);
      }
    }
    return best;
  }

  /** For so many infections in each run of equal degree. */
  private double steps(double ticketRate, double[] infections) {
    double steps = 0;
    for (int run = 0; run < infections.length; run++) {
      steps += infections[run] * (tickets(degrees.degree(run), ticketRate) * (ticketRate + 1) - 1);
    }
    return steps;
  }

  @Override
  public double rate() {
    return rate * model.recoveryRate();
  }

  @Override
  public byte[] ticketsOfNodes() {
    byte[] tickets = Scratch.bytes(degrees.nodes());
    for (int run = 0; run < degrees.runs(); run++) {
      byte all = (byte) tickets(degrees.degree(run), rate);
      Arrays.fill(tickets, degrees.firstNode(run), degrees.firstNode(run + 1), all);
    }
    return tickets;
  }

  @Override
  public int outcome(int owner, long fraction) {
    int anchor = rows.anchor(owner);
    int degree = rows.degree(anchor);
    if (recovers(degree, fraction) != 0) {
      return RECOVERY;
    }
    int edge = edge(degree, fraction);
    return edge < degree ? neighbours[rows.start(owner, anchor, degree) + edge] : NOTHING;
  }

  @Override
  public void resolve(Picks picks, int size) {
    if (degrees.runs() == 1) {
      resolveOnRegularGraph(picks, size);
    } else {
      resolveOnAnyGraph(picks, size);
    }
  }

  /** With one degree the compiler takes all tables out of the loop. */
  private void resolveOnRegularGraph(Picks picks, int size) {
    int degree = degrees.max();
    for (int step = 0; step < size; step++) {
      resolve(picks, step, degree, picks.owner[step] * degree);
    }
  }

  private void resolveOnAnyGraph(Picks picks, int size) {
    for (int step = 0; step < size; step++) {
      int owner = picks.owner[step];
      int anchor = rows.anchor(owner);
      int degree = rows.degree(anchor);
      resolve(picks, step, degree, rows.start(owner, anchor, degree));
    }
  }

  private void resolve(Picks picks, int step, int degree, int row) {
    int edge = edge(degree, picks.fraction[step]);
    int recovers = recovers(degree, picks.fraction[step]);
    int attempt = ((edge - degree) >> 31) & (recovers - 1);
    picks.kind[step] = attempt | recovers;
    picks.target[step] = (row + edge) & attempt;
  }

  /** The edge that a fraction picks; none if that is the degree or more. */
  private int edge(int degree, long fraction) {
    return (int) ((double) fraction * edgesPerFraction[degree]);
  }

  /** 1 if a fraction picks recovery, and else 0. */
  private int recovers(int degree, long fraction) {
    return (int) ((recoveryAbove[degree] - fraction) >>> 63);
  }
}
