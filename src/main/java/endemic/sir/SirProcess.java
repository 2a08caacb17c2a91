package endemic.sir;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * The continuous-time SIR process, event by event: an infected node infects each susceptible
 * neighbour at rate λ, and is removed at rate 1.
 *
 * <pre>{@code
 * SirProcess epidemic = new SirProcess(graph, 0.3, random);
 * epidemic.infect(0);
 * while (epidemic.step()) {
 *   System.out.println(epidemic.time() + " " + epidemic.infected());
 * }
 * }</pre>
 *
 * <p>This is Gillespie's direct method over the infected nodes and their contacts, the edges that
 * led to a susceptible node when they were infected. A contact that has since lost its infected or
 * its susceptible end is dropped when it is drawn, which changes nothing but the clock. So the
 * process is exact, and an outbreak costs O(1) per edge that it touches, hubs or not.
 */
public final class SirProcess {
  /** What a node is. */
  public enum State {
    SUSCEPTIBLE(0),
    INFECTED(1),
    REMOVED(2);

    private final byte code;

    State(int code) {
      this.code = (byte) code;
    }
  }

  private static final State[] STATES = State.values();

  private final Graph graph;
  private final double lambda;
  private final RandomStream random;
  private final byte[] state;
  private final IntArrayList infected = new IntArrayList();
  private final IntArrayList removed = new IntArrayList();

  /** Each has its source in the upper half and its target in the lower. */
  private final LongArrayList contacts = new LongArrayList();

  private double time;

  /** The time of the next draw, once it is known: looking at the process does not disturb it. */
  private double nextDraw = Double.NaN;

  /** Starts at time 0 with every node susceptible. */
  public SirProcess(Graph graph, double lambda, RandomStream random) {
    if (!(lambda >= 0) || Double.isInfinite(lambda)) {
      throw new IllegalArgumentException("λ must be finite and at least 0, not " + lambda);
    }
    this.graph = graph;
    this.lambda = lambda;
    this.random = random;
    this.state = new byte[graph.nodes()];
  }

  /** Infects a node now if it is susceptible, and tells whether it was. */
  public boolean infect(int node) {
    if (state(node) != State.SUSCEPTIBLE) {
      return false;
    }
    set(node, State.INFECTED);
    infected.add(node);
    for (int position = 0; position < graph.degree(node); position++) {
      int neighbour = graph.neighbour(node, position);
      if (state(neighbour) == State.SUSCEPTIBLE) {
        contacts.add((long) node << Integer.SIZE | neighbour);
      }
    }
    nextDraw = Double.NaN;
    return true;
  }

  /** Infects a choice of seeds now. */
  public void infect(SeedChooser seeds) {
    seeds.plant(random, this::infect);
  }

  /** Goes on to the next infection or removal. Returns false if no infected node was left. */
  public boolean step() {
    while (!isOver()) {
      if (draw()) {
        return true;
      }
    }
    return false;
  }

  /** Carries out every event up to a time, which becomes the present. */
  public void advanceTo(double end) {
    if (!(end >= time)) {
      throw new IllegalArgumentException("cannot advance from time " + time + " to " + end);
    }
    while (!isOver() && nextDraw() <= end) {
      draw();
    }
    time = end;
  }

  /** Carries out every event that is left. The present is then the time of the last removal. */
  public void finish() {
    while (!isOver()) {
      draw();
    }
  }

  /** Returns to time 0 with every node susceptible, at a cost in proportion to the outbreak. */
  public void reset() {
    infected.forEach(node -> set(node, State.SUSCEPTIBLE));
    removed.forEach(node -> set(node, State.SUSCEPTIBLE));
    infected.clear();
    removed.clear();
    contacts.clear();
    time = 0;
    nextDraw = Double.NaN;
  }

  /** Whether no node is infected. */
  public boolean isOver() {
    return infected.isEmpty();
  }

  public double time() {
    return time;
  }

  public State state(int node) {
    return STATES[state[node]];
  }

  public int susceptible() {
    return graph.nodes() - infected() - removed();
  }

  public int infected() {
    return infected.size();
  }

  public int removed() {
    return removed.size();
  }

  private double totalRate() {
    return infected.size() + lambda * contacts.size();
  }

  private double nextDraw() {
    if (Double.isNaN(nextDraw)) {
      nextDraw = time + random.nextExponential() / totalRate();
    }
    return nextDraw;
  }

  /** Draws a removal or a contact, and tells whether a node has changed. */
  private boolean draw() {
    time = nextDraw();
    nextDraw = Double.NaN;
    if (random.nextDouble() * totalRate() < infected.size()) {
      remove(random.nextInt(infected.size()));
      return true;
    }
    return transmit(random.nextInt(contacts.size()));
  }

  private void remove(int index) {
    int node = infected.set(index, infected.topInt());
    infected.popInt();
    set(node, State.REMOVED);
    removed.add(node);
  }

  private boolean transmit(int index) {
    long contact = contacts.set(index, contacts.topLong());
    contacts.popLong();
    return state((int) (contact >>> Integer.SIZE)) == State.INFECTED && infect((int) contact);
  }

  private void set(int node, State next) {
    state[node] = next.code;
  }
}
