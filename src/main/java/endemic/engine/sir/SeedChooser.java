package endemic.engine.sir;

import org.apache.commons.rng.UniformRandomProvider;

/** Chooses the nodes that are infected at the start of a trial. */
@FunctionalInterface
public interface SeedChooser {

  /** Hands over the seeds of one trial. */
  void plant(UniformRandomProvider random, Infector infector);

  /** What infects the chosen seeds. */
  @FunctionalInterface
  interface Infector {
    /** Infects a node, and tells whether it was susceptible. */
    boolean infect(int node);
  }

  /**
   * So many distinct ones of the first nodes, uniformly chosen for each trial by Floyd's method, at
   * O(count).
   */
  static SeedChooser random(int count, int nodes) {
    if (count < 0 || count > nodes) {
      throw new IllegalArgumentException("cannot choose " + count + " of " + nodes + " nodes");
    }
    return (random, infector) -> {
      for (int last = nodes - count; last < nodes; last++) {
        if (!infector.infect(random.nextInt(last + 1))) {
          infector.infect(last);
        }
      }
    };
  }

  /** The same nodes in every trial. */
  static SeedChooser at(int... nodes) {
    int[] seeds = nodes.clone();
    return (random, infector) -> {
      for (int seed : seeds) {
        infector.infect(seed);
      }
    };
  }
}
