package endemic.studies.sis.runs;

import endemic.study.Job;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.function.Consumer;

/**
 * Repeats runs of the SIS process, and hands over their sums in {@link RunBatches}. Unlike a trial,
 * a run may outlast any number of slices, so it is saved in the middle.
 */
public final class RunJob implements Job {
  /** The most steps that a run takes at a time. */
  public static final int SLICE = 1 << 16;

  /** One kind of run, which begins anew whenever it has ended. */
  public interface Run {
    /** The steps and the flips so far, of which only differences count. */
    long steps();

    long flips();

    /**
     * Goes on for at most a slice. It adds what it measures to the sums, and counts itself there
     * when it ends.
     *
     * @return its work beside the steps, at least 1
     */
    long advance(double[] sums);

    /** Nothing of a run that has ended is saved. */
    void save(StateWriter out);

    void restore(StateReader in);
  }

  private final Run run;
  private double[] batch;
  private int batches;

  /** The records have so many entries. */
  public RunJob(Run run, int length) {
    this.run = run;
    batch = new double[length];
  }

  /**
   * The memory of a process with a ticket or so for every node, and three copies while it is saved.
   */
  public static long bytesWhenAllAreInfected(long nodes) {
    return 20 * nodes;
  }

  @Override
  public long advance(Consumer<double[]> records) {
    long flipsBefore = run.flips();
    long stepsBefore = run.steps();
    double size = (double) (RunBatches.runsAfter(batches + 1) - RunBatches.runsAfter(batches));
    long otherWork = 0;
    while (run.steps() - stepsBefore + otherWork < SLICE && batch[RunSeries.RUNS] < size) {
      otherWork += run.advance(batch);
    }
    batch[RunSeries.STEPS] += (double) (run.steps() - stepsBefore);
    if (batch[RunSeries.RUNS] == size) {
      records.accept(batch);
      batch = new double[batch.length];
      batches++;
    }
    return run.flips() - flipsBefore;
  }

  @Override
  public void save(StateWriter out) {
    out.writeDoubles(batch);
    out.writeInt(batches);
    run.save(out);
  }

  @Override
  public void restore(StateReader in) {
    batch = in.readDoubles();
    batches = in.readInt();
    run.restore(in);
  }
}
