package endemic.graph;

import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The sets of nodes that can all infect each other: the connected components of a graph, or the
 * strongly connected ones where directions or node factors of 0 close some arcs. An immune node is
 * a component by itself. Holds 4 bytes per node.
 */
public final class Components {
  /**
   * Kept for as long as their graphs, at one bit a node, since a large graph takes seconds to
   * search.
   */
  private static final Map<Graph, BitSet> LARGEST =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final UnionFind sets;
  private final int count;
  private final int hubOfLargest;

  /** Of equally large components the first counts as largest, and immune nodes come last. */
  private Components(int nodes, UnionFind sets) {
    this.sets = sets;
    int roots = 0;
    int hub = 0;
    int largest = 0;
    for (int v = 0; v < nodes; v++) {
      int root = sets.find(v);
      roots += root == v ? 1 : 0;
      if (sets.size(root) > largest) {
        hub = v;
        largest = sets.size(root);
      }
    }
    count = roots;
    hubOfLargest = hub;
  }

  public static Components of(Graph graph) {
    Components all =
        graph.isDirected() || graph.factors().isPresent()
            ? new Components(graph.nodes(), StrongComponents.of(graph))
            : ignoringDirections(graph);
    if (!LARGEST.containsKey(graph)) {
      BitSet members = new BitSet(graph.nodes());
      members.set(0, graph.nodes());
      for (int v = 0; all.count > 1 && v < graph.nodes(); v++) {
        members.set(v, all.inLargest(v));
      }
      LARGEST.put(graph, members);
    }
    return all;
  }

  /** Whether a node lies in the largest of them. */
  public static IntPredicate largest(Graph graph) {
    BitSet known = LARGEST.get(graph);
    return known == null ? of(graph)::inLargest : known::get;
  }

  /**
   * The components in which every edge joins its ends, whichever way it transmits. Each node first
   * joins its neighbour of the largest degree. The edges within the hub's set are then passed over,
   * and that set soon holds most nodes (Sutton, Ben-Nun and Barak 2018).
   */
  public static Components ignoringDirections(Graph graph) {
    int[] offsets = graph.offsets();
    int[] neighbours = graph.neighbours();
    UnionFind sets =
        UnionFind.joinedToEarlier(
            graph.nodes(), v -> graph.degree(v) > 0 ? neighbours[offsets[v]] : v);
    for (int v = 0; v < graph.nodes(); v++) {
      if (sets.find(v) != sets.find(0)) {
        for (int slot = offsets[v]; slot < offsets[v + 1]; slot++) {
          sets.union(neighbours[slot], v);
        }
      }
    }
    return new Components(graph.nodes(), sets);
  }

  public int count() {
    return count;
  }

  public int largestSize() {
    return sets.size(hubOfLargest);
  }

  /** A node of the largest degree within the largest component. */
  public int hubOfLargest() {
    return hubOfLargest;
  }

  /** The degrees within the largest component of the graph that these are the components of. */
  public Degrees degreesOfLargest(Graph graph) {
    int[] histogram = new int[graph.degree(hubOfLargest) + 1];
    IntStream.range(0, graph.nodes())
        .filter(this::inLargest)
        .forEach(v -> histogram[graph.degree(v)]++);
    return Degrees.ofHistogram(histogram);
  }

  /** The number of nodes in a node's component. */
  public int sizeAround(int node) {
    return sets.size(node);
  }

  public boolean inLargest(int node) {
    return count == 1 || together(node, hubOfLargest);
  }

  public boolean together(int u, int v) {
    return sets.find(u) == sets.find(v);
  }
}
