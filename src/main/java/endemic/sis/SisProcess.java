package endemic.sis;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The exact continuous-time SIS process: an infected node recovers at rate 1 and infects each
 * neighbour at rate λ. It is the papers' Gillespie algorithm with its rates evened out by {@link
 * TicketRates}, one step at a time while few are infected and in a {@link StepBatch} otherwise.
 *
 * <p>A step costs the same on any graph and allocates nothing. The memory is one byte per node and
 * four per ticket. The trajectory depends on how it is cut into calls, and on nothing else but the
 * random stream.
 */
public final class SisProcess {
  /** A batch has at most one step per so many tickets, which keeps its late picks rare. */
  private static final int TICKETS_PER_BATCHED_STEP = 12;

  private static final int MIN_BATCH = 6;

  /** Single steps taken before a batch is considered again. */
  private static final int SINGLE_STEPS = 64;

  private final Graph graph;
  private final double lambda;
  private final RandomStream random;
  private final RowIndex rows;
  private final TicketRates rates;
  private final InfectedSet population;
  private final StepBatch batch;
  private final TimeIntegrals integrals = new TimeIntegrals();

  private int singleSteps = SINGLE_STEPS;
  private boolean reflecting;
  private int pinned = -1;
  private @Nullable IntConsumer onInfection;
  private double time;
  private long steps;
  private long flips;
  private long batchedSteps;

  /** Starts with everybody susceptible, at time 0. */
  public SisProcess(Graph graph, double lambda, RandomStream random) {
    if (!(lambda >= 0 && Double.isFinite(lambda))) {
      throw new IllegalArgumentException("λ must be a finite number of at least 0, not " + lambda);
    }
    this.graph = graph;
    this.lambda = lambda;
    this.random = random;
    rows = new RowIndex(graph);
    rates = new TicketRates(graph.degrees(), lambda, TicketRates.bestRate(graph.degrees(), lambda));
    population = new InfectedSet(graph.degrees(), rates);
    batch = new StepBatch(graph, rows, rates, population, random);
  }

  /** From now on the last infected node does not recover. */
  public void reflect() {
    reflecting = true;
  }

  /** Infects a node, which from now on never recovers. */
  public void pin(int node) {
    infect(node);
    pinned = node;
  }

  /** From now on a call for few steps goes less than so many beyond them while few are infected. */
  public void stopWithin(int steps) {
    singleSteps = Math.min(steps, SINGLE_STEPS);
  }

  /** Names each node that the process infects, at least once, before the running call returns. */
  public void onInfection(IntConsumer listener) {
    onInfection = listener;
  }

  public void infect(int node) {
    if (!population.isInfected(node)) {
      population.infect(node);
    }
  }

  /**
   * Makes everybody susceptible and sets the time to 0, at a cost in proportion to the infected.
   */
  public void reset() {
    population.clear();
    time = 0;
  }

  /**
   * Takes about so many steps, or fewer if the infection dies out. Each step lasts its mean waiting
   * time, which is right for stationary averages and for nothing that is measured against time.
   */
  public void run(int maxSteps) {
    advance(Double.POSITIVE_INFINITY, maxSteps, Double.POSITIVE_INFINITY);
  }

  /** As {@link #run}, but stops when {@link #time} is exactly {@code horizon}. */
  public void runAveragingUntil(double horizon, int maxSteps) {
    advance(horizon, maxSteps, horizon - SINGLE_STEPS - 1); // no step has a mean time above 1
  }

  /**
   * Runs with true exponential waiting times until {@link #time} is exactly {@code horizon}, the
   * infection has died out, or about so many steps are taken.
   */
  public void runUntil(double horizon, int maxSteps) {
    advance(horizon, maxSteps, Double.NEGATIVE_INFINITY);
  }

  private void advance(double horizon, int maxSteps, double exactFrom) {
    long end = steps + maxSteps;
    while (steps < end && population.infected > 0 && time < horizon) {
      boolean exactTime = time >= exactFrom;
      int size = exactTime ? Math.min(batchSize(), stepsSurelyWithin(horizon - time)) : batchSize();
      if (size >= MIN_BATCH) {
        runBatch(size, exactTime);
      } else {
        runSingly(exactTime, horizon);
      }
    }
  }

  /** Steps that take longer than {@code span} with a probability below 10^-20 (Chernoff bound). */
  private int stepsSurelyWithin(double span) {
    double expected = Math.min(1e9, span * rates.rate() * population.count);
    return (int) (expected - 10 * Math.sqrt(expected));
  }

