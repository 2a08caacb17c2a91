package endemic.engine.sis;

import endemic.random.RandomStream;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * SIS with imported cases at several λ at once, from one trajectory (Harris's graphical
 * construction). It costs little more than the highest λ alone.
 *
 * <p>The process runs at the highest λ. Each attempt to infect has a uniform mark up to that λ, and
 * passes at the rates above its mark. So <b>a node that is infected at one rate is infected at all
 * higher ones</b>, and its whole state is its <i>level</i>: the index of the lowest such rate. That
 * holds only for a model that is monotone.
 */
public final class OnePassProcess {
  /**
   * All rates are sampled once in so many steps, with the mean duration of as many steps in that
   * state. That is right for stationary averages.
   */
  private static final int STEPS_PER_SAMPLE = 32;

  /** A mark is looked up in a table of 2 to this power equal parts, and then compared exactly. */
  private static final int MARK_BITS = 8;

  private final SisSystem system;
  private final RandomStream random;
  private final Population population;
  private final TicketRates rates;
  private final TicketList tickets;

  /** The imports fire as often as so many tickets. */
  private final double importPlaces;

  /** Of each infected node. */
  private final byte[] levels;

  private final int[] atLevel;

  /** Each λ over the highest, as a fraction of {@link TicketRates#ONE}. */
  private final long[] marks;

  /** For each part of the marks, the lowest level at which any of them passes. */
  private final byte[] firstLevels = new byte[1 << MARK_BITS];

  /** The duration, and then ∫n dt and ∫n² dt at each rate. */
  private double[] sums;

  private double time;
  private long steps;
  private long flips;

  /** Starts with nobody infected. There are at most 127 rates, which rise. */
  public OnePassProcess(SisSystem system, double[] lambdas, RandomStream random) {
    double highest = lambdas[lambdas.length - 1];
    this.system = system;
    this.random = random;
    population = system.population();
    rates = system.withoutQueue().ticketRates(highest);
    tickets = new TicketList(rates);
    importPlaces = system.importRate() / rates.rate();
    levels = new byte[system.graph().nodes()];
    atLevel = new int[lambdas.length];
    sums = new double[1 + 2 * lambdas.length];
    marks =
        Arrays.stream(lambdas).mapToLong(one -> (long) (one / highest * TicketRates.ONE)).toArray();
    for (int part = 0; part < firstLevels.length; part++) {
      firstLevels[part] = (byte) levelOf((long) part << (TicketRates.FRACTION_BITS - MARK_BITS), 0);
    }
  }

  /** Infects a node at every rate. */
  public void infect(int node) {
    infect(node, 0);
  }

  /** Takes about so many steps. */
  public void run(int maxSteps) {
    for (long end = steps + maxSteps; steps < end; steps += STEPS_PER_SAMPLE) {
      for (int step = 0; step < STEPS_PER_SAMPLE; step++) {
        step();
      }
      sample(STEPS_PER_SAMPLE / (rates.rate() * (tickets.count + importPlaces)));
    }
  }

  private void step() {
    double point = random.nextDouble() * (tickets.count + importPlaces);
    int place = (int) point;
    if (place >= tickets.count) {
      infect(population.pick(random), 0);
      return;
    }
    int owner = tickets.owners[place];
    if (!tickets.hasAll(owner)) {
      tickets.drop(place);
      return;
    }
    int outcome = rates.outcome(owner, fraction());
    if (outcome >= 0) {
      long mark = fraction();
      int first = firstLevels[(int) (mark >>> (TicketRates.FRACTION_BITS - MARK_BITS))];
      infect(outcome, levelOf(mark, Math.max(first, levels[owner])));
    } else if (outcome == TicketRates.RECOVERY) {
      tickets.drop(place);
      atLevel[levels[owner]]--;
      flips++;
    }
  }

  private long fraction() {
    return random.nextLong() >>> (Long.SIZE - TicketRates.FRACTION_BITS);
  }

  /** The lowest level from a given one on at which a mark passes. */
  private int levelOf(long mark, int from) {
    int level = from;
    while (mark >= marks[level]) {
      level++;
    }
    return level;
  }

  private void infect(int node, int level) {
    if (!tickets.hasAll(node)) {
      tickets.complete(node);
      flips++;
    } else if (level < levels[node]) {
      atLevel[levels[node]]--;
    } else {
      return;
    }
    levels[node] = (byte) level;
    atLevel[level]++;
  }

  private void sample(double duration) {
    time += duration;
    sums[0] += duration;
    double infected = 0;
    for (int level = 0; level < atLevel.length; level++) {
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
    int[] infected = tickets.ownersIn(0, Arrays.stream(atLevel).sum());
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
    }
  }
}
