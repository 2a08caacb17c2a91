package endemic.engine.sis;

import endemic.random.RandomStream;
import endemic.support.Scratch;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * SIS at several λ at once, from one trajectory (Harris's graphical construction). It costs little
 * more than the highest λ alone.
 *
 * <p>The process runs at the highest λ. Each attempt to infect has a uniform mark up to that λ, and
 * passes at the rates above its mark. So <b>a node that is infected at one rate is infected at all
 * higher ones</b>, and its whole state is its <i>level</i>: the index of the lowest such rate. That
 * holds only for a model that is monotone.
 */
public final class OnePassProcess {
  /** A level has to fit a byte. */
  public static final int MOST_RATES = 127;

  /**
   * All rates are sampled once in so many steps, with the mean duration of as many steps in that
   * state. That is right for stationary averages. It is a prime, so that the samples fall on all
   * steps of a batch alike.
   */
  private static final int STEPS_PER_SAMPLE = 37;

  private final SisSystem system;
  private final RandomStream random;
  private final Marks marks;
  private final TicketRates rates;
  private final TicketList tickets;
  private final Picks picks;
  private final boolean hasEdges;
  private final @Nullable Population importsTo;

  /** When each step of a batch happens, where time is exact. */
  private final double[] stepTimes = new double[Picks.MAX_STEPS];

  /** For each pick of a batch, first its mark and then the lowest level at which that passes. */
  private final long[] pickedMarks = new long[Picks.MAX_STEPS];

  /** The imports fire as often as so many tickets. */
  private final double importPlaces;

  /** The level of a node that is infected at no rate. */
  private final int healthy;

  private final byte[] levels;

  private final int[] atLevel;

  /** The duration, and then ∫n dt and ∫n² dt at each rate. */
  private double[] sums;

  private double time;
  private long steps;
  private long flips;

  /** With imported cases. It starts with nobody infected, and the rates rise. */
  public static OnePassProcess withImports(
      SisSystem system, double[] lambdas, RandomStream random) {
    return new OnePassProcess(system, lambdas, system.population(), random);
  }

  /** The same with no boundary, so that the infection can die out. */
  public static OnePassProcess unbounded(SisSystem system, double[] lambdas, RandomStream random) {
    return new OnePassProcess(system, lambdas, null, random);
  }

  private OnePassProcess(
      SisSystem system, double[] lambdas, @Nullable Population importsTo, RandomStream random) {
    double highest = lambdas[lambdas.length - 1];
    this.system = system;
    this.random = random;
    this.importsTo = importsTo;
    rates = system.withoutQueue().ticketRates(highest);
    tickets = new TicketList(rates);
    importPlaces = importsTo == null ? 0 : system.importRate() / rates.rate();
    picks = new Picks(system.graph().neighbours(), rates, tickets, random);
    hasEdges = system.graph().edges() > 0;
    healthy = lambdas.length;
    levels = Scratch.bytes(system.graph().nodes());
    Arrays.fill(levels, (byte) healthy);
    atLevel = new int[healthy + 1];
    sums = new double[1 + 2 * lambdas.length];
    marks = new Marks(lambdas);
  }

  /** Infects a node at every rate. */
  public void infect(int node) {
    infect(node, 0);
  }

  /**
   * Takes about so many steps of their mean duration, and samples the rates on the way. It needs
   * imported cases.
   */
  public void run(int maxSteps) {
    long end = steps + maxSteps;
    while (steps < end) {
      int size = hasEdges ? StepBatch.bestSize(tickets.count) : 0;
      if (size > 0) {
        runBatch(size);
      } else {
        sampleIfDue(tickets.count + importPlaces);
        step();
        steps++;
      }
    }
  }

  /**
   * Runs with true waiting times until {@link #time} is the horizon, or about so many steps are
   * taken. It takes no samples.
   */
  public void runUntil(double horizon, int maxSteps) {
    for (long end = steps + maxSteps; steps < end && time < horizon; ) {
      int size = hasEdges ? StepBatch.bestSize(tickets.count) : 0;
      if (size > 0) {
        runBatchUntil(size, horizon);
        continue;
      }
      // Waiting times have no memory, so the one that passes the horizon can be cut and forgotten.
      double arrival =
          time + random.nextExponential() / (rates.rate() * (tickets.count + importPlaces));
      time = arrival < horizon ? arrival : horizon;
      if (time < horizon) {
        step();
        steps++;
      }
    }
  }

  /**
   * As in a {@link StepBatch}, the picks fall on a fixed number of places. Those of the imports
   * follow those of the tickets.
   */
  private void runBatch(int size) {
    int ticketPlaces = StepBatch.places(tickets.count, size);
    draw(size, ticketPlaces);
    for (int step = 0; step < size && tickets.count <= ticketPlaces; ) {
      step = apply(step, Math.min(size, step + sampleIfDue(places(ticketPlaces))), ticketPlaces);
    }
  }

  private void runBatchUntil(int size, double horizon) {
    int ticketPlaces = StepBatch.places(tickets.count, size);
    double meanWait = 1 / (rates.rate() * places(ticketPlaces));
    int due = 0;
    for (double at = time; due < size && (at += meanWait * random.nextExponential()) < horizon; ) {
      stepTimes[due++] = at;
    }
    draw(due, ticketPlaces);
    int step = 0;
    while (step < due && tickets.count <= ticketPlaces) {
      step = apply(step, due, ticketPlaces);
    }
    time = due < size && tickets.count <= ticketPlaces ? horizon : stepTimes[step - 1];
  }

  private int places(int ticketPlaces) {
    return ticketPlaces + (int) Math.ceil(importPlaces);
  }

  private void draw(int size, int ticketPlaces) {
    picks.draw(size, places(ticketPlaces), ticketPlaces, -1);
    random.fill(pickedMarks, size);
    for (int step = 0; step < size; step++) {
      pickedMarks[step] = marks.levelOf(pickedMarks[step]);
    }
  }

  /**
   * Carries out some of the picks from one step up to another, and returns the step that comes
   * next.
   */
  private int apply(int from, int end, int ticketPlaces) {
    int reached = applyUsualPicks(from, end, ticketPlaces);
    if (reached < end && tickets.count <= ticketPlaces) {
      applySingly(reached++, ticketPlaces);
    }
    steps += reached - from;
    return reached;
  }

  private void importCase() {
    if (importsTo != null) {
      infect(importsTo.pick(random));
    }
  }

  /**
   * Carries picks out in order, without a branch on what they do. Returns the step at which it has
   * stopped: the end, an import, a late pick or one on a large hub. Conditions are masks with all
   * bits set for true.
   */
  private int applyUsualPicks(int from, int end, int ticketPlaces) {
    byte[] missing = tickets.missing;
    int[] owners = tickets.owners;
    int count = tickets.count;
    int flipped = 0;
    int step = from;
    for (; step < end && count <= ticketPlaces; step++) {
      int place = picks.place[step];
      if (place >= count) {
        if (place >= ticketPlaces) {
          break;
        }
        continue;
      }
      int owner = picks.owner[step];
      int kind = picks.kind[step];
      int attempts = kind >> 31;
      // The one node whose level may change: the target of an attempt, and else the owner.
      int node = owner ^ ((owner ^ picks.target[step]) & attempts);
      int state = missing[node];
      if (owners[place] != owner || (state & attempts) > TicketList.APPENDED) {
        break;
      }
      int own = missing[owner];
      int live = (own - 1) >> 31;
      int added = state & attempts & live;
      int recovers = live & (-kind >> 31);
      int drops = recovers | ~live;
      missing[node] = (byte) (state - added);
      missing[owner] = (byte) (own - drops);
      count += drops;
      owners[place] = owner ^ ((owner ^ owners[count]) & drops);
      TicketList.appendFew(owners, count, node);
      count += added;
      flipped += (-added >>> 31) - recovers;

      int before = levels[node];
      int passes = Math.max(levels[owner], (int) pickedMarks[step]);
      int after = Math.max(Math.min(before, passes), healthy & recovers);
      levels[node] = (byte) after;
      atLevel[before]--;
      atLevel[after]++;
    }
    tickets.count = count;
    flips += flipped;
    return step;
  }

  private void applySingly(int step, int ticketPlaces) {
    int place = picks.place[step];
    if (place < ticketPlaces) {
      fire(place, picks.fraction[step], (int) pickedMarks[step]);
    } else if (place - ticketPlaces + (double) picks.fraction[step] / TicketRates.ONE
        < importPlaces) {
      importCase();
    }
  }

  private void step() {
    int place = (int) (random.nextDouble() * (tickets.count + importPlaces));
    if (place < tickets.count) {
      fire(place, Marks.fractionOf(random.nextLong()), marks.levelOf(random.nextLong()));
    } else {
      importCase();
    }
  }

  /**
   * The ticket at a place does what the fraction picks. If that is an attempt, it passes from a
   * level on.
   */
  private void fire(int place, long fraction, int passesFrom) {
    int owner = tickets.owners[place];
    int outcome = tickets.hasAll(owner) ? rates.outcome(owner, fraction) : TicketRates.RECOVERY;
    if (outcome >= 0) {
      infect(outcome, Math.max(passesFrom, levels[owner]));
    } else if (outcome == TicketRates.RECOVERY) {
      tickets.drop(place);
      setLevel(owner, healthy);
    }
  }

  private void infect(int node, int level) {
    tickets.complete(node);
    setLevel(node, Math.min(level, levels[node]));
  }

  private void setLevel(int node, int level) {
    flips += (level == healthy) == (levels[node] == healthy) ? 0 : 1;
    atLevel[levels[node]]--;
    atLevel[level]++;
    levels[node] = (byte) level;
  }

  /** Before a step that picks among so many places. Returns the steps until the next sample. */
  private int sampleIfDue(double places) {
    int phase = (int) (steps % STEPS_PER_SAMPLE);
    if (phase == 0) {
      double duration = STEPS_PER_SAMPLE / (rates.rate() * places);
      time += duration;
      sample(duration);
    }
    return STEPS_PER_SAMPLE - phase;
  }

  /** Adds the present state to the sums, as if it had lasted so long. */
  public void sample(double duration) {
    sums[0] += duration;
    double infected = 0;
    for (int level = 0; level < healthy; level++) {
      infected += atLevel[level];
      sums[1 + 2 * level] += duration * infected;
      sums[2 + 2 * level] += duration * infected * infected;
    }
  }

  /** The duration since the last call, and then its ∫n dt and ∫n² dt at each rate. */
  public double[] take() {
    double[] taken = sums;
    sums = new double[taken.length];
    return taken;
  }

  public double time() {
    return time;
  }

  /** The number infected at the rate of an index. */
  public int infected(int rate) {
    return Arrays.stream(atLevel, 0, rate + 1).sum();
  }

  public int[] infectedNodes(int rate) {
    return Arrays.stream(tickets.ownersIn(0, infected(healthy - 1)))
        .filter(node -> levels[node] <= rate)
        .toArray();
  }

  public long steps() {
    return steps;
  }

  /** Those of the highest rate. */
  public long flips() {
    return flips;
  }

  /** As {@link SisProcess#length}. */
  public long length() {
    return system.length(steps, flips);
  }

  public void save(StateWriter out) {
    out.writeDouble(time);
    out.writeLong(steps);
    out.writeLong(flips);
    out.writeDoubles(sums);
    tickets.save(out);
    int[] infected = infectedNodes(healthy - 1);
    byte[] theirLevels = new byte[infected.length];
    IntStream.range(0, infected.length).forEach(i -> theirLevels[i] = levels[infected[i]]);
    out.writeBytes(theirLevels);
  }

  /** Brings a process that has not run to the state that {@link #save} wrote. */
  public void restore(StateReader in) {
    time = in.readDouble();
    steps = in.readLong();
    flips = in.readLong();
    sums = in.readDoubles();
    int[] infected = tickets.ownersIn(0, tickets.restore(in.readInts()));
    byte[] theirLevels = in.readBytes();
    for (int i = 0; i < infected.length; i++) {
      levels[infected[i]] = theirLevels[i];
      atLevel[theirLevels[i]]++;
      atLevel[healthy]--;
    }
  }
}
