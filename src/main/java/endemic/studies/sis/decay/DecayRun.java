package endemic.studies.sis.decay;

import endemic.engine.sis.SisProcess;
import endemic.engine.sis.SisSystem;
import endemic.random.RandomStream;
import endemic.studies.sis.runs.RunJob;
import endemic.studies.sis.runs.RunSeries;
import endemic.study.Job;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.stream.IntStream;

/** A run from full infection, which adds to the sums of a {@link DecayCurve}. */
final class DecayRun implements RunJob.Run {
  /** Those that are not immunized, which come first. */
  private final int nodes;

  private final double[] times;
  private final SisProcess process;

  /** The index of the next time of the run; 0 between runs. */
  private int next;

  private DecayRun(SisSystem system, double lambda, double[] times, RandomStream random) {
    this.times = times;
    nodes = system.graph().nodes() - system.graph().immune();
    process = SisProcess.of(system, lambda, random);
  }

  static Job job(SisSystem system, double lambda, double[] times, RandomStream random) {
    return new RunJob(
        new DecayRun(system, lambda, times, random), DecayCurve.empty(times.length).length);
  }

  @Override
  public long steps() {
    return process.steps();
  }

  @Override
  public long flips() {
    return process.flips();
  }

  @Override
  public long advance(double[] sums) {
    boolean starts = next == 0;
    if (starts) {
      process.reset();
      IntStream.range(0, nodes).forEach(process::infect);
    }
    process.runUntil(times[next], RunJob.SLICE);
    if (process.infected() > 0 && process.time() >= times[next]) {
      DecayCurve.addSurvivor(sums, next++, process.infected());
    }
    if (process.infected() == 0 || next == times.length) {
      sums[RunSeries.RUNS]++;
      next = 0;
    }
    return starts ? nodes : 1;
  }

  @Override
  public void save(StateWriter out) {
    out.writeInt(next);
    if (next > 0) {
      process.save(out);
    }
  }

  @Override
  public void restore(StateReader in) {
    next = in.readInt();
    if (next > 0) {
      process.restore(in);
    }
  }
}
