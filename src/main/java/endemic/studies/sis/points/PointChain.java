package endemic.studies.sis.points;

import endemic.engine.sis.SisProcess;
import endemic.engine.sis.SisSystem;
import endemic.random.RandomStream;
import endemic.study.Job;
import endemic.study.NetworkProfile;
import endemic.study.Task;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One replica. After the relaxation it hands over a block of its {@link Trajectory} at each of the
 * {@link BlockEnds}, which count simulated time or thousands of steps.
 */
public final class PointChain implements Job {
  /**
   * The kind of a task whose marks are durations of an infection. Its parameters are a {@link
   * ChainSpec}.
   */
  public static final String TIMED = "chain-by-time";

  /**
   * The kind of a task whose marks are {@link #STEPS_PER_MARK} steps of {@link SisProcess#length}
   * each.
   */
  public static final String COUNTED = "chain-by-steps";

  public static final double STEPS_PER_MARK = 1000;

  static final int SLICE = 1 << 16;

  /** So many times √N steps let a {@link HighStart} die down. */
  private static final double BURN_IN_PER_ROOT = 100;

  private final Trajectory trajectory;

  private final boolean timed;

  /** From mark to mark, on the clock. */
  private final double markLength;

  private final double relaxationTime;
  private final double burnIn;

  /** The clock's reading when the relaxation ended, or NaN until then. */
  private double start = Double.NaN;

  private int blocks;

  public PointChain(Task task, SisSystem system, NetworkProfile network, RandomStream random) {
    ChainSpec spec = ChainSpec.of(task);
    Supplier<SingleProcess> single =
        () -> new SingleProcess(spec, task.replica(), system, network, random);
    double period = system.graph().contacts().map(contacts -> contacts.kind().period()).orElse(0.0);
    trajectory =
        spec.intervals() > 0
            ? new OnePass(spec, task.replica(), system, network, random)
            : period > 0
                ? new EqualPhase(single.get(), single.get(), period, system.infectionTime(), random)
                : single.get();
    timed = spec.isTimed();
    markLength = timed ? system.model().infectionTime() : 1;
    relaxationTime = spec.relaxation() > 0 ? spec.relaxation() : system.model().settlingTime();
    burnIn = timed || spec.relaxation() > 0 ? 0 : burnIn(network);
  }

  /** The marks before the first block, unless a relaxation is given. */
  public static double burnIn(NetworkProfile network) {
    return BURN_IN_PER_ROOT * Math.sqrt(network.largestComponent()) / STEPS_PER_MARK;
  }

  /** The steps of one slice of a chain that has so many marks to go. */
  public static int slice(double marks) {
    return (int) Math.min(SLICE, 1 + Math.max(0, marks) * STEPS_PER_MARK);
  }

  @Override
  public long advance(Consumer<double[]> records) {
    long flipsBefore = trajectory.flips();
    if (Double.isNaN(start)) {
      relax();
    } else if (runTowards(start + markLength * BlockEnds.after(blocks + 1), timed)) {
      records.accept(trajectory.take(BlockEnds.after(++blocks)));
    }
    return trajectory.flips() - flipsBefore;
  }

  private void relax() {
    if (trajectory.length() == 0 && trajectory.time() == 0) {
      trajectory.begin();
    }
    boolean burnsIn = burnIn > 0 && trajectory.time() >= relaxationTime;
    if (runTowards(burnsIn ? burnIn : relaxationTime, !burnsIn) && clock(false) >= burnIn) {
      trajectory.take(0);
      trajectory.observe();
      start = clock(timed);
    }
  }

  private double clock(boolean inTime) {
    return inTime ? trajectory.time() : (double) trajectory.length() / STEPS_PER_MARK;
  }

  /** Runs one slice, and tells whether the clock has reached the mark. */
  private boolean runTowards(double mark, boolean inTime) {
    return trajectory.runTowards(
        inTime ? mark : Double.POSITIVE_INFINITY,
        inTime ? SLICE : slice(mark - clock(false)),
        () -> clock(inTime) >= mark);
  }

  @Override
  public void save(StateWriter out) {
    out.writeDouble(start);
    out.writeInt(blocks);
    trajectory.save(out);
  }

  @Override
  public void restore(StateReader in) {
    start = in.readDouble();
    blocks = in.readInt();
    trajectory.restore(in);
  }
}
