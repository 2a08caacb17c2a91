package endemic.graph;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A simple undirected graph in compressed rows: 4 bytes per node and 8 per edge. Immutable.
 *
 * <p>Nodes are numbered from 0 in order of falling degree, so node 0 is a largest hub and the nodes
 * of one degree form a run. Each row lists its neighbours in rising order. {@link #label} gives the
 * name by which the user knows a node.
 */
public final class Graph {
  /** The largest number of nodes. */
  public static final int MAX_NODES = 1 << 30;

  /** The largest number of edges: both directions of each must fit one Java array. */
  public static final int MAX_EDGES = 1_000_000_000;

  private final int[] offsets;
  private final int[] neighbours;
  private final IntFunction<String> labels;
  private final Degrees degrees;

  /** Takes over arrays that are in the order described above; {@link GraphBuilder} takes any. */
  public Graph(int[] offsets, int[] neighbours, IntFunction<String> labels) {
    this.offsets = offsets;
    this.neighbours = neighbours;
    this.labels = labels;
    this.degrees = Degrees.ofSorted(offsets.length - 1, v -> offsets[v + 1] - offsets[v]);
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
    return Arrays.binarySearch(neighbours, offsets[u], offsets[u + 1], v) >= 0;
  }

  public String label(int node) {
    return labels.apply(node);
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
    return new Graph(offsets.clone(), neighbours.clone(), labels);
  }

  /** A 48-bit hash of the structure, which a double holds exactly. Labels do not count. */
  public long fingerprint() {
    return mix(mix(nodes(), offsets, offsets.length), neighbours, 2 * edges()) >>> 16;
  }

  private static long mix(long start, int[] values, int count) {
    long hash = start;
    for (int i = 0; i < count; i++) {
      hash = (Long.rotateLeft(hash, 29) + values[i]) * 0x9e3779b97f4a7c15L;
    }
    return hash;
  }
}
