package endemic.engine.sis;

import endemic.random.RandomStream;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import org.jspecify.annotations.Nullable;

/** The SIS process under a {@link Boundary}: it never ends, and has a stationary law. */
public final class StationaryProcess {
  private final SisProcess process;
  private final int hub;
  private final @Nullable StoredStates stored;
  private final @Nullable Population importsTo;

  /** When the next case is imported. */
  private double nextImport;

  /**
   * Starts with the hub infected, or with nobody if cases are imported, and lives on the hub's
   * component. On a directed network the system must be one of that component alone, or the process
   * could end up where it cannot return.
   */
  public StationaryProcess(
      SisSystem system, double lambda, Boundary boundary, int hub, RandomStream random) {
    this.hub = hub;
    stored = boundary == Boundary.STORED_STATES ? new StoredStates(system, random) : null;
    importsTo = boundary == Boundary.IMPORTED_CASES ? system.population() : null;
    process = SisProcess.of(system, lambda, random);
    if (importsTo == null) {
      process.infect(hub);
    }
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
    advance(horizon, maxSteps, false);
  }

  /** As {@link SisProcess#runUntil}: the state at the horizon is a fair sample. */
  public void runExactlyUntil(double horizon, int maxSteps) {
    advance(horizon, maxSteps, true);
  }

  private void advance(double horizon, int maxSteps, boolean exactTime) {
    long end = process.steps() + maxSteps;
    while (process.steps() < end && process.time() < horizon) {
      int steps = (int) (end - process.steps());
      if (importsTo != null) {
        runWithImports(importsTo, horizon, steps);
      } else if (stored != null) {
        process.runUntil(Math.min(horizon, stored.due()), steps);
        stored.attend(process);
      } else if (exactTime) {
        process.runUntil(horizon, steps);
      } else {
        process.runAveragingUntil(horizon, steps);
      }
      if (process.infected() == 0 && importsTo == null) {
        process.infect(hub);
      }
    }
  }

  private void runWithImports(Population population, double horizon, int steps) {
    if (process.time() >= nextImport) {
      process.importTo(population.pick(process.random));
      nextImport += process.random.nextExponential() / process.system.importRate();
    }
    double until = Math.min(horizon, nextImport);
    process.runUntil(until, steps);
    if (process.infected() == 0) {
      process.waitUntil(until);
    }
  }

  public void save(StateWriter out) {
    process.save(out);
    if (stored != null) {
      stored.save(out);
    }
    if (importsTo != null) {
      out.writeDouble(nextImport);
    }
  }

  public void restore(StateReader in) {
    process.restore(in);
    if (stored != null) {
      stored.restore(in);
    }
    if (importsTo != null) {
      nextImport = in.readDouble();
    }
  }
}
