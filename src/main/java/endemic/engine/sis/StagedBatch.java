package endemic.engine.sis;

import static endemic.engine.sis.Compartments.EXPOSED;
import static endemic.engine.sis.Compartments.INFECTIOUS;
import static endemic.engine.sis.Compartments.RECOVERED;
import static endemic.engine.sis.Compartments.SUSCEPTIBLE;

/**
 * Takes the steps of many {@link Picks} for a {@link StagedProcess}. The law is that of single
 * steps.
 *
 * <p>The picks fall among a fixed number of places: first those for tickets, with some to spare,
 * and then enough for the stages whoever may enter them. A place with nothing on it does nothing.
 * The batch ends early if the tickets outgrow their places. It has fewer picks than infected nodes,
 * and ends if queued recoveries leave one, so it need not mind the boundary. As in a {@link
 * StepBatch}, late picks and attempts on large hubs are taken as single steps.
 */
final class StagedBatch {
  /** A batch has at most one step per so many places, so that few picks are late. */
  private static final int PLACES_PER_STEP = 12;

  private static final int PERIODS_AHEAD = 8;

  private final StagedProcess process;
  private final Picks picks;
  private final TicketList tickets;
  private final Compartments nodes;
  private final boolean queues;
  private final boolean hasLatency;
  private final boolean hasImmunity;

  /** When each pick comes, with true waiting times. */
  private final double[] arrivals = new double[Picks.MAX_STEPS];

  /** The picks that fall on the stages, and then their nodes. */
  private final int[] ofStages = new int[Picks.MAX_STEPS];

  private final int[] newlyInfected = new int[Picks.MAX_STEPS + 1];

  /** The most that one step adds to the rate of the stages, in places. */
  private final double placesPerEntry;

  /** The queued recoveries that the running batch has room for. */
  private int queuedLeft;

  /** Drawn ahead, as several take little longer than one. A batch forgets those that it leaves. */
  private final double[] periods = new double[PERIODS_AHEAD];

  private int periodsLeft;

  // Of the running batch, as in a StepBatch.
  private int before;
  private int picked;
  private int infections;
  private int sum;
  private int sumOfSquares;

  StagedBatch(StagedProcess process, Compartments nodes) {
    this.process = process;
    this.nodes = nodes;
    picks = process.picks;
    tickets = process.tickets;
    queues = process.system.queuesRecoveries();
    hasLatency = nodes.exposed.rate > 0;
    hasImmunity = nodes.recovered.rate > 0;
    placesPerEntry = Math.max(nodes.exposed.rate, nodes.recovered.rate) / process.ticketRate;
  }

  /** So few steps that they change the total rate by a small share, even where a stage is brief. */
  int size() {
    double places = tickets.count + nodes.totalRate() / process.ticketRate;
    double size = places / PLACES_PER_STEP / Math.max(1, placesPerEntry);
    int most = Math.min(Picks.MAX_STEPS, process.infected - 1);
    return places < 1 << 30 ? (int) Math.min(most, size) : 0;
  }

  /** Takes at most so many picks, and as many queued recoveries between them. */
  void run(int size, boolean exactTime, double horizon) {
    int entries = queues ? 2 * size : size;
    int ticketPlaces = tickets.count + room(size);
    int exposedPlaces = places(nodes.exposed, entries);
    int bound = ticketPlaces + exposedPlaces + places(nodes.recovered, entries);
    picks.draw(size, bound, ticketPlaces, process.pinned);
    if (bound > ticketPlaces) {
      resolveStages(size, ticketPlaces, exposedPlaces);
    }
    if (queues) {
      picks.warmed = process.queue.warm(tickets.missing, size / 2);
    }
    double meanWait = 1 / (process.ticketRate * bound);
    double arrival = process.time;
    for (int step = 0; exactTime && step < size; step++) {
      arrival += meanWait * process.random.nextExponential();
      arrivals[step] = arrival;
    }

    begin(size);
    while (applyUsualPicks(size, ticketPlaces, exactTime, horizon)) {
      applySingly();
    }
    if (!exactTime) {
      process.integrals.add(
          picked * meanWait, before, (double) sum / picked, (double) sumOfSquares / picked);
      process.time += picked * meanWait;
    }
    int steps = picked + size - queuedLeft;
    process.steps += steps;
    process.batchedSteps += steps;
    for (int i = 0; process.onInfection != null && i < infections; i++) {
      process.onInfection.accept(newlyInfected[i]);
    }
  }

  private void begin(int size) {
    before = process.infected;
    picked = 0;
    infections = 0;
    sum = 0;
    sumOfSquares = 0;
    queuedLeft = size;
    periodsLeft = 0;
  }

  /** The places that a batch of this size leaves free for new tickets. */
  private static int room(int size) {
    return size / 2 + Picks.MIN_STEPS;
  }

  /** The places that cover a stage after so many have entered it. */
  private int places(Stage stage, int entries) {
    stage.reserve(entries);
    return (int) Math.ceil((stage.size() + entries) * stage.rate / process.ticketRate);
  }

