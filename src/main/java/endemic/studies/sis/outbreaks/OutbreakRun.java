package endemic.studies.sis.outbreaks;

import endemic.engine.sis.Outbreak;
import endemic.studies.sis.runs.RunJob;
import endemic.study.Job;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.function.Consumer;

/** An outbreak, which adds to the sums of {@link OutbreakCounts}. */
final class OutbreakRun implements RunJob.Run {
  private final Outbreak outbreak;
  private final Consumer<Outbreak> start;
  private boolean running;

  private OutbreakRun(Outbreak outbreak, Consumer<Outbreak> start) {
    this.outbreak = outbreak;
    this.start = start;
  }

  /** Each run is begun by {@code start}. */
  static Job job(Outbreak outbreak, Consumer<Outbreak> start) {
    return new RunJob(new OutbreakRun(outbreak, start), OutbreakCounts.LENGTH);
  }

  @Override
  public long steps() {
    return outbreak.process().steps();
  }

  @Override
  public long flips() {
    return outbreak.process().flips();
  }

  @Override
  public long advance(double[] sums) {
    if (!running) {
      start.accept(outbreak);
    }
    Outbreak.Fate fate = outbreak.advance(RunJob.SLICE);
    running = fate == Outbreak.Fate.RUNNING;
    if (!running) {
      OutbreakCounts.add(sums, fate, outbreak.process().time());
    }
    return 1;
  }

  @Override
  public void save(StateWriter out) {
    out.writeInt(running ? 1 : 0);
    if (running) {
      outbreak.save(out);
    }
  }

  @Override
  public void restore(StateReader in) {
    running = in.readInt() == 1;
    if (running) {
      outbreak.restore(in);
    }
  }
}
