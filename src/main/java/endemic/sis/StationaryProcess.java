package endemic.sis;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.support.StateReader;
import endemic.support.StateWriter;

/** The SIS process under a {@link Boundary}: it never dies out, and has a stationary law. */
public final class StationaryProcess {
  private final SisProcess process;
  private final int hub;

  /**
   * Starts with the hub infected. Nothing leads from one component to another, so the process lives
   * on the hub's.
   */
  public StationaryProcess(
      Graph graph, double lambda, Boundary boundary, int hub, RandomStream random) {
    this.hub = hub;
    process = new SisProcess(graph, lambda, random);
    process.infect(hub);
    if (boundary == Boundary.REFLECTING) {
      process.reflect();
    } else if (boundary == Boundary.PINNED_HUB) {
      process.pin(hub);
    }
  }

  /** The process itself, to look at or to infect further nodes. */
  public SisProcess process() {
    return process;
  }

  /** As {@link SisProcess#run}. */
  public void run(int maxSteps) {
    runUntil(Double.POSITIVE_INFINITY, maxSteps);
  }

  /** As {@link SisProcess#runAveragingUntil}. */
  public void runUntil(double horizon, int maxSteps) {
    long end = process.steps() + maxSteps;
    while (process.steps() < end && process.time() < horizon) {
      process.runAveragingUntil(horizon, (int) (end - process.steps()));
      revive();
    }
  }

  private void revive() {
    if (process.infected() == 0) {
      process.infect(hub);
    }
  }

  public void save(StateWriter out) {
    process.save(out);
  }

  public void restore(StateReader in) {
    process.restore(in);
  }
}
