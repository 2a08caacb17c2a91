package endemic.graph;

import endemic.support.InputException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A simple undirected graph in compressed rows: 4 bytes per node and 8 per edge. Immutable.
 *
 * <p>Nodes are numbered from 0 in order of falling degree, so node 0 is a largest hub and the nodes
 * of one degree form a run. Each row lists its neighbours in rising order. {@link #label} gives the
 * name by which the user knows a node.
 *
 * <p>A graph may also have a weight on each arc, for 4 more bytes. A directed one keeps both arcs
 * of every edge, with the weight 0 on one that is absent, so its rows and degrees ignore
 * directions.
 */
public final class Graph {
  /** The largest number of nodes. */
  public static final int MAX_NODES = 1 << 30;

  /** The largest number of edges: both directions of each must fit one Java array. */
  public static final int MAX_EDGES = 1_000_000_000;

  /** The range of the weights above 0: that in which a float has its seven digits. */
  public static final double MIN_WEIGHT = Float.MIN_NORMAL;

  public static final double MAX_WEIGHT = Float.MAX_VALUE;

  private final int[] offsets;
  private final int[] neighbours;
  private final IntFunction<String> labels;
  private final Degrees degrees;
  private final float @Nullable [] weights;
  private final boolean directed;
  private final @Nullable NodeFactors factors;
  private final int immune;
  private final @Nullable Contacts contacts;

  /** Negative until it is first asked for. */
  private volatile long fingerprint = -1;

  /** Takes over arrays that are in the order described above; {@link GraphBuilder} takes any. */
  public Graph(int[] offsets, int[] neighbours, IntFunction<String> labels) {
    this(offsets, neighbours, labels, null, false, null, 0, null);
  }

  private Graph(
      int[] offsets,
      int[] neighbours,
      IntFunction<String> labels,
      float @Nullable [] weights,
      boolean directed,
      @Nullable NodeFactors factors,
      int immune,
      @Nullable Contacts contacts) {
    this.contacts = contacts;
    this.factors = factors;
    this.immune = immune;
    this.weights = weights;
    this.directed = directed;
    this.offsets = offsets;
    this.neighbours = neighbours;
    this.labels = labels;
    this.degrees = Degrees.ofSorted(offsets.length - 1, v -> offsets[v + 1] - offsets[v]);
  }

  /** This graph with weights, which it takes over. They lie as {@link #neighbours} do. */
  public Graph withWeights(float[] ofArcs, boolean isDirected) {
    return new Graph(offsets, neighbours, labels, ofArcs, isDirected, factors, immune, contacts);
  }

  public Graph withoutWeights() {
    return new Graph(offsets, neighbours, labels, null, false, factors, immune, null);
  }

  public boolean hasWeightsOtherThanOne() {
    float[] all = weights;
    return all != null
        && IntStream.range(0, 2 * edges()).anyMatch(slot -> all[slot] != 0 && all[slot] != 1);
  }

  /** What the edges have. Arcs that all have the weight 1 count as unweighted. */
  public EdgeKind kind() {
    return EdgeKind.of(directed ? hasWeightsOtherThanOne() : hasWeights(), directed);
  }

  public Graph withFactors(NodeFactors ofNodes) {
    return new Graph(offsets, neighbours, labels, weights, directed, ofNodes, immune, contacts);
  }

  /** This graph with its last so many nodes immune. They must have no edges. */
  public Graph withImmune(int count) {
    return new Graph(offsets, neighbours, labels, weights, directed, factors, count, contacts);
  }

  /** This graph with the contacts whose sums its weights are. */
  public Graph withContacts(Contacts behind) {
    return new Graph(offsets, neighbours, labels, weights, directed, factors, immune, behind);
  }

  /** Empty unless the network has layers or times. */
  public Optional<Contacts> contacts() {
    return Optional.ofNullable(contacts);
  }

  /** The same edges with the weights of some of its layers, and no contacts. */
  public Graph inLayers(List<String> names) {
    Contacts all = contacts().orElseThrow();
    double[] only =
        all.kind().layers().stream().mapToDouble(one -> names.contains(one) ? 1 : 0).toArray();
    return new Graph(
        offsets, neighbours, labels, all.summed(this, only), directed, factors, immune, null);
  }

  /** The same edges with neither factors nor contacts. */
  public Graph bare() {
    return new Graph(offsets, neighbours, labels, weights, directed, null, immune, null);
  }

  public Optional<NodeFactors> factors() {
    return Optional.ofNullable(factors);
  }

  /** The number of immunized nodes. They have no edges, and come last. */
  public int immune() {
    return immune;
  }

  /** Whether it has weights, as every directed graph has. */
  public boolean hasWeights() {
    return weights != null;
  }

  public boolean isDirected() {
    return directed;
  }

  /** Of the arc from a node to its neighbour at {@code position}; 1 without weights. */
  public double weight(int node, int position) {
    return weights == null ? 1 : weights[offsets[node] + position];
  }

  /** A sum of the weights between two nodes, which is refused if no float holds it. */
  public float sumAsWeight(double sum, int u, int v) {
    if ((float) sum > MAX_WEIGHT) {
      throw new InputException(
          "the weights between %s and %s add up to more than 3.4e38; use a larger unit"
              .formatted(label(u), label(v)));
    }
    return (float) sum;
  }

  /** The weights of the arcs that are there. An undirected edge has two. */
  public DoubleSummaryStatistics arcWeights() {
    return IntStream.range(0, 2 * edges())
        .mapToDouble(slot -> weights == null ? 1 : weights[slot])
        .filter(weight -> weight > 0)
        .summaryStatistics();
  }

  /** Whether a node can infect its neighbour at {@code position}: no weight or factor is 0. */
  public boolean transmits(int node, int position) {
    return weight(node, position) > 0
        && (factors == null
            || (factors.infectivity()[node] > 0
                && factors.susceptibility()[neighbour(node, position)] > 0));
  }

  /** The memory of the arrays of a graph of this size. */
  public static long bytes(long nodes, long edges) {
    return Integer.BYTES * (nodes + 2 * edges);
  }

  public int nodes() {
    return offsets.length - 1;
  }

  public int edges() {
    return offsets[nodes()] / 2;
  }

  public int degree(int node) {
    return offsets[node + 1] - offsets[node];
  }

  /** The neighbour at {@code position}, from 0 to the node's degree less one. */
  public int neighbour(int node, int position) {
    return neighbours[offsets[node] + position];
  }

  public boolean hasEdge(int u, int v) {
    return slot(u, v) >= 0;
  }

  /** Where the arc from u to v lies in {@link #neighbours}; negative if they have no edge. */
  public int slot(int u, int v) {
    return Arrays.binarySearch(neighbours, offsets[u], offsets[u + 1], v);
  }

  /** Of the arc from u to v; 0 if there is none. */
  public double weightBetween(int u, int v) {
    int slot = slot(u, v);
    return slot < 0 ? 0 : weight(u, slot - offsets[u]);
  }

  public String label(int node) {
    return labels.apply(node);
  }

  /** The labels as a function that does not keep the rows in memory. */
  public IntFunction<String> labels() {
    return labels;
  }

  public Degrees degrees() {
    return degrees;
  }

  /** For hot loops, not to be changed: row v is {@code offsets[v]} up to {@code offsets[v + 1]}. */
  public int[] offsets() {
    return offsets;
  }

  /** For hot loops, not to be changed: all rows, one after the other. */
  public int[] neighbours() {
    return neighbours;
  }

  /** An equal graph in arrays of its own, which the calling thread is the first to touch. */
  public Graph copy() {
    return new Graph(
        offsets.clone(),
        neighbours.clone(),
        labels,
        weights == null ? null : weights.clone(),
        directed,
        factors,
        immune,
        contacts);
  }

  /** A 48-bit hash of all but the labels, which a double holds exactly. */
  public long fingerprint() {
    if (fingerprint < 0) {
      fingerprint = hash();
    }
    return fingerprint;
  }

  private long hash() {
    long hash = mix(mix(nodes(), offsets, offsets.length), neighbours, 2 * edges());
    if (weights != null) {
      hash = mix(hash, weights, 2 * edges());
    }
    if (factors != null) {
      hash = mix(hash, factors.recovery(), nodes());
      hash = mix(hash, factors.susceptibility(), nodes());
      hash = mix(hash, factors.infectivity(), nodes());
    }
    if (contacts != null) {
      hash = mix(hash, Long.hashCode(contacts.fingerprint()));
    }
    return (immune > 0 ? mix(hash, immune) : hash) >>> 16;
  }

  private static long mix(long start, float[] values, int count) {
    long hash = start;
    for (int i = 0; i < count; i++) {
      hash = mix(hash, Float.floatToIntBits(values[i]));
    }
    return hash;
  }

  private static long mix(long start, int[] values, int count) {
    long hash = start;
    for (int i = 0; i < count; i++) {
      hash = mix(hash, values[i]);
    }
    return hash;
  }

  private static long mix(long hash, int value) {
    return (Long.rotateLeft(hash, 29) + value) * 0x9e3779b97f4a7c15L;
  }
}
