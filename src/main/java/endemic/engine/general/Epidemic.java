package endemic.engine.general;

import endemic.graph.Graph;
import endemic.graph.NodeFactors;
import endemic.model.CompartmentModel;
import endemic.random.RandomStream;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The exact continuous-time process of any compartment model.
 *
 * <p>Each node acts by the {@link Rule}s of its state. Those with a constant rate fire by thinning:
 * a node is picked from the {@link RateBins}, and acts by its true rates. An attempt along an edge
 * does nothing unless it finds the right state there. All other events are drawn when the node
 * enters its state, and wait on the {@link Agenda}: the end of a wait that is not exponential, and
 * the attempts under a profile or along single edges or contacts.
 *
 * <p>It takes 5 bytes per node, or 9 with an agenda. A run costs in proportion to the nodes that it
 * touches, unless the first state has rules.
 */
public final class Epidemic {
  /** The source of a change that no neighbour has caused. */
  public static final int NO_SOURCE = -1;

  public static final int BYTES_PER_NODE = 9;

  /** Follows an epidemic. */
  public interface Observer {
    /** After a node has changed, or has begun its state anew. */
    default void changed(int node, int from, int to, int source) {}

    /** If not, an infected node becomes infectious anew in place of recovering. */
    default boolean mayRecover(int node) {
      return true;
    }

    /** Whether nodes may be put back into states to which no transition leads. */
    default boolean putsBack() {
      return false;
    }
  }

  private final EpidemicSystem system;
  private final RandomStream random;
  private final Observer observer;
  private final Rule[] rules;

  // By state. The one after the model's last is that of the immunized.
  private final Rule[][] steady;
  private final Rule[][] scheduled;
  private final boolean[] isInfected;
  private final float[] @Nullable [] speeds;
  private final int[] counts;

  /** Where a node goes that may not recover. */
  private final int[] renewed;

  /** Whether the nodes in the first state have nothing to do, and are in no bin. */
  private final boolean firstRests;

  private final byte[] states;
  private final RateBins bins;

  /** For each state in which all nodes have the same rate. */
  private final RateBins.@Nullable Bin[] commonBins;

  private final Agenda agenda;
  private final Scheduler scheduler;
  private final Measures measures;
  private int infected;
  private double time;

  /** The time of the contact record at the time 0. */
  private double phase;

  private long steps;
  private long changes;

  /** It has to be {@link #reset} or restored before it runs. */
  public Epidemic(EpidemicSystem system, double lambda, RandomStream random, Observer observer) {
    if (!(lambda >= 0 && Double.isFinite(lambda))) {
      throw new IllegalArgumentException("λ must be a finite number of at least 0, not " + lambda);
    }
    this.system = system;
    this.random = random;
    this.observer = observer;
    Graph graph = system.graph;
    CompartmentModel disease = system.scenario.disease();
    int immunized = disease.states().size();
    measures = new Measures(system, this, random);
    steady = new Rule[immunized + 1][];
    scheduled = new Rule[immunized + 1][];
    isInfected = new boolean[immunized + 1];
    speeds = new float[immunized + 1][];
    List<Rule> all = new ArrayList<>();
    for (int state = 0; state <= immunized; state++) {
      int first = all.size();
      disease.exits(state).forEachOrdered(exit -> all.add(Rule.of(all.size(), exit)));
      for (EpidemicSystem.Route route : system.routes) {
        double rate = route.transition().rateAt(lambda) * measures.widest[route.layer()];
        if (route.transition().by() == state && rate > 0) {
          boolean isFinal =
              !observer.putsBack() && !system.scenario.leadsTo(route.transition().from());
          all.add(
              Rule.of(
                  all.size(), route, rate, system.scenario.progression().infectionTime(), isFinal));
        }
      }
      steady[state] = all.stream().skip(first).filter(Rule::isSteady).toArray(Rule[]::new);
      scheduled[state] =
          all.stream().skip(first).filter(rule -> !rule.isSteady()).toArray(Rule[]::new);
      isInfected[state] = disease.isInfected(state);
      speeds[state] =
          disease.isInfectious(state)
              ? graph.factors().map(NodeFactors::recovery).orElse(null)
              : null;
    }
    rules = all.toArray(Rule[]::new);
    firstRests = steady[0].length + scheduled[0].length == 0;
    counts = new int[immunized + 1];
    renewed = IntStream.range(0, immunized).map(disease::infectiousBefore).toArray();
    states = new byte[graph.nodes()];
    Arrays.fill(states, candidates(), graph.nodes(), (byte) immunized);
    bins = new RateBins(graph.nodes(), immunized + 1);
    commonBins = new RateBins.Bin[immunized + 1];
    for (int state = 0; state <= immunized; state++) {
      if (speeds[state] == null
          && Stream.of(steady[state]).allMatch(rule -> rule.links() == null)) {
        commonBins[state] = ownBin(0, state);
      }
    }
    agenda = new Agenda(all.stream().allMatch(Rule::isSteady) ? 0 : graph.nodes());
    scheduler = new Scheduler(agenda, random);
  }

