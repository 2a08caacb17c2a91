package endemic.study;

import endemic.graph.Components;
import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.network.NetworkId;
import endemic.support.Formats;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is known of a network without its graph. It is the record of each network's first task.
 *
 * @param hub a node of the largest degree within the largest component
 * @param componentDegrees those of the largest component
 * @param hubs some nodes of the largest degrees there, the hub first; none in format 1
 * @param typicalNodes some nodes from all over that component
 */
public record NetworkProfile(
    NetworkId id,
    long fingerprint,
    Degrees degrees,
    int components,
    int largestComponent,
    int hub,
    Degrees componentDegrees,
    List<Integer> hubs,
    List<Integer> typicalNodes) {
  private static final String KIND = "survey";
  private static final int HEADER = 4;
  private static final int START_NODES = 256;

  /** Comes before each further part of a record. No other entry after the header is negative. */
  private static final double SEPARATOR = -1;

  /** A profile as checkpoint format 1 has it. */
  public NetworkProfile(
      NetworkId id,
      long fingerprint,
      Degrees degrees,
      int components,
      int largestComponent,
      int hub) {
    this(
        id, fingerprint, degrees, components, largestComponent, hub, degrees, List.of(), List.of());
  }

  /** The task that profiles a network. */
  public static Task task(NetworkId id) {
    return Task.of(id, KIND, 0);
  }

  public static NetworkProfile of(NetworkId id, Graph graph) {
    Components components = Components.of(graph);
    Degrees within = components.count() == 1 ? graph.degrees() : components.degreesOfLargest(graph);
    return new NetworkProfile(
        id,
        graph.fingerprint(),
        graph.degrees(),
        components.count(),
        components.largestSize(),
        components.hubOfLargest(),
        within,
        hubs(components, within),
        typicalNodes(components, graph.nodes()));
  }

  /** By falling degree. Of a degree with more nodes than are left, evenly spaced ones are taken. */
  private static List<Integer> hubs(Components components, Degrees within) {
    List<Integer> nodes = new ArrayList<>();
    int node = components.hubOfLargest();
    for (int run = 0; run < within.runs() && nodes.size() < START_NODES; run++) {
      int stride = Math.max(1, within.count(run) / (START_NODES - nodes.size()));
      for (int seen = 0; seen < within.count(run) && nodes.size() < START_NODES; node++) {
        if (components.inLargest(node) && seen++ % stride == 0) {
          nodes.add(node);
        }
      }
    }
    return List.copyOf(nodes);
  }

  /** Evenly spaced ones, in an order whose every beginning is spread out too. */
  private static List<Integer> typicalNodes(Components components, int nodes) {
    int stride = (components.largestSize() + START_NODES - 1) / START_NODES;
    List<Integer> spaced = new ArrayList<>();
    for (int node = nodes - 1, seen = 0; node >= 0; node--) {
      if (components.inLargest(node) && seen++ % stride == 0) {
        spaced.add(node);
      }
    }
    return IntStream.range(0, spaced.size())
        .boxed()
        .sorted(Comparator.comparingInt(i -> Integer.reverse(i) >>> 1))
        .map(spaced::get)
        .toList();
  }

  /**
   * Whether the work on this network began in checkpoint format 1. Its rounds must then be planned
   * as they were, or the stored tasks would not be found again.
   */
  public boolean isFormat1() {
    return hubs.isEmpty();
  }

  public static NetworkProfile fromRecord(NetworkId id, double[] record) {
    List<IntArrayList> parts = new ArrayList<>(List.of(new IntArrayList()));
    for (int i = HEADER; i < record.length; i++) {
      if (record[i] == SEPARATOR) {
        parts.add(new IntArrayList());
      } else {
        parts.get(parts.size() - 1).add((int) record[i]);
      }
    }
    Degrees degrees = readDegrees(parts.get(0));
    boolean format1 = parts.size() == 1;
    return new NetworkProfile(
        id,
        (long) record[0],
        degrees,
        (int) record[1],
        (int) record[2],
        (int) record[3],
        format1 || record[1] == 1 ? degrees : readDegrees(parts.get(1)),
        format1 ? List.of() : List.copyOf(parts.get(2)),
        format1 ? List.of() : List.copyOf(parts.get(3)));
  }

  public double[] toRecord() {
    DoubleArrayList record =
        DoubleArrayList.of((double) fingerprint, components, largestComponent, hub);
    writeDegrees(degrees, record);
    if (!isFormat1()) {
      record.add(SEPARATOR);
      if (components > 1) {
        writeDegrees(componentDegrees, record);
      }
      record.add(SEPARATOR);
      hubs.forEach(node -> record.add((double) node));
      record.add(SEPARATOR);
      typicalNodes.forEach(node -> record.add((double) node));
    }
    return record.toDoubleArray();
  }

  private static Degrees readDegrees(IntArrayList pairs) {
    return Degrees.ofRuns(
        IntStream.range(0, pairs.size() / 2).map(run -> pairs.getInt(2 * run)).toArray(),
        IntStream.range(0, pairs.size() / 2).map(run -> pairs.getInt(2 * run + 1)).toArray());
  }

  private static void writeDegrees(Degrees degrees, DoubleArrayList record) {
    for (int run = 0; run < degrees.runs(); run++) {
      record.add(degrees.degree(run));
      record.add(degrees.count(run));
    }
  }

  public int nodes() {
    return degrees.nodes();
  }

  public long edges() {
    return degrees.stubs() / 2;
  }

  public int realization() {
    return id.realization();
  }

  /**
   * Names the network in warnings and legends: "N = 1,000", and the realization after the first.
   */
  public String name() {
    return "N = "
        + Formats.count(nodes())
        + (realization() > 1 ? ", realization " + realization() : "");
  }
}
