package endemic.study.sis.runs;

import endemic.sis.Outbreak;
import endemic.sis.SisProcess;
import endemic.study.Job;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.function.Consumer;

/** Repeats outbreaks, and hands over their {@link OutbreakCounts} in {@link RunBatches}. */
final class OutbreakJob implements Job {
  private static final int SLICE = 1 << 16;

  private final Outbreak outbreak;
  private final SisProcess process;
  private final Consumer<Outbreak> start;
  private double[] batch = new double[OutbreakCounts.LENGTH];
  private int batches;
  private boolean running;

  /** Each run is begun by {@code start}. */
  OutbreakJob(Outbreak outbreak, Consumer<Outbreak> start) {
    this.outbreak = outbreak;
    this.start = start;
    process = outbreak.process();
  }

  @Override
  public long advance(Consumer<double[]> records) {
    long flipsBefore = process.flips();
    long stepsBefore = process.steps();
    double size = (double) (RunBatches.runsAfter(batches + 1) - RunBatches.runsAfter(batches));
    // Starting a run is work too, even if the time limit leaves it no step.
    for (int calls = 0;
        process.steps() - stepsBefore + calls < SLICE && batch[RunSeries.RUNS] < size;
        calls++) {
      if (!running) {
        start.accept(outbreak);
      }
      count(outbreak.advance(SLICE));
    }
    batch[RunSeries.STEPS] += (double) (process.steps() - stepsBefore);
    if (batch[RunSeries.RUNS] == size) {
      records.accept(batch);
      batch = new double[OutbreakCounts.LENGTH];
      batches++;
    }
    return process.flips() - flipsBefore;
  }

  private void count(Outbreak.Fate fate) {
    running = fate == Outbreak.Fate.RUNNING;
    if (running) {
      return;
    }
    batch[RunSeries.RUNS]++;
    if (fate == Outbreak.Fate.ENDEMIC) {
      batch[OutbreakCounts.ENDEMIC]++;
    } else {
      batch[OutbreakCounts.CENSORED] += fate == Outbreak.Fate.CENSORED ? 1 : 0;
      batch[OutbreakCounts.TIME] += process.time();
      batch[OutbreakCounts.SQUARED_TIME] += process.time() * process.time();
    }
  }

  /** Nothing of a run that has ended is saved. */
  @Override
  public void save(StateWriter out) {
    out.writeDoubles(batch);
    out.writeInt(batches);
    out.writeInt(running ? 1 : 0);
    if (running) {
      outbreak.save(out);
    }
  }

  @Override
  public void restore(StateReader in) {
    batch = in.readDoubles();
    batches = in.readInt();
    running = in.readInt() == 1;
    if (running) {
      outbreak.restore(in);
    }
  }
}
