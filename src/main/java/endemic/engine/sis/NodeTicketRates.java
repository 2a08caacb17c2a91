package endemic.engine.sis;

import endemic.engine.ArcTable;
import endemic.engine.RowIndex;
import endemic.graph.NodeFactors;
import endemic.support.Scratch;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tickets on a graph with weights or factors, where each node has rates of its own. */
final class NodeTicketRates implements TicketRates {
  /** A ticket rate this much above a node's total rate covers it in spite of rounding. */
  private static final double MARGIN = 1 + 1e-9;

  /** Ticket rates are tried in steps of this ratio, and at so many sampled total rates. */
  private static final double RATIO = 1.2;

  private static final int SAMPLED_RATES = 32;

  private final SisSystem system;
  private final ArcTable arcs;
  private final int[] neighbours;
  private final RowIndex rows;
  private final double lambda;

  /** The recovery rate that the tickets cover, and its factors: 0 and none beside a queue. */
  private final double recoveryRate;

  private final float @Nullable [] recoveryFactors;
  private final double rate;
  private final double inverseRate;

  // Of the picks in a batch: the two rates of the owner.
  private final double[] pickedAttempts = new double[Picks.MAX_STEPS];
  private final double[] pickedRecovery = new double[Picks.MAX_STEPS];

  // Of those that are attempts: which pick it is, its point, its row, and the cell and entry there.
  private final int[] attemptStep = new int[Picks.MAX_STEPS];
  private final double[] attemptPoint = new double[Picks.MAX_STEPS];
  private final int[] attemptStart = new int[Picks.MAX_STEPS];
  private final int[] attemptDegree = new int[Picks.MAX_STEPS];
  private final long[] attemptCell = new long[Picks.MAX_STEPS];
  private final int[] attemptEntry = new int[Picks.MAX_STEPS];

  NodeTicketRates(SisSystem system, ArcTable arcs, double lambda) {
    this.system = system;
    this.arcs = arcs;
    this.lambda = lambda;
    neighbours = system.graph().neighbours();
    rows = new RowIndex(system.graph());
    boolean queued = system.queuesRecoveries();
    recoveryRate = queued ? 0 : system.model().recoveryRate();
    recoveryFactors =
        queued ? null : system.graph().factors().map(NodeFactors::recovery).orElse(null);
    rate = bestRate();
    inverseRate = 1 / rate;
  }

  private double attempts(int node) {
    return lambda * arcs.strength[node];
  }

  private double recovery(int node) {
    return recoveryFactors == null ? recoveryRate : recoveryRate * recoveryFactors[node];
  }

  private double total(int node) {
    return attempts(node) + recovery(node);
  }

  private static double tickets(double total, double inverseRate) {
    return Math.floor(total * inverseRate) + 1;
  }

  /** The ticket rate with the fewest expected steps per infection of the sampled nodes. */
  private double bestRate() {
    double least = LEAST_RATE * system.model().recoveryRate();
    double widest =
        MARGIN * (least + lambda * arcs.largestStrength + recoveryRate * arcs.fastestRecovery);
    double narrowest = widest / (system.mostTickets() - 1);
    double[] totals = Arrays.stream(arcs.sample).mapToDouble(this::total).toArray();
    double[] recoveries =
        Arrays.stream(arcs.sample).mapToDouble(system.rates()::recovery).toArray();
    DoubleStream sampled =
        IntStream.range(0, Math.min(SAMPLED_RATES, totals.length))
            .mapToDouble(i -> MARGIN * totals[i * totals.length / SAMPLED_RATES])
            .filter(candidate -> candidate > narrowest);
    DoubleStream spaced = DoubleStream.iterate(widest, r -> r > narrowest, r -> r / RATIO);
    double best = widest;
    double fewest = Double.POSITIVE_INFINITY;
    for (double candidate : DoubleStream.concat(spaced, sampled).toArray()) {
      double steps = 0;
      for (int i = 0; i < totals.length; i++) {
        steps += tickets(totals[i], 1 / candidate) * (candidate / recoveries[i] + 1);
      }
      if (steps < fewest) {
        fewest = steps;
        best = candidate;
      }
    }
    return best;
  }

