package endemic.engine.percolation;

import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.graph.UnionFind;
import endemic.random.RandomStream;
import java.util.BitSet;

/**
 * One pass of degree-ordered percolation (Lee, Shim and Noh 2013): nodes are occupied by falling
 * degree, those of equal degree in random order, and union-find keeps the clusters. Holds 12 bytes
 * per node.
 *
 * <p>The pass also finds its own threshold, where the cluster heterogeneity first takes its largest
 * value. That search ends once a giant cluster has <em>formed</em>, with half of the occupied nodes
 * and at least √N: where hubs touch each other from the start, the heterogeneity has no critical
 * peak, and its maximum lies among the small clusters far above the transition.
 */
public final class DegreeOrderedPercolation {
  private final Graph graph;
  private final int[] order;
  private final BitSet occupied;
  private final UnionFind clusters;
  private final ClusterSizes sizes;

  private boolean giantHasFormed;
  private int peakHeight;
  private int peakPosition;
  private boolean higherAfterPeak;

  /** Draws the order, and starts with no node occupied. */
  public DegreeOrderedPercolation(Graph graph, RandomStream random) {
    this.graph = graph;
    order = randomOrder(graph.degrees(), random);
    occupied = new BitSet(graph.nodes());
    clusters = new UnionFind(graph.nodes());
    sizes = new ClusterSizes(graph.nodes());
  }

  /** The inside-out Fisher–Yates shuffle of each run of equal degree. */
  static int[] randomOrder(Degrees degrees, RandomStream random) {
    int[] order = new int[degrees.nodes()];
    for (int run = 0; run < degrees.runs(); run++) {
      int first = degrees.firstNode(run);
      for (int v = first; v < degrees.firstNode(run + 1); v++) {
        int place = first + random.nextInt(v - first + 1);
        order[v] = order[place];
        order[place] = v;
      }
    }
    return order;
  }

  /** Goes on until so many nodes are occupied. */
  public void occupyUpTo(int count) {
    while (sizes.nodes() < count) {
      occupy(order[sizes.nodes()]);
      watchPeak();
    }
  }

  private void occupy(int node) {
    occupied.set(node);
    sizes.addSingleNode();
    int[] neighbours = graph.neighbours();
    int end = graph.offsets()[node + 1];
    int root = node;
    for (int slot = graph.offsets()[node]; slot < end; slot++) {
      int other = occupied.get(neighbours[slot]) ? clusters.find(neighbours[slot]) : root;
      if (other != root) {
        sizes.merge(clusters.size(root), clusters.size(other));
        root = clusters.link(root, other);
      }
    }
  }

  private void watchPeak() {
    if (giantHasFormed) {
      higherAfterPeak |= sizes.distinct() > peakHeight;
      return;
    }
    if (sizes.distinct() > peakHeight) {
      peakHeight = sizes.distinct();
      peakPosition = sizes.nodes();
    }
    long largest = sizes.largest();
    giantHasFormed = 2 * largest >= sizes.nodes() && largest * largest >= graph.nodes();
  }

  /** The number of nodes in the largest cluster. */
  public int largest() {
    return sizes.largest();
  }

  /** The mean size of the cluster of an occupied node outside the largest; 0 if there is none. */
  public double meanFiniteSize() {
    return sizes.meanFinite();
  }

  /** The number of distinct cluster sizes, the largest included. */
  public int heterogeneity() {
    return sizes.distinct();
  }

  /** The number of occupied nodes at the heterogeneity's peak so far. */
  public int peakPosition() {
    return peakPosition;
  }

  /** Whether the heterogeneity rose above its peak after the giant cluster had formed. */
  public boolean higherAfterPeak() {
    return higherAfterPeak;
  }
}
