package endemic.sir;

import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;

/** Chooses the nodes that are infected at the start of a trial. */
@FunctionalInterface
public interface Seeds {

  /**
   * Hands over the seeds of one trial.
   *
   * @param infect infects a node and tells whether it was still susceptible
   */
  void plant(UniformRandomProvider random, IntPredicate infect);

  /** So many distinct nodes, uniformly chosen for each trial by Floyd's method, at O(count). */
  static Seeds random(int count, int nodes) {
    if (count < 0 || count > nodes) {
      throw new IllegalArgumentException("cannot choose " + count + " of " + nodes + " nodes");
    }
    return (random, infect) -> {
      for (int last = nodes - count; last < nodes; last++) {
        if (!infect.test(random.nextInt(last + 1))) {
          infect.test(last);
        }
      }
    };
  }

  /** The same nodes in every trial. */
  static Seeds at(int... nodes) {
    int[] seeds = nodes.clone();
    return (random, infect) -> {
      for (int seed : seeds) {
        infect.test(seed);
      }
    };
  }
}
