package endemic.studies.outbreak;

import endemic.engine.general.Epidemic;
import endemic.engine.general.EpidemicSystem;
import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.study.Job;
import endemic.study.Task;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Makes the runs of one {@link RunBlock}. A run may outlast any number of slices, so it is saved in
 * the middle.
 */
public final class OutbreakJob implements Job, Epidemic.Observer {
  private static final int SLICE = 1 << 16;

  /** The first so many runs say who infected whom, for so many infections each. */
  static final int TRACED_RUNS = 5;

  static final int TRACED_INFECTIONS = 100_000;

  /**
   * A block of k runs keeps the courses of this over k large ones, so that their number hardly
   * grows with the runs.
   */
  private static final int COURSES = 2000;

  /**
   * A node's mark is 0 until it is infected. Then it has the next moment of the course, and in its
   * last two bits the generation from 0 up to 3.
   */
  private static final int GENERATIONS = 4;

  private final OutbreakRuns.Block task;
  private final EpidemicSystem system;
  private final Start.Seeds seeds;
  private final DoubleSupplier startTime;
  private final RandomStream random;
  private final Epidemic epidemic;
  private final int states;
  private final double[] times;
  private final boolean mustEnd;
  private final RunBlock block;

  // Of the run under way.
  private final char[] marks;
  private final IntArrayList reached = new IntArrayList();
  private int[] counts = {};
  private boolean running;
  private int moment;
  private int planted;
  private int traced;
  private int peak;
  private double peakTime;
  private double ended;

  /** The start time is that of the contact record, and 0 on a static network. */
  public OutbreakJob(
      Task given,
      EpidemicSystem system,
      Start.Seeds seeds,
      DoubleSupplier startTime,
      RandomStream random) {
    task = OutbreakRuns.Block.of(given);
    this.system = system;
    this.seeds = seeds;
    this.startTime = startTime;
    this.random = random;
    epidemic = new Epidemic(system, task.lambda(), random, this);
    states = system.scenario().disease().states().size();
    times = OutbreakRuns.times(task.duration(), task.points());
    mustEnd = system.scenario().mustEnd();
    block = new RunBlock(times.length, states);
    marks = new char[system.graph().nodes()];
  }

  @Override
  public long advance(Consumer<double[]> records) {
    long changesBefore = epidemic.changes();
    for (long end = epidemic.steps() + SLICE; epidemic.steps() < end; end--) {
      if (!running) {
        begin();
        end -= planted;
      } else if (moment < times.length) {
        epidemic.advance(times[moment], SLICE);
        if (epidemic.hasReached(times[moment])) {
          for (int state = 0; state < states; state++) {
            counts[moment * (states + 1) + state] = epidemic.count(state);
          }
          moment++;
        }
      } else if (mustEnd && epidemic.infected() > 0) {
        epidemic.advance(Double.POSITIVE_INFINITY, SLICE);
      } else if (mustEnd
          && epidemic.time() <= system.scenario().lastIntroduction()
          && !epidemic.hasReached(system.scenario().lastIntroduction())) {
        epidemic.advance(system.scenario().lastIntroduction(), SLICE);
      } else {
        finish();
        if (block.runs.size() == task.runs()) {
          records.accept(block.toRecord());
          break;
        }
      }
    }
    return epidemic.changes() - changesBefore;
  }

  private void begin() {
    counts = new int[block.sums.length];
    moment = 0;
    traced = 0;
    peak = 0;
    ended = 0;
    epidemic.reset(startTime.getAsDouble());
    seeds.plant(epidemic, random);
    planted = reached.size();
    running = true;
  }

  @Override
  public void changed(int node, int from, int to, int source) {
    if (epidemic.isInfectedState(from)) {
      ended = epidemic.time();
      return;
    }
    if (!epidemic.isInfectedState(to)) {
      return;
    }
    if (epidemic.infected() > peak) {
      peak = epidemic.infected();
      peakTime = epidemic.time();
    }
    int parent = source == Epidemic.NO_SOURCE ? -1 : marks[source] - 1;
    int generation = parent < 0 ? 0 : Math.min(GENERATIONS - 1, parent % GENERATIONS + 1);
    if (marks[node] == 0) {
      reached.add(node);
    }
    marks[node] = (char) (1 + GENERATIONS * moment + generation);
    if (moment < times.length) {
      block.cases[moment]++;
      counts[moment * (states + 1) + states]++;
    }
    if (parent >= 0 && parent / GENERATIONS < times.length) {
      block.offspring[parent / GENERATIONS]++;
    }
    if (generation == 1 || generation == 2) {
      block.generations[generation - 1]++;
    }
    int run = task.first() + block.runs.size();
    if (run <= TRACED_RUNS && times.length > 0 && traced++ < TRACED_INFECTIONS) {
      Graph graph = system.graph();
      block.transmissions.add(
          new RunBlock.Transmission(
              run,
              epidemic.time(),
              source == Epidemic.NO_SOURCE ? "" : graph.label(source),
              graph.label(node)));
    }
  }

  private void finish() {
    block.runs.add(
        new RunBlock.Run(
            planted,
            reached.size(),
            peak,
            peak == 0 ? 0 : peakTime,
            epidemic.infected() > 0 ? Double.NaN : ended));
    for (int i = 0; i < counts.length; i++) {
      block.sums[i] += counts[i];
      block.squares[i] += (double) counts[i] * counts[i];
    }
    if (reached.size() >= MajorOutbreaks.least(marks.length)
        && block.courses.size() < Math.max(1, COURSES / task.runs())) {
      block.courses.add(new RunBlock.Course(reached.size(), counts));
    }
    reached.forEach(node -> marks[node] = 0);
    reached.clear();
    running = false;
  }

  @Override
  public void save(StateWriter out) {
    boolean isDone = block.runs.size() == task.runs();
    out.writeDoubles(isDone ? new double[0] : block.toRecord());
    out.writeInt(running ? 1 : 0);
    if (running) {
      epidemic.save(out);
      out.writeInts(reached.elements(), reached.size());
      out.writeInts(reached.intStream().map(node -> marks[node]).toArray(), reached.size());
      out.writeInts(counts, counts.length);
      IntStream.of(moment, planted, traced, peak).forEachOrdered(out::writeInt);
      out.writeDouble(peakTime);
      out.writeDouble(ended);
    }
  }

  @Override
  public void restore(StateReader in) {
    Optional.of(in.readDoubles()).filter(record -> record.length > 0).ifPresent(block::read);
    running = in.readInt() == 1;
    if (running) {
      epidemic.restore(in);
      reached.addElements(0, in.readInts());
      int[] saved = in.readInts();
      IntStream.range(0, saved.length).forEach(i -> marks[reached.getInt(i)] = (char) saved[i]);
      counts = in.readInts();
      moment = in.readInt();
      planted = in.readInt();
      traced = in.readInt();
      peak = in.readInt();
      peakTime = in.readDouble();
      ended = in.readDouble();
    }
  }
}
