package endemic.studies.sis.points;

import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.function.BooleanSupplier;

/**
 * What a {@link PointChain} follows: one process, a pair of them at equal phase, or one pass at
 * several rates.
 */
interface Trajectory {
  /** Infects the nodes that it starts from. */
  void begin();

  /**
   * Runs for about so many steps at most. It stops at a time if it can end a block there.
   *
   * @return whether a block may end where it has stopped, and is due
   */
  boolean runTowards(double horizon, int maxSteps, BooleanSupplier isDue);

  /** Begins to sample the observables. */
  void observe();

  /**
   * The block since the last call, which ends at a mark: {duration, ∫n dt, ∫n² dt}, and whatever
   * else it records.
   */
  double[] take(double mark);

  double time();

  /** As {@link SisProcess#length}. */
  long length();

  long flips();

  void save(StateWriter out);

  void restore(StateReader in);
}
