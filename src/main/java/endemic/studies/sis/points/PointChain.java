package endemic.studies.sis.points;

import endemic.engine.sis.Boundary;
import endemic.engine.sis.SisProcess;
import endemic.engine.sis.SisSystem;
import endemic.engine.sis.StationaryProcess;
import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.studies.sis.observe.Observable;
import endemic.studies.sis.observe.Observer;
import endemic.study.Job;
import endemic.study.Task;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Consumer;

/**
 * One replica at one λ. After the relaxation time it hands over one block {duration, ∫n dt, ∫n² dt}
 * at each of the {@link BlockEnds}, which count simulated time or thousands of steps. An {@link
 * Observer} appends its samples to some of them.
 */
public final class PointChain implements Job {
  /**
   * The kind of a task whose marks are durations of an infection. Its parameters are λ, the
   * relaxation, and the {@link Observable#code} of what it observes, if anything.
   */
  public static final String TIMED = "chain-by-time";

  /**
   * The kind of a task whose marks are {@link #STEPS_PER_MARK} steps of {@link SisProcess#length}
   * each.
   */
  public static final String COUNTED = "chain-by-steps";

  public static final double STEPS_PER_MARK = 1000;

  private static final int SLICE = 1 << 16;

  /** Steps per initially infected node before the first block, unless a relaxation is given. */
  private static final double BURN_IN_PER_NODE = 300;

  private final StationaryProcess stationary;
  private final SisProcess process;
  private final Observer observer;

  private final boolean timed;

  /** From mark to mark, on the clock. */
  private final double markLength;

  private final double relaxationTime;
  private final double burnIn;

  /** The clock's reading when the relaxation ended, or NaN until then. */
  private double start = Double.NaN;

  private int blocks;

  public PointChain(Task task, SisSystem system, int hub, Boundary boundary, RandomStream random) {
    Graph graph = system.graph();
    stationary = new StationaryProcess(system, task.parameter(0), boundary, hub, random);
    process = stationary.process();
    observer =
        new Observer(
            graph.degrees(),
            system.infectionTime(),
            Observable.decode(task.parameters().size() > 2 ? task.parameter(2) : 0));

    timed = task.kind().equals(TIMED);
    markLength = timed ? system.model().infectionTime() : 1;
    relaxationTime = task.parameter(1) > 0 ? task.parameter(1) : system.model().settlingTime();
    double critical = Math.sqrt(graph.nodes() - graph.immune());
    boolean automatic = !timed && task.parameter(1) == 0;
    burnIn = automatic ? BURN_IN_PER_NODE * critical / STEPS_PER_MARK : 0;
    // Replicas that run until they agree start on both sides of a critical state, so that a memory
    // of the start shows. With given times all start high, from where the process relaxes fastest.
    if (!automatic) {
      infectAround(system, hub, Math.max(4 * critical, (graph.nodes() - graph.immune()) / 100.0));
    } else if (task.replica() % 2 == 0) {
      infectAround(system, hub, critical);
    }
  }

  /** Infects so many nodes, those nearest the hub. */
  private void infectAround(SisSystem system, int hub, double wanted) {
    Graph graph = system.graph();
    IntArrayList queue = IntArrayList.of(hub);
    for (int next = 0; next < queue.size(); next++) {
      int node = queue.getInt(next);
      for (int i = 0; i < graph.degree(node) && queue.size() < wanted; i++) {
        int neighbour = graph.neighbour(node, i);
        if (!process.isInfected(neighbour) && system.spreads(neighbour)) {
          process.infect(neighbour);
          queue.add(neighbour);
        }
      }
    }
  }

  @Override
  public long advance(Consumer<double[]> records) {
    long flipsBefore = process.flips();
    if (Double.isNaN(start)) {
      boolean burnsIn = burnIn > 0 && process.time() >= relaxationTime;
      runTowards(burnsIn ? burnIn : relaxationTime, !burnsIn);
      if (clock(false) >= burnIn && process.time() >= relaxationTime) {
        process.tally().take();
        start = clock(timed);
        observer.start(process.time());
      }
    } else if (runTowards(start + markLength * BlockEnds.after(blocks + 1), timed)) {
      blocks++;
      records.accept(observer.appendTo(process.tally().take(), BlockEnds.after(blocks)));
    }
    return process.flips() - flipsBefore;
  }

  private double clock(boolean inTime) {
    return inTime ? process.time() : (double) process.length() / STEPS_PER_MARK;
  }

  /** Runs one slice, and tells whether the clock has reached the mark. */
  private boolean runTowards(double mark, boolean inTime) {
    if (inTime) {
      observer.follow(stationary, mark, SLICE);
    } else {
      double steps = Math.min(SLICE, 1 + Math.max(0, mark - clock(false)) * STEPS_PER_MARK);
      observer.follow(stationary, Double.POSITIVE_INFINITY, (int) steps);
    }
    return clock(inTime) >= mark;
  }

  @Override
  public void save(StateWriter out) {
    out.writeDouble(start);
    out.writeInt(blocks);
    stationary.save(out);
    observer.save(out);
  }

  @Override
  public void restore(StateReader in) {
    start = in.readDouble();
    blocks = in.readInt();
    stationary.restore(in);
    observer.restore(in);
  }
}