  @Override
  public double rate() {
    return rate;
  }

  @Override
  public byte[] ticketsOfNodes() {
    byte[] tickets = Scratch.bytes(arcs.strength.length);
    for (int node = 0; node < tickets.length; node++) {
      tickets[node] = (byte) tickets(total(node), inverseRate);
    }
    return tickets;
  }

  @Override
  public int outcome(int owner, long fraction) {
    double attempts = attempts(owner);
    double recovery = recovery(owner);
    double covered = tickets(attempts + recovery, inverseRate) * rate;
    double point = (double) fraction / ONE * covered;
    if (isBelow(covered - recovery, point) != 0) {
      return RECOVERY;
    }
    if (isBelow(point, attempts) == 0) {
      return NOTHING;
    }
    int anchor = rows.anchor(owner);
    int degree = rows.degree(anchor);
    int start = rows.start(owner, anchor, degree);
    long cell = ArcTable.cell(point / attempts, degree);
    int entry = arcs.entries[start + ArcTable.column(cell, degree)];
    return neighbours[start + ArcTable.position(entry, cell, degree)];
  }

  /** Each read that may miss the cache has a short loop of its own, in which the misses overlap. */
  @Override
  public void resolve(Picks picks, int size) {
    fetchRates(picks.owner, size);
    int attempts = findKinds(picks, size);
    findCells(picks.owner, attempts);
    fetchEntries(attempts);
    findArcs(picks.target, attempts);
  }

  private void fetchRates(int[] owners, int size) {
    for (int step = 0; step < size; step++) {
      pickedAttempts[step] = attempts(owners[step]);
      pickedRecovery[step] = recovery(owners[step]);
    }
  }

  /** Lists the attempts, and returns their number. */
  private int findKinds(Picks picks, int size) {
    int attempts = 0;
    for (int step = 0; step < size; step++) {
      double covered = tickets(pickedAttempts[step] + pickedRecovery[step], inverseRate) * rate;
      double point = (double) picks.fraction[step] / ONE * covered;
      int recovers = isBelow(covered - pickedRecovery[step], point);
      int attempt = -isBelow(point, pickedAttempts[step]) & (recovers - 1);
      picks.kind[step] = attempt | recovers;
      picks.target[step] = 0;
      attemptStep[attempts] = step;
      attemptPoint[attempts] = point;
      attempts -= attempt;
    }
    return attempts;
  }

  /** Leaves the slots of the entries in their place. */
  private void findCells(int[] owners, int attempts) {
    for (int i = 0; i < attempts; i++) {
      int owner = owners[attemptStep[i]];
      int anchor = rows.anchor(owner);
      int degree = rows.degree(anchor);
      long cell = ArcTable.cell(attemptPoint[i] / pickedAttempts[attemptStep[i]], degree);
      attemptStart[i] = rows.start(owner, anchor, degree);
      attemptDegree[i] = degree;
      attemptCell[i] = cell;
      attemptEntry[i] = attemptStart[i] + ArcTable.column(cell, degree);
    }
  }

  private void fetchEntries(int attempts) {
    for (int i = 0; i < attempts; i++) {
      attemptEntry[i] = arcs.entries[attemptEntry[i]];
    }
  }

  private void findArcs(int[] slots, int attempts) {
    for (int i = 0; i < attempts; i++) {
      slots[attemptStep[i]] =
          attemptStart[i] + ArcTable.position(attemptEntry[i], attemptCell[i], attemptDegree[i]);
    }
  }

  /** 1 if a number is less than another, and else 0. */
  private static int isBelow(double number, double other) {
    return (int) (Double.doubleToRawLongBits(number - other) >>> 63);
  }
}
