package endemic.studies.sis.points;

import endemic.engine.sis.OnePassProcess;
import endemic.engine.sis.SisSystem;
import endemic.random.RandomStream;
import endemic.study.Job;
import endemic.study.NetworkProfile;
import endemic.study.Task;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * One chain of a {@link OnePassProcess}. After a burn-in it hands over a block of all its rates at
 * each of the {@link BlockEnds}.
 */
public final class OnePassChain implements Job {
  private final OnePassProcess process;
  private final Runnable start;
  private final double relaxationTime;
  private final double burnIn;

  /** The length at which the relaxation ended, or NaN until then. */
  private double relaxed = Double.NaN;

  private int blocks;

  public OnePassChain(Task task, SisSystem system, NetworkProfile network, RandomStream random) {
    ChainSpec spec = ChainSpec.of(task);
    process =
        new OnePassProcess(system, Arrays.stream(spec.x()).map(StrictMath::exp).toArray(), random);
    start =
        spec.startsHigh(task.replica())
            ? () -> HighStart.apply(spec, system, network, process::infect, process::run)
            : () -> {};
    relaxationTime = spec.relaxation();
    burnIn = PointChain.burnIn(network);
  }

  @Override
  public long advance(Consumer<double[]> records) {
    long flipsBefore = process.flips();
    if (process.time() == 0) {
      start.run();
    }
    if (!Double.isNaN(relaxed)) {
      if (runTowards(relaxed + BlockEnds.after(blocks + 1))) {
        blocks++;
        records.accept(process.take());
      }
    } else {
      runTowards(Math.max(burnIn, marks() + 1));
      if (marks() >= burnIn && process.time() >= relaxationTime) {
        process.take();
        relaxed = marks();
      }
    }
    return process.flips() - flipsBefore;
  }

  private double marks() {
    return (double) process.length() / PointChain.STEPS_PER_MARK;
  }

  /** Runs one slice, and tells whether the chain has reached the mark. */
  private boolean runTowards(double mark) {
    process.run(PointChain.slice(mark - marks()));
    return marks() >= mark;
  }

  @Override
  public void save(StateWriter out) {
    out.writeDouble(relaxed);
    out.writeInt(blocks);
    process.save(out);
  }

  @Override
  public void restore(StateReader in) {
    relaxed = in.readDouble();
    blocks = in.readInt();
    process.restore(in);
  }
}