  /** The nodes that are not immunized, which come first. */
  public int candidates() {
    return states.length - system.graph.immune();
  }

  /**
   * Goes back to the time 0, which is some time of the contact record, with every node in the first
   * state.
   */
  public void reset(double recordTime) {
    clear();
    time = 0;
    phase = recordTime;
    measures.reset();
    for (int node = 0; !firstRests && node < candidates(); node++) {
      enter(node, 0);
    }
  }

  private void clear() {
    bins.members(state -> true).forEach(node -> states[node] = 0);
    bins.clear();
    agenda.clear();
    Arrays.fill(counts, 0);
    counts[0] = candidates();
    infected = 0;
  }

  /**
   * Runs until the time is the horizon, or about so many steps are taken, or the last infection has
   * just ended. An event that is due at the horizon comes first.
   */
  public void advance(double horizon, int maxSteps) {
    boolean wasInfected = infected > 0;
    for (long end = steps + maxSteps; steps < end && (infected > 0 || !wasInfected); steps++) {
      double due = agenda.firstTime() < measures.due ? agenda.firstTime() : measures.due;
      // Waiting times have no memory, so one that something else cuts short is forgotten.
      double arrival = time + random.nextExponential() / bins.total();
      if (arrival < due && arrival < horizon) {
        time = arrival;
        fireSteady();
      } else if (due > horizon || Double.isInfinite(due)) {
        time = horizon;
        return;
      } else if (due == measures.due) {
        time = due;
        measures.attend();
      } else {
        time = due;
        fireScheduled();
      }
    }
  }

  /** Runs until the time is the horizon, whatever happens. */
  public void advanceTo(double horizon) {
    do {
      advance(horizon, Integer.MAX_VALUE);
    } while (!hasReached(horizon));
  }

  /**
   * Goes on until a node has changed its state; false if nobody was infected, or nothing more can
   * happen.
   */
  public boolean step() {
    long before = changes;
    while (infected > 0 && changes == before && Double.isFinite(time)) {
      advance(Double.POSITIVE_INFINITY, 1);
    }
    return changes > before;
  }

  /** Whether the time is the horizon, and all that is due then has been done. */
  public boolean hasReached(double horizon) {
    return time == horizon && Math.min(agenda.firstTime(), measures.due) > horizon;
  }

  private void fireSteady() {
    int node = bins.pick(random.nextDouble());
    if (node < 0) {
      return;
    }
    double left = bins.pickedPoint;
    int state = bins.pickedBin.state;
    double speed = speed(node, state);
    for (Rule rule : steady[state]) {
      double rate = rule.rateOf(node, speed);
      if (left >= rate) {
        left -= rate;
      } else if (rule.links() == null) {
        bins.removePicked();
        change(node, state, rule.branch(random), NO_SOURCE);
        return;
      } else {
        attempt(rule, node, rule.links().target(node, left / rate, phase + time));
        return;
      }
    }
  }

  private void attempt(Rule rule, int source, int target) {
    double open = measures.open[rule.layer()];
    if (target != Links.NOBODY
        && states[target] == rule.from()
        && (open == 1 || random.nextDouble() < open)) {
      move(target, rule.branch(random), source);
    }
  }

  /** Puts a node that is not immunized into a state, where its waits begin anew. */
  public void move(int node, int to, int source) {
    if (states[node] > 0 || !firstRests) {
      bins.remove(node, bin(node, states[node]));
    }
    change(node, states[node], to, source);
  }

