package endemic.studies.sis.decay;

import endemic.engine.sis.OnePassProcess;
import endemic.engine.sis.SisSystem;
import endemic.random.RandomStream;
import endemic.studies.sis.runs.RunJob;
import endemic.studies.sis.runs.RunSeries;
import endemic.study.Job;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A run from full infection at several rates at once. Its sums are those of a {@link DecayCurve}
 * whose times are those of each rate in turn.
 */
final class OnePassDecay implements RunJob.Run {
  private final Supplier<OnePassProcess> fresh;
  private final int nodes;
  private final int rates;
  private final double[] times;
  private @Nullable OnePassProcess process;

  /** The index of the next time of the run. */
  private int next;

  private long steps;
  private long flips;

  private OnePassDecay(SisSystem system, double[] lambdas, double[] times, RandomStream random) {
    this.times = times;
    fresh = () -> OnePassProcess.unbounded(system, lambdas, random);
    nodes = system.graph().nodes() - system.graph().immune();
    rates = lambdas.length;
  }

  static Job job(SisSystem system, List<Double> rates, double[] times, RandomStream random) {
    return new RunJob(
        new OnePassDecay(system, rates.stream().mapToDouble(rate -> rate).toArray(), times, random),
        DecayCurve.empty(rates.size() * times.length).length);
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public long flips() {
    return flips;
  }

  @Override
  public long advance(double[] sums) {
    OnePassProcess running = process;
    if (running == null) {
      process = fresh.get();
      IntStream.range(0, nodes).forEach(process::infect);
      return nodes;
    }
    steps -= running.steps();
    flips -= running.flips();
    running.runUntil(times[next], RunJob.SLICE);
    steps += running.steps();
    flips += running.flips();
    if (running.time() == times[next]) {
      for (int rate = rates - 1; rate >= 0 && running.infected(rate) > 0; rate--) {
        DecayCurve.addSurvivor(sums, rate * times.length + next, running.infected(rate));
      }
      next++;
    }
    if (running.infected(rates - 1) == 0 || next == times.length) {
      sums[RunSeries.RUNS]++;
      next = 0;
      process = null;
    }
    return 1;
  }

  @Override
  public void save(StateWriter out) {
    out.writeInt(process == null ? -1 : next);
    if (process != null) {
      process.save(out);
    }
  }

  @Override
  public void restore(StateReader in) {
    int saved = in.readInt();
    if (saved >= 0) {
      next = saved;
      process = fresh.get();
      process.restore(in);
    }
  }
}
