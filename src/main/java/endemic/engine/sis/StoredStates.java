package endemic.engine.sis;

import endemic.random.RandomStream;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The memory of {@link Boundary#STORED_STATES}: states that the process has passed through, taken
 * at fixed times, from which it restarts. Its own past stands in for the law conditioned on
 * survival, of which that is the fixed point.
 *
 * <p>A list of M states leaves a bias of order 1/M, and one that never forgets correlates the whole
 * chain. So two states are taken per mean lifetime, and after E extinctions the latest 3·E^(2/3)
 * are kept. The bias then falls faster than the error, E^(−1/2), while the list spans an ever
 * smaller part of the chain. It stops growing at {@link #bytes}.
 */
public final class StoredStates {
  private static final int FEWEST_STATES = 4;
  private static final double LENGTH_FACTOR = 3;
  private static final double STATES_PER_LIFETIME = 2;

  /** In durations of an infection. */
  private static final double SHORTEST_PERIOD = 0.25;

  /** What a state takes beside its nodes, counted in nodes. */
  private static final int OVERHEAD = 6;

  private final long room;
  private final double shortestPeriod;
  private final RandomStream random;

  /** From the oldest to the latest. Those before {@link #first} are forgotten. */
  private final List<int[]> states = new ArrayList<>();

  private int first;
  private long used;
  private long extinctions;
  private double due;

  StoredStates(SisSystem system, RandomStream random) {
    room = bytes(system.graph().nodes()) / Integer.BYTES;
    shortestPeriod = SHORTEST_PERIOD * system.infectionTime();
    this.random = random;
  }

  /** The most memory that the list takes, unless its latest state alone is larger. */
  public static long bytes(long nodes) {
    return Math.max(1 << 22, nodes / 4);
  }

  /** The time at which the next state is to be stored. */
  double due() {
    return due;
  }

  /** Restarts a process that has died out, and stores its state if that is due. */
  void attend(SisProcess process) {
    if (process.infected() == 0) {
      extinctions++;
      process.restartFrom(states.get(first + random.nextInt(size())));
    }
    if (process.time() >= due) {
      add(process.state());
      forgetOldest();
      double lifetime = process.time() / (double) (extinctions + 1);
      due = process.time() + Math.max(shortestPeriod, lifetime / STATES_PER_LIFETIME);
    }
  }

  private int size() {
    return states.size() - first;
  }

  private void add(int[] state) {
    states.add(state);
    used += state.length + OVERHEAD;
  }

  private void forgetOldest() {
    while (size() > 1 && (used > room || isLongerThanNeeded())) {
      used -= states.set(first++, new int[0]).length + OVERHEAD;
    }
    if (first > size()) {
      states.subList(0, first).clear();
      first = 0;
    }
  }

  private boolean isLongerThanNeeded() {
    double beyondFewest = (size() - FEWEST_STATES) / LENGTH_FACTOR;
    return beyondFewest * beyondFewest * beyondFewest > (double) extinctions * (double) extinctions;
  }

  void save(StateWriter out) {
    out.writeLong(extinctions);
    out.writeDouble(due);
    out.writeInt(size());
    states.subList(first, states.size()).forEach(state -> out.writeInts(state, state.length));
  }

  /** Fills a list that is still empty. */
  void restore(StateReader in) {
    extinctions = in.readLong();
    due = in.readDouble();
    Stream.generate(in::readInts).limit(in.readInt()).forEachOrdered(this::add);
  }
}