  /** Of a node that is in no bin. */
  private void change(int node, int from, int wanted, int source) {
    int to =
        isInfected[from] && !isInfected[wanted] && !observer.mayRecover(node)
            ? renewed[from]
            : wanted;
    agenda.endStay(node);
    states[node] = (byte) to;
    if (to > 0 || !firstRests) {
      enter(node, to);
    }
    counts[from]--;
    counts[to]++;
    infected += (isInfected[to] ? 1 : 0) - (isInfected[from] ? 1 : 0);
    changes += to == from ? 0 : 1;
    if (measures.isWatching) {
      measures.review();
    }
    observer.changed(node, from, to, source);
  }

  /**
   * A node's factor on recovery speeds up all that follows its own clock in an infectious state.
   */
  private double speed(int node, int state) {
    float[] factors = speeds[state];
    return factors == null ? 1 : factors[node];
  }

  private RateBins.Bin bin(int node, int state) {
    RateBins.Bin common = commonBins[state];
    return common != null ? common : ownBin(node, state);
  }

  private RateBins.Bin ownBin(int node, int state) {
    double speed = speed(node, state);
    double total = 0;
    for (Rule rule : steady[state]) {
      total += rule.rateOf(node, speed);
    }
    return bins.of(state, total);
  }

  private void enter(int node, int state) {
    bins.add(node, bin(node, state));
    for (Rule rule : scheduled[state]) {
      scheduler.begin(rule, node, speed(node, state), time, phase);
    }
  }

  private void fireScheduled() {
    if (!agenda.takeFirst()) {
      return;
    }
    Rule rule = rules[agenda.rule];
    int node = agenda.node;
    int slot = agenda.slot;
    Links links = rule.links();
    if (links == null) {
      move(node, rule.branch(random), NO_SOURCE);
    } else if (!rule.isByEdge()) {
      attempt(rule, node, links.target(node, random.nextDouble(), phase + time));
    } else if (slot < 0) {
      scheduler.lookAhead(rule, (TimedLinks) links, node, ~slot, agenda.origin, time);
    } else {
      int target = links.partner(node, slot);
      attempt(rule, node, target);
      if (!rule.isFinal() || states[target] == rule.from()) {
        scheduler.nextAttempt(rule, links, node, slot, agenda.origin, time);
      }
    }
  }

  /**
   * Lets no transition reach a node, as if it were immunized. It is in the first state of a run
   * that has not begun.
   */
  public void remove(int node) {
    if (!firstRests) {
      bins.remove(node, bin(node, 0));
      agenda.endStay(node);
    }
    counts[0]--;
    states[node] = (byte) (counts.length - 1);
  }

  public double time() {
    return time;
  }

  /** A node's place in the model's states, or their number if it is immunized. */
  public int state(int node) {
    return states[node];
  }

  public int count(int state) {
    return counts[state];
  }

  public int infected() {
    return infected;
  }

  public boolean isInfectedState(int state) {
    return isInfected[state];
  }

  public int[] infectedNodes() {
    return bins.members(this::isInfectedState).toArray();
  }

  /** The steps so far, those that changed nothing included. They measure the cost. */
  public long steps() {
    return steps;
  }

  /** The changes of state so far, in all runs. */
  public long changes() {
    return changes;
  }

  /** The nodes that have left the first state or act in it, each followed by its state. */
  public int[] snapshot() {
    return bins.members(state -> true).flatMap(node -> IntStream.of(node, states[node])).toArray();
  }

  /** Goes back to a snapshot, with no event on the agenda. The clock runs on. */
  public void restart(int[] snapshot) {
    clear();
    for (int at = 0; at < snapshot.length; at += 2) {
      int node = snapshot[at];
      int state = snapshot[at + 1];
      states[node] = (byte) state;
      bins.add(node, bin(node, state));
      counts[0]--;
      counts[state]++;
      infected += isInfected[state] ? 1 : 0;
    }
  }

  /** Saves all but the random stream. */
  public void save(StateWriter out) {
    out.writeDoubles(new double[] {time, phase, bins.total()});
    out.writeLong(steps);
    out.writeLong(changes);
    int[] snapshot = snapshot();
    out.writeInts(snapshot, snapshot.length);
    agenda.save(out);
    measures.save(out);
  }

  /** Goes on from what {@link #save} wrote for the same system and λ. */
  public void restore(StateReader in) {
    double[] clocks = in.readDoubles();
    time = clocks[0];
    phase = clocks[1];
    steps = in.readLong();
    changes = in.readLong();
    restart(in.readInts());
    bins.restoreTotal(clocks[2]);
    agenda.restore(in);
    measures.restore(in);
  }
}
