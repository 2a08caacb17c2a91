package endemic.study.sis.points;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.sis.Boundary;
import endemic.sis.SisProcess;
import endemic.sis.StationaryProcess;
import endemic.study.Job;
import endemic.study.Task;
import endemic.study.sis.observe.Observable;
import endemic.study.sis.observe.Observer;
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
   * The kind of a task whose marks are simulated time. Its parameters are λ, the relaxation, and
   * the {@link Observable#code} of what it observes, if anything.
   */
  public static final String TIMED = "chain-by-time";

  /** The kind of a task whose marks are {@link #STEPS_PER_MARK} steps each. */
  public static final String COUNTED = "chain-by-steps";

  public static final double STEPS_PER_MARK = 1000;

  private static final int SLICE = 1 << 16;

  /** Steps per initially infected node before the first block, unless a relaxation is given. */
  private static final double BURN_IN_PER_NODE = 300;

  private final StationaryProcess stationary;
  private final SisProcess process;
  private final Observer observer;

  private final boolean timed;
  private final double relaxationTime;
  private final double burnIn;

  /** The clock's reading when the relaxation ended, or NaN until then. */
  private double start = Double.NaN;

  private int blocks;

  public PointChain(Task task, Graph graph, int hub, Boundary boundary, RandomStream random) {
    stationary = new StationaryProcess(graph, task.parameter(0), boundary, hub, random);
    process = stationary.process();
    observer =
        new Observer(
            graph.degrees(),
            Observable.decode(task.parameters().size() > 2 ? task.parameter(2) : 0));

    timed = task.kind().equals(TIMED);
    relaxationTime = task.parameter(1);
    double critical = Math.sqrt(graph.nodes());
    boolean automatic = !timed && relaxationTime == 0;
    burnIn = automatic ? BURN_IN_PER_NODE * critical / STEPS_PER_MARK : 0;
    // Replicas that run until they agree start on both sides of a critical state, so that a memory
    // of the start shows. With given times all start high, from where the process relaxes fastest.
    if (!automatic) {
      infectAround(graph, hub, Math.max(4 * critical, graph.nodes() / 100.0));
    } else if (task.replica() % 2 == 0) {
      infectAround(graph, hub, critical);
    }
  }

  /** Infects so many nodes, those nearest the hub. */
  private void infectAround(Graph graph, int hub, double wanted) {

    IntArrayList queue = IntArrayList.of(hub);
    for (int next = 0; next < queue.size(); next++) {
      int node = queue.getInt(next);
      for (int i = 0; i < graph.degree(node) && queue.size() < wanted; i++) {
        if (!process.isInfected(graph.neighbour(node, i))) {
          process.infect(graph.neighbour(node, i));
          queue.add(graph.neighbour(node, i));
        }
      }
    }
  }

  @Override
  public long advance(Consumer<double[]> records) {
    long flipsBefore = process.flips();
    if (Double.isNaN(start)) {
      if (burnIn > 0 ? runTowards(burnIn, false) : runTowards(relaxationTime, true)) {
        process.tally().take();
        start = clock(timed);
        observer.start(process.time());
      }
    } else if (runTowards(start + BlockEnds.after(blocks + 1), timed)) {
      blocks++;
      records.accept(observer.appendTo(process.tally().take(), BlockEnds.after(blocks)));
    }
    return process.flips() - flipsBefore;
  }

  private double clock(boolean inTime) {
    return inTime ? process.time() : (double) process.steps() / STEPS_PER_MARK;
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
