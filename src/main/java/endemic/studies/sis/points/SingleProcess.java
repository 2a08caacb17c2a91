package endemic.studies.sis.points;

import endemic.engine.sis.Boundary;
import endemic.engine.sis.SisProcess;
import endemic.engine.sis.SisSystem;
import endemic.engine.sis.StationaryProcess;
import endemic.estimate.levels.LevelCounter;
import endemic.estimate.levels.LevelSums;
import endemic.random.RandomStream;
import endemic.studies.sis.observe.Observer;
import endemic.study.NetworkProfile;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One process at one λ. Its blocks end with the samples of an {@link Observer}, or with the sums of
 * its levels.
 */
final class SingleProcess implements Trajectory {
  /** The level is looked at once in so many steps, or in as many as there are infected nodes. */
  private static final int SHORTEST_LOOK = 8;

  final StationaryProcess stationary;
  final SisProcess process;
  final Observer observer;
  private final @Nullable LevelCounter levels;
  private final Runnable start;

  SingleProcess(
      ChainSpec spec, int replica, SisSystem system, NetworkProfile network, RandomStream random) {
    stationary =
        new StationaryProcess(system, spec.lambda(), spec.boundary(), network.hub(), random);
    process = stationary.process();
    observer = new Observer(network.degrees(), system.infectionTime(), spec.observables());
    levels = spec.countsLevels() && !system.model().hasTimedContacts() ? new LevelCounter() : null;
    if (levels != null) {
      process.stopWithin(SHORTEST_LOOK);
    }
    start =
        () -> {
          if (spec.startsHigh(replica)) {
            HighStart.apply(spec, system, network, process::infect, stationary::run);
          } else if (spec.boundary() == Boundary.REFLECTING) {
            // The other boundaries choose for themselves where an infection begins.
            process.reset();
            process.infect(system.population().pick(random));
          }
        };
  }

  @Override
  public void begin() {
    start.run();
  }

  @Override
  public boolean runTowards(double horizon, int maxSteps, BooleanSupplier isDue) {
    if (levels == null || Double.isFinite(horizon)) {
      observer.follow(stationary, horizon, maxSteps);
      return isDue.getAsBoolean();
    }
    for (long end = process.steps() + maxSteps; process.steps() < end; ) {
      stationary.run(Math.min(PointChain.SLICE, Math.max(SHORTEST_LOOK, process.infected())));
      levels.add(process.tally().take(), process.infected());
    }
    return isDue.getAsBoolean();
  }

  @Override
  public void observe() {
    observer.start(process.time());
  }

  @Override
  public double[] take(double mark) {
    return observer.appendTo(
        levels == null ? process.tally().take() : new LevelSums(levels.take()).withMoments(), mark);
  }

  @Override
  public double time() {
    return process.time();
  }

  @Override
  public long length() {
    return process.length();
  }

  @Override
  public long flips() {
    return process.flips();
  }

  @Override
  public void save(StateWriter out) {
    stationary.save(out);
    observer.save(out);
    if (levels != null) {
      levels.save(out);
    }
  }

  @Override
  public void restore(StateReader in) {
    stationary.restore(in);
    observer.restore(in);
    if (levels != null) {
      levels.restore(in);
    }
  }
}