  /**
   * Gives each pick of a stage as its target an index among the exposed, or the complement of one
   * among the recovered. Reads the states of the nodes there, so that those misses overlap.
   */
  private void resolveStages(int size, int ticketPlaces, int exposedPlaces) {
    int found = 0;
    for (int step = 0; step < size; step++) {
      ofStages[found] = step;
      found += (ticketPlaces - 1 - picks.place[step]) >>> 31;
    }
    for (int i = 0; i < found; i++) {
      int step = ofStages[i];
      int place = picks.place[step] - ticketPlaces;
      double within = (double) picks.fraction[step] / TicketRates.ONE;
      if (place < exposedPlaces) {
        int index = nodes.exposed.indexAt((place + within) * process.ticketRate);
        picks.target[step] = index;
        ofStages[i] = nodes.exposed.peek(index);
      } else {
        int index = nodes.recovered.indexAt((place - exposedPlaces + within) * process.ticketRate);
        picks.target[step] = ~index;
        ofStages[i] = nodes.recovered.peek(index);
      }
    }
    int read = 0;
    for (int i = 0; i < found; i++) {
      read += tickets.missing[ofStages[i]];
    }
    picks.warmed = read;
  }

  /**
   * Carries picks out in order, and tells whether it has stopped at one that must be taken singly.
   * Conditions are masks: all bits set for true, none for false.
   */
  private boolean applyUsualPicks(int size, int ticketPlaces, boolean exactTime, double horizon) {
    byte[] states = tickets.missing;
    int[] owners = tickets.owners;
    int[] places = picks.place;
    int[] pickedOwners = picks.owner;
    int[] kinds = picks.kind;
    int[] targets = picks.target;
    int onRecovery = (hasImmunity ? RECOVERED : SUSCEPTIBLE) - INFECTIOUS;
    long otherFlips = process.flips - 2L * infections + (process.infected - before);
    int count = tickets.count;
    int change = process.infected - before;
    int born = infections;
    int changes = sum;
    int squares = sumOfSquares;
    int step = picked;
    boolean unusual = false;
    for (; step < size && count <= ticketPlaces; step++) {
      if (exactTime) {
        process.infected = before + change;
        boolean arrives = awaitPick(step, horizon);
        change = process.infected - before;
        if (!arrives) {
          break;
        }
      }
      changes += change;
      squares += change * change;
      int place = places[step];
      int target = targets[step];
      if (place >= count) {
        if (target < 0) {
          nodes.waneAt(~target);
        } else if (hasLatency && place >= ticketPlaces) {
          count = endLatency(target, count);
        }
        continue;
      }
      int owner = pickedOwners[step];
      int kind = kinds[step];
      int state = states[target] & 0xff;
      int reaches = (kind >> 31) & ((state - INFECTIOUS) >> 31);
      if (owners[place] != owner || (!hasLatency && (state & reaches) > TicketList.APPENDED)) {
        unusual = true;
        break;
      }
      int own = states[owner] & 0xff;
      int live = ((own ^ INFECTIOUS) - 1) >> 31;
      int infects = live & reaches;
      int added = hasLatency ? 0 : state & infects;
      states[target] = (byte) (state - added + (infects & (hasLatency ? EXPOSED : INFECTIOUS)));

      int recovers = live & (-kind >> 31);
      int drops = recovers | ~live;
      states[owner] = (byte) (own - drops + (recovers & onRecovery));
      count += drops;
      owners[place] = owner ^ ((owner ^ owners[count]) & drops);
      if (hasImmunity) {
        nodes.recovered.addIf(owner, recovers);
      }
      if (hasLatency) {
        nodes.exposed.addIf(target, infects);
      } else {
        TicketList.appendFew(owners, count, target);
        count += added;
        if (queues && infects != 0) {
          process.queueRecovery(target, nextPeriod());
        }
      }
      newlyInfected[born] = target;
      born -= infects;
      change += recovers - infects;
    }
    tickets.count = count;
    process.infected = before + change;
    process.flips = otherFlips + 2L * born - change;
    picked = step;
    infections = born;
    sum = changes;
    sumOfSquares = squares;
    return unusual;
  }

  /** The clock has come to the pick, and the sums count it. */
  private void applySingly() {
    process.fire(picks.place[picked], picks.fraction[picked]);
    picked++;
  }

  /**
   * Moves the clock to a pick, through the queued recoveries before it. False if the batch ends
   * first; the wait that is then cut short has no memory, and is forgotten.
   */
  private boolean awaitPick(int step, double horizon) {
    while (!process.awaitPick(arrivals[step], horizon)) {
      if (--queuedLeft == 0 || process.infected == 1 || process.time >= horizon) {
        return false;
      }
    }
    return true;
  }

  private double nextPeriod() {
    if (periodsLeft == 0) {
      for (; periodsLeft < periods.length; periodsLeft++) {
        periods[periodsLeft] = process.system.model().period().sample(process.random);
      }
    }
    return periods[--periodsLeft];
  }

  /** Carries out a pick of the exposed, and returns the new number of tickets. */
  private int endLatency(int index, int count) {
    tickets.count = count;
    if (index < nodes.exposed.size()) {
      process.beginPeriod(nodes.exposed.take(index));
    }
    return tickets.count;
  }
}
