package endemic.study;

import endemic.graph.Components;
import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.model.ArcRates;
import endemic.model.Model;
import endemic.network.NetworkId;
import endemic.support.Formats;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is known of a network without its graph. It is the record of each network's first task.
 *
 * @param components strongly connected ones, as {@link Components} has them
 * @param hub a node of the largest degree within the largest component
 * @param componentDegrees those of the largest component
 * @param hubs some nodes of the largest degrees there, the hub first. With weights or factors,
 *     those that infect most follow the hub.
 * @param immune the number of immunized nodes
 * @param oneWay whether directions or factors of 0 close some arcs
 * @param arcRates per edge and per node; none without weights or factors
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
    int immune,
    boolean oneWay,
    List<ArcRates> arcRates) {
  private static final String KIND = "survey";
  private static final int HEADER = 4;
  private static final int PARTS = 5;

  /** Comes before each further part of a record. No other entry after the header is negative. */
  private static final double SEPARATOR = -1;

  /** That of a graph without weights, factors or immunized nodes. */
  public NetworkProfile(
      NetworkId id,
      long fingerprint,
      Degrees degrees,
      int components,
      int largestComponent,
      int hub,
      Degrees componentDegrees,
      List<Integer> hubs) {
    this(
        id,
        fingerprint,
        degrees,
        components,
        largestComponent,
        hub,
        componentDegrees,
        hubs,
        0,
        false,
        List.of());
  }

  /** The task that profiles a network. */
  public static Task task(NetworkId id) {
    return Task.of(id, KIND, 0);
  }

  public static NetworkProfile of(NetworkId id, Graph graph) {
    Components components = Components.of(graph);
    Degrees within = components.count() == 1 ? graph.degrees() : components.degreesOfLargest(graph);
    List<Integer> hubs = StartNodes.hubs(components, within);
    List<ArcRates> arcRates = new ArrayList<>();
    if (graph.hasWeights() || graph.factors().isPresent()) {
      var perEdge = new ArcRates.Survey(graph, Model.Contact.PER_EDGE, components::inLargest);
      hubs = StartNodes.strongest(components, graph.nodes(), perEdge::secondGeneration);
      arcRates.add(perEdge.result());
      arcRates.add(
          new ArcRates.Survey(graph, Model.Contact.PER_NODE, components::inLargest).result());
    }
    return new NetworkProfile(
        id,
        graph.fingerprint(),
        graph.degrees(),
        components.count(),
        components.largestSize(),
        components.hubOfLargest(),
        within,
        hubs,
        graph.immune(),
        graph.isDirected() || (graph.factors().isPresent() && hasClosedArc(graph)),
        List.copyOf(arcRates));
  }

  private static boolean hasClosedArc(Graph graph) {
    return IntStream.range(0, graph.nodes())
        .anyMatch(v -> IntStream.range(0, graph.degree(v)).anyMatch(i -> !graph.transmits(v, i)));
  }

  /** Whether an epidemic can last: some node can be infected again by those that it infects. */
  public boolean canSpread() {
    return largestComponent > 1;
  }

  /** Those of the largest component under a model. */
  public ArcRates arcRates(Model model) {
    return arcRates.isEmpty()
        ? ArcRates.of(componentDegrees, model.contact())
        : arcRates.get(model.contact() == Model.Contact.PER_EDGE ? 0 : 1);
  }

  public static NetworkProfile fromRecord(NetworkId id, double[] record) {
    List<DoubleArrayList> parts = new ArrayList<>(List.of(new DoubleArrayList()));
    for (int i = HEADER; i < record.length; i++) {
      if (record[i] == SEPARATOR) {
        parts.add(new DoubleArrayList());
      } else {
        parts.get(parts.size() - 1).add(record[i]);
      }
    }
    while (parts.size() < PARTS) {
      parts.add(new DoubleArrayList());
    }
    Degrees degrees = readDegrees(parts.get(0));
    DoubleArrayList model = parts.get(4).isEmpty() ? DoubleArrayList.of(0, 0) : parts.get(4);
    return new NetworkProfile(
        id,
        (long) record[0],
        degrees,
        (int) record[1],
        (int) record[2],
        (int) record[3],
        parts.get(1).isEmpty() ? degrees : readDegrees(parts.get(1)),
        readNodes(parts.get(2)),
        (int) model.getDouble(0),
        model.getDouble(1) == 1,
        IntStream.range(1, model.size() / 2)
            .mapToObj(i -> new ArcRates(model.getDouble(2 * i), model.getDouble(2 * i + 1)))
            .toList());
  }

  public double[] toRecord() {
    DoubleArrayList record =
        DoubleArrayList.of((double) fingerprint, components, largestComponent, hub);
    writeDegrees(degrees, record);
    record.add(SEPARATOR);
    if (components > 1) {
      writeDegrees(componentDegrees, record);
    }
    record.add(SEPARATOR);
    hubs.forEach(node -> record.add((double) node));
    record.add(SEPARATOR); // the fourth part is empty
    if (immune > 0 || !arcRates.isEmpty()) {
      record.addAll(DoubleArrayList.of(SEPARATOR, immune, oneWay ? 1 : 0));
      arcRates.forEach(
          arcs -> record.addAll(DoubleArrayList.of(arcs.typical(), arcs.eigenvalueBound())));
    }
    return record.toDoubleArray();
  }

  private static List<Integer> readNodes(DoubleArrayList nodes) {
    return nodes.doubleStream().mapToObj(node -> (int) node).toList();
  }

  private static Degrees readDegrees(DoubleArrayList pairs) {
    return Degrees.ofRuns(
        IntStream.range(0, pairs.size() / 2).map(run -> (int) pairs.getDouble(2 * run)).toArray(),
        IntStream.range(0, pairs.size() / 2)
            .map(run -> (int) pairs.getDouble(2 * run + 1))
            .toArray());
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
    return sizeName(nodes()) + (realization() > 1 ? ", realization " + realization() : "");
  }

  /** A lattice of several dimensions goes by its side, and any other network by so many nodes. */
  public String sizeName(long count) {
    boolean isLattice =
        degrees.runs() == 1
            && degrees.max() > 2
            && StrictMath.pow(id.size(), degrees.max() / 2.0) == nodes();
    return isLattice ? "L = " + Formats.count(id.size()) : "N = " + Formats.count(count);
  }
}
