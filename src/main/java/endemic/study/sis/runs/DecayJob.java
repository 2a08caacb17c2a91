package endemic.study.sis.runs;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.sis.SisProcess;
import endemic.study.Job;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Repeats runs from full infection, and hands over their {@link DecayCurve} in {@link RunBatches}.
 */
final class DecayJob implements Job {
  private static final int SLICE = 1 << 16;

  private final int nodes;
  private final double[] times;
  private final SisProcess process;
  private double[] batch;
  private int batches;

  /** The index of the next time of the run; 0 between runs. */
  private int next;

  DecayJob(Graph graph, double lambda, double[] times, RandomStream random) {
    this.times = times;
    nodes = graph.nodes();
    process = new SisProcess(graph, lambda, random);
    batch = DecayCurve.empty(times.length);
  }

  /**
   * The memory of a process with a ticket or so for every node, and three copies while it is saved.
   */
  static long bytes(long nodes) {
    return 20 * nodes;
  }

  @Override
  public long advance(Consumer<double[]> records) {
    long flipsBefore = process.flips();
    long stepsBefore = process.steps();
    double size = (double) (RunBatches.runsAfter(batches + 1) - RunBatches.runsAfter(batches));
    long otherWork = 0;
    while (process.steps() - stepsBefore + otherWork < SLICE && batch[RunSeries.RUNS] < size) {
      otherWork += next == 0 ? nodes : 1;
      runToNextTime();
    }
    batch[RunSeries.STEPS] += (double) (process.steps() - stepsBefore);
    if (batch[RunSeries.RUNS] == size) {
      records.accept(batch);
      batch = DecayCurve.empty(times.length);
      batches++;
    }
    return process.flips() - flipsBefore;
  }

  private void runToNextTime() {
    if (next == 0) {
      process.reset();
      IntStream.range(0, nodes).forEach(process::infect);
    }
    process.runUntil(times[next], SLICE);
    if (process.infected() > 0 && process.time() >= times[next]) {
      DecayCurve.addSurvivor(batch, next++, process.infected());
    }
    if (process.infected() == 0 || next == times.length) {
      batch[RunSeries.RUNS]++;
      next = 0;
    }
  }

  /** Nothing of a run that has ended is saved. */
  @Override
  public void save(StateWriter out) {
    out.writeDoubles(batch);
    out.writeInt(batches);
    out.writeInt(next);
    if (next > 0) {
      process.save(out);
    }
  }

  @Override
  public void restore(StateReader in) {
    batch = in.readDoubles();
    batches = in.readInt();
    next = in.readInt();
    if (next > 0) {
      process.restore(in);
    }
  }
}
