package endemic.studies.sis.search;

import endemic.engine.sis.Boundary;
import endemic.engine.sis.SisProcess;
import endemic.engine.sis.SisSystem;
import endemic.engine.sis.StationaryProcess;
import endemic.graph.Graph;
import endemic.network.NetworkId;
import endemic.random.RandomStream;
import endemic.study.Job;
import endemic.study.NetworkProfile;
import endemic.study.Task;
import endemic.support.StateReader;
import endemic.support.StateWriter;
import it.unimi.dsi.fastutil.ints.Int2IntAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A short chain that takes snapshots of its outbreaks, and hands over their {@link ActivityExtent}.
 */
public final class ExtentChain implements Job {
  /** The parameters are λ, the fewest infected of an outbreak, and the most steps. */
  public static final String KIND = "extent-chain";

  private static final int SNAPSHOTS = 24;
  private static final int SLICE = 1 << 16;

  /** From one snapshot to the next, some ten units of time. */
  private static final double STEPS_PER_INFECTED = 30;

  private final Graph graph;
  private final StationaryProcess stationary;
  private final SisProcess process;
  private final double outbreak;
  private final double mostSteps;
  private final List<int[]> snapshots = new ArrayList<>();
  private long due;

  public ExtentChain(
      Task task, SisSystem system, NetworkProfile network, Boundary boundary, RandomStream random) {
    graph = system.graph();
    stationary = new StationaryProcess(system, task.parameter(0), boundary, network.hub(), random);
    process = stationary.process();
    outbreak = task.parameter(1);
    mostSteps = task.parameter(2);
    Stream.of(network.hubs(), network.typicalNodes())
        .flatMap(nodes -> nodes.stream().limit((long) outbreak))
        .forEach(process::infect);
    due = (long) (4 * STEPS_PER_INFECTED * outbreak);
  }

  /** Looks a little above a peak, where outbreaks are common. */
  static Task task(NetworkId network, LocatedPeak peak, double mixingSteps) {
    double outbreak = Math.ceil(0.6 * peak.activeSize());
    double steps = Math.ceil(mixingSteps + 4 * SNAPSHOTS * STEPS_PER_INFECTED * outbreak);
    double lambda = StrictMath.exp(peak.x().value() + peak.width() / 2 + peak.x().error());
    return Task.of(network, KIND, 0, lambda, outbreak, steps);
  }

  /** Empty if the chain has seen too few outbreaks. */
  static Optional<ActivityExtent> read(List<double[]> records) {
    return Optional.of(records.get(0))
        .filter(record -> record.length > 0)
        .map(ActivityExtent::fromRecord);
  }

  @Override
  public long advance(Consumer<double[]> records) {
    long flipsBefore = process.flips();
    long sliceEnd = process.steps() + SLICE;
    while (process.steps() < sliceEnd && !isComplete()) {
      stationary.run(Math.min(SLICE, process.infected()));
      if (process.length() >= due && process.infected() >= outbreak) {
        snapshots.add(process.infectedNodes());
        due = process.length() + (long) (STEPS_PER_INFECTED * process.infected());
      }
    }
    if (isComplete()) {
      records.accept(snapshots.size() < 4 ? new double[0] : extent().toRecord());
    }
    return process.flips() - flipsBefore;
  }

  private boolean isComplete() {
    return snapshots.size() == SNAPSHOTS || process.length() >= mostSteps;
  }

  /** Squares of activities come from pairs of different snapshots, which keeps their noise out. */
  private ActivityExtent extent() {
    Int2IntMap counts = new Int2IntAVLTreeMap();
    snapshots.stream()
        .flatMapToInt(Arrays::stream)
        .forEach(node -> counts.mergeInt(node, 1, Integer::sum));
    double infected = 0;
    double degrees = 0;
    double pairs = 0;
    double perEdge = 0;
    double perEdgePairs = 0;
    int centre = snapshots.get(0)[0];
    for (Int2IntMap.Entry entry : counts.int2IntEntrySet()) {
      double count = entry.getIntValue();
      double degree = graph.degree(entry.getIntKey());
      infected += count;
      degrees += count * degree;
      pairs += count * (count - 1);
      perEdge += count / degree;
      perEdgePairs += count * (count - 1) / (degree * degree);
      if (count * degree > (double) counts.get(centre) * graph.degree(centre)) {
        centre = entry.getIntKey();
      }
    }
    double around = 0;
    for (int i = 0; i < graph.degree(centre); i++) {
      around += counts.get(graph.neighbour(centre, i));
    }
    double others = snapshots.size() - 1;
    return new ActivityExtent(
        Math.min(graph.nodes(), perEdge * perEdge / perEdgePairs * others / snapshots.size()),
        pairs / infected / others,
        around / infected,
        degrees / infected,
        graph.degree(centre),
        graph.label(centre));
  }

  @Override
  public void save(StateWriter out) {
    out.writeLong(due);
    out.writeInt(snapshots.size());
    snapshots.forEach(nodes -> out.writeInts(nodes, nodes.length));
    stationary.save(out);
  }

  @Override
  public void restore(StateReader in) {
    due = in.readLong();
    Stream.generate(in::readInts).limit(in.readInt()).forEachOrdered(snapshots::add);
    stationary.restore(in);
  }
}
