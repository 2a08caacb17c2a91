package endemic.api;

import endemic.sis.SisProcess;
import java.util.Objects;

/**
 * One exact continuous-time SIS epidemic, run on the calling thread with no actors and no files.
 * The recovery rate is 1. The epidemic may die out. Not safe for use by several threads.
 */
public final class SisSimulation {
  private final int nodes;
  private final SisProcess process;

  /** The process's own clock stands still while nobody is infected. */
  private double now;

  /** Starts at time 0 with everybody susceptible; {@code lambda} is the rate per edge. */
  public SisSimulation(Network network, double lambda, long seed) {
    nodes = network.nodes();
    process = new SisProcess(network.graph(), lambda, Simulations.stream(seed));
  }

  /** Infects a node now. */
  public void infect(int node) {
    process.infect(Objects.checkIndex(node, nodes));
  }

  /** Carries out every event up to a time, which becomes the present. */
  public void advanceTo(double time) {
    Simulations.requireFuture(time, now);
    double horizon = process.time() + (time - now);
    while (process.infected() > 0 && process.time() < horizon) {
      process.runUntil(horizon, Integer.MAX_VALUE);
    }
    now = time;
  }

  /** The present. */
  public double time() {
    return now;
  }

  /** The number of infected nodes. */
  public int infected() {
    return process.infected();
  }

  /** Whether a node is infected. */
  public boolean isInfected(int node) {
    return process.isInfected(Objects.checkIndex(node, nodes));
  }
}