  /** Fewer steps than infected nodes, so that no batch has to mind the boundary. */
  private int batchSize() {
    int size = Math.min(StepBatch.MAX_STEPS, population.count / TICKETS_PER_BATCHED_STEP);
    return graph.edges() == 0 ? 0 : Math.min(size, population.infected - 1);
  }

  private void runBatch(int size, boolean exactTime) {
    int ticketsBefore = population.count;
    int before = population.infected;
    int bound = ticketsBefore + size / 2 + MIN_BATCH;
    batch.run(size, bound, pinned);
    announceInfections(ticketsBefore);
    batch.closeHoles();

    double duration = (exactTime ? batch.drawDuration() : batch.steps) / (rates.rate() * bound);
    double n = before;
    double mean = (double) batch.sum / batch.steps;
    double meanSquare = (double) batch.sumOfSquares / batch.steps;
    integrals.duration += duration;
    integrals.infected += duration * (n + mean);
    integrals.infectedSquared += duration * (n * n + 2 * n * mean + meanSquare);
    time += duration;
    steps += batch.steps;
    batchedSteps += batch.steps;
    flips += 2L * batch.infections - (population.infected - before);
  }

  private void announceInfections(int firstNewTicket) {
    IntConsumer listener = onInfection;
    for (int place = firstNewTicket; listener != null && place < population.count; place++) {
      int owner = population.tickets[place];
      listener.accept(owner < 0 ? ~owner : owner);
    }
  }

  private void runSingly(boolean exactTime, double horizon) {
    double span = horizon - time;
    double elapsed = 0;
    double infected = 0;
    double infectedSquared = 0;
    int step = 0;
    for (; step < singleSteps && population.infected > 0; step++) {
      double wait = (exactTime ? random.nextExponential() : 1) / (rates.rate() * population.count);
      // Waiting times have no memory, so the one that passes the horizon can be cut and forgotten.
      boolean cut = wait >= span - elapsed;
      double lasted = cut ? span - elapsed : wait;
      double n = population.infected;
      elapsed += lasted;
      infected += lasted * n;
      infectedSquared += lasted * n * n;
      if (cut) {
        elapsed = span;
        break;
      }
      fire(random.nextLong());
    }
    integrals.duration += elapsed;
    integrals.infected += infected;
    integrals.infectedSquared += infectedSquared;
    time = elapsed < span ? time + elapsed : horizon;
    steps += step;
  }

  /** One step: the ticket that a random number picks fires. */
  private void fire(long pick) {
    int place = RandomPicks.place(pick, population.count);
    long fraction = RandomPicks.fraction(pick, population.count);
    int owner = population.tickets[place];
    if (!population.isInfected(owner)) {
      population.drop(place);
      return;
    }
    int anchor = rows.anchor(owner);
    int degree = rows.degree(anchor);
    if (rates.recovery(degree, fraction) != 0) {
      if (owner != pinned && !(reflecting && population.infected == 1)) {
        population.drop(place);
        flips++;
      }
      return;
    }
    int edge = rates.edge(degree, fraction);
    if (edge < degree) {
      attempt(graph.neighbours()[rows.start(owner, anchor, degree) + edge]);
    }
  }

  private void attempt(int target) {
    if (!population.isInfected(target)) {
      population.infect(target);
      flips++;
      if (onInfection != null) {
        onInfection.accept(target);
      }
    }
  }

  public double lambda() {
    return lambda;
  }

  public double time() {
    return time;
  }

  /** The number of infected nodes. */
  public int infected() {
    return population.infected;
  }

  public boolean isInfected(int node) {
    return population.isInfected(node);
  }

  /** The infected nodes, at a cost in proportion to their number. */
  public int[] infectedNodes() {
    return population.infectedNodes();
  }

  /** The integrals over the time since they were last taken. */
  public TimeIntegrals tally() {
    return integrals;
  }

  /** The steps so far, those that changed nothing included. They measure the cost. */
  public long steps() {
    return steps;
  }

  /** The infections and recoveries so far. */
  public long flips() {
    return flips;
  }

  long batchedSteps() {
    return batchedSteps;
  }

  /** Saves all but the random stream and the boundary, which the caller sets up. */
  public void save(StateWriter out) {
    out.writeDouble(time);
    out.writeLong(steps);
    out.writeLong(flips);
    out.writeInt(population.infected);
    integrals.save(out);
    population.save(out);
  }

  /** Goes on from what {@link #save} wrote for the same graph and λ. */
  public void restore(StateReader in) {
    time = in.readDouble();
    steps = in.readLong();
    flips = in.readLong();
    int infected = in.readInt();
    integrals.restore(in);
    population.restore(in);
    if (population.infected != infected) {
      throw new IllegalStateException("the saved tickets are not those of this graph and λ");
    }
  }
}
