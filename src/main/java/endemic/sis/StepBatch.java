package endemic.sis;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;

/**
 * Takes up to 256 steps at once, so that their reads of memory overlap, and none branches on what
 * it reads. The law of the process is that of single steps.
 *
 * <p>The steps pick among a fixed number of places, the bound, which is a little above the number
 * of tickets. A place without a ticket does nothing, and the batch ends early if the tickets
 * outgrow the bound. While it runs no ticket moves: a dropped one leaves a hole and new ones go to
 * the end. So what was fetched ahead for a pick holds unless its place is a hole or new, which is
 * rare.
 */
final class StepBatch {
  static final int MAX_STEPS = 256;

  /** The states of so many nodes stay in the cache by themselves. */
  private static final int CACHED_NODES = 1 << 19;

  // What a pick does. An attempt to infect is −1: all bits set, so that it can serve as a mask.
  private static final int NOTHING = 0;
  private static final int RECOVERY = 1;

  private final int[] neighbours;
  private final RowIndex rows;
  private final TicketRates rates;
  private final InfectedSet population;
  private final RandomStream random;
  private final @Nullable ContinuousSampler[] gamma = new ContinuousSampler[MAX_STEPS + 1];

  // The picks: where each falls, whose ticket lies there, what it does, and to whom.
  private final long[] fraction = new long[MAX_STEPS];
  private final int[] place = new int[MAX_STEPS];
  private final int[] kind = new int[MAX_STEPS];
  private final int[] target = new int[MAX_STEPS];
  private final int[] holes = new int[MAX_STEPS];

  private int holeCount;
  private int pinned;

  /** Keeps the compiler from dropping the reads that only warm the cache. */
  int warmed;

  // Of the last batch: its steps, its infections, and the sums over its steps of d and d², where d
  // is the number infected less the number at its start.
  int steps;
  int infections;
  long sum;
  long sumOfSquares;

  StepBatch(
      Graph graph, RowIndex rows, TicketRates rates, InfectedSet population, RandomStream random) {
    this.neighbours = graph.neighbours();
    this.rows = rows;
    this.rates = rates;
    this.population = population;
    this.random = random;
  }

  /**
   * Takes at most {@code size} steps, fewer than there are infected nodes, among {@code bound}
   * places. Leaves holes, as complemented owners, until {@link #closeHoles}.
   */
  void run(int size, int bound, int pinnedNode) {
    pinned = pinnedNode;
    population.reserve(bound + TicketRates.MAX_TICKETS + 1);
    random.fill(fraction, size);
    pick(size, bound);
    sparePinned(size);
    fetchTargets(size);
    if (population.missing.length > CACHED_NODES) {
      warmStates(size);
    }
    apply(size, bound);
  }

  /** A waiting time for all steps of the last batch, had each a mean of 1. */
  double drawDuration() {
    ContinuousSampler sampler = gamma[steps];
    if (sampler == null) {
      sampler = AhrensDieterMarsagliaTsangGammaSampler.of(random, steps, 1);
      gamma[steps] = sampler;
    }
    return sampler.sample();
  }

  /** Splits each random number into a place and a fraction, and works out what the pick does. */
  private void pick(int size, int bound) {
    int[] tickets = population.tickets;
    for (int step = 0; step < size; step++) {
      place[step] = RandomPicks.place(fraction[step], bound);
      fraction[step] = RandomPicks.fraction(fraction[step], bound);
    }
    for (int step = 0; step < size; step++) {
      resolve(step, tickets[place[step]]);
    }
  }

  /** Sets a pick's kind, and as its target the slot of the edge that it takes, or else slot 0. */
  private void resolve(int step, int owner) {
    int anchor = rows.anchor(owner);
    int degree = rows.degree(anchor);
    int edge = rates.edge(degree, fraction[step]);
    int recovery = rates.recovery(degree, fraction[step]);
    int attempt = ((edge - degree) >> 31) & (recovery - 1);
    kind[step] = attempt | recovery;
    target[step] = (rows.start(owner, anchor, degree) + edge) & attempt;
  }

  private void sparePinned(int size) {
    for (int step = 0; pinned >= 0 && step < size; step++) {
      sparePinned(step, population.tickets[place[step]]);
    }
  }

  private void sparePinned(int step, int owner) {
    if (owner == pinned && kind[step] == RECOVERY) {
      kind[step] = NOTHING;
    }
  }

  /** The one cache miss of an infection. The shorter this loop, the more of them overlap. */
  private void fetchTargets(int size) {
    for (int step = 0; step < size; step++) {
      target[step] = neighbours[target[step]];
    }
  }

  /** Reads the states that the picks will need, so that those misses overlap too. */
  private void warmStates(int size) {
    byte[] missing = population.missing;
    int[] tickets = population.tickets;
    int read = 0;
    for (int step = 0; step < size; step++) {
      read += missing[tickets[place[step]]] + missing[target[step]];
    }
    warmed = read;
  }

  /**
   * Carries the picks out in order. Conditions are masks: all bits set for true, none for false.
   */
  private void apply(int size, int bound) {
    byte[] missing = population.missing;
    int[] tickets = population.tickets;
    int fetched = population.count;
    int count = fetched;
    int change = 0;
    int dropped = 0;
    int born = 0;
    int changes = 0;
    int squares = 0;
    int step = 0;
    for (; step < size && count <= bound; step++) {
      changes += change;
      squares += change * change;
      int at = place[step];
      int owner = tickets[at];
      if ((owner | (fetched - 1 - at)) < 0) {
        if (owner < 0 || at >= count) {
          continue;
        }
        resolveLate(step, owner);
      }
      int live = (missing[owner] - 1) >> 31;
      int recovers = live & (-kind[step] >> 31);
      int drops = recovers | ~live;
      missing[owner] = (byte) (missing[owner] - drops);
      tickets[at] = owner ^ drops;
      holes[dropped] = at;
      dropped -= drops;

      int node = target[step];
      int added = missing[node] & live & (kind[step] >> 31);
      missing[node] = (byte) (missing[node] - added);
      append(tickets, count, node, added);
      count += added;
      int infects = -added >>> 31;
      born += infects;
      change += infects + recovers;
    }
    population.count = count;
    population.infected += change;
    holeCount = dropped;
    steps = step;
    infections = born;
    sum = changes;
    sumOfSquares = squares;
  }

  /** Resolves a pick whose ticket was added during this batch. */
  private void resolveLate(int step, int owner) {
    resolve(step, owner);
    sparePinned(step, owner);
    target[step] = neighbours[target[step]];
  }

  /** Writes two tickets whatever their number, which leaves a branch for large hubs alone. */
  private static void append(int[] tickets, int count, int node, int added) {
    tickets[count] = node;
    tickets[count + 1] = node;
    for (int extra = 2; extra < added; extra++) {
      tickets[count + extra] = node;
    }
  }

  /** Fills each hole with the last ticket of the list. */
  void closeHoles() {
    int[] tickets = population.tickets;
    int count = population.count;
    for (int hole = 0; hole < holeCount; hole++) {
      while (tickets[count - 1] < 0) {
        tickets[--count] = 0;
      }
      if (holes[hole] < count) {
        tickets[holes[hole]] = tickets[--count];
      }
    }
    population.count = count;
  }
}
