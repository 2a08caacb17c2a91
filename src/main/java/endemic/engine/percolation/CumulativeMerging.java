package endemic.engine.percolation;

import endemic.graph.Graph;
import endemic.graph.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The exact limit partition of cumulative merging percolation (Castellano and Pastor-Satorras 2020,
 * Eq. 1): a cluster's mass is the sum of its degrees, and two clusters merge when their distance in
 * the whole graph is within the range of both.
 *
 * <p>The limit does not depend on the order of merges, so they are made by rising distance d. Call
 * a cluster <em>live</em> if its range is at least d. Once all merges below d are made, a cluster
 * that is not live is final: its first merge would need a partner within its own range whose range
 * has grown to reach back, but only live clusters grow, and those reached back already. So step d
 * only joins the live clusters that are d apart, and no step is ever repeated.
 *
 * <p>Such pairs are found where balls of radius d/2, grown around all live clusters at once, meet.
 * Balls that meet become one, so each node lies in one live ball at most, and the ball of a final
 * cluster is simply free ground again. A row is read twice for each ball that covers its node, and
 * the growth stops when one live cluster is left. Memory is about 20 bytes per node at most.
 */
public final class CumulativeMerging {
  private static final int NOBODY = -1;

  private final int[] offsets;
  private final int[] neighbours;
  private final InteractionRange reach;
  private final UnionFind clusters;

  /** The mass of each cluster, at its root. */
  private final int[] mass;

  /** For each node, a member of the cluster whose ball covered it last. */
  private final int[] owner;

  /** The nodes on the surface of the live balls. */
  private IntArrayList surface = new IntArrayList();

  private int distance;
  private long liveMass;

  /** Starts with each active node as a cluster of its own. */
  public CumulativeMerging(Graph graph, BitSet active, InteractionRange reach) {
    this.offsets = graph.offsets();
    this.neighbours = graph.neighbours();
    this.reach = reach;
    clusters = new UnionFind(active.length());
    mass = new int[active.length()];
    owner = new int[graph.nodes()];
    Arrays.fill(owner, NOBODY);
    surface.ensureCapacity(active.cardinality());
    for (int v = active.nextSetBit(0); v >= 0; v = active.nextSetBit(v + 1)) {
      mass[v] = graph.degree(v);
      owner[v] = v;
      surface.add(v);
    }
  }

  /**
   * Makes all merges at the next distance. After the first call the clusters are those of plain
   * percolation.
   *
   * @return false once the limit partition has been reached
   */
  public boolean step() {
    distance++;
    liveMass = distance == 1 ? 0 : reach.leastMass(distance);
    if (!keepLiveSurface()) {
      return false;
    }
    if (distance % 2 == 1) {
      joinAcrossEdges();
    } else {
      growBalls();
    }
    return true;
  }

  /** Makes all remaining merges. */
  public void finish() {
    boolean open = true;
    while (open) {
      open = step();
    }
  }

  /** The node that stands for an active node's cluster. */
  public int cluster(int node) {
    return clusters.find(node);
  }

  /** The number of nodes in an active node's cluster. */
  public int size(int node) {
    return clusters.size(node);
  }

  /**
   * Drops the surface of the final clusters, and tells whether two or more balls still have one.
   */
  private boolean keepLiveSurface() {
    int[] nodes = surface.elements();
    int kept = 0;
    int first = NOBODY;
    boolean several = false;
    for (int i = 0; i < surface.size(); i++) {
      int cluster = liveClusterAt(nodes[i]);
      if (cluster != NOBODY) {
        first = kept == 0 ? cluster : first;
        several |= cluster != first;
        nodes[kept++] = nodes[i];
      }
    }
    surface.size(kept);
    return several;
  }

  /** An odd distance: an edge joins two surfaces. It is enough to see it from its later end. */
  private void joinAcrossEdges() {
    for (int i = 0; i < surface.size(); i++) {
      int v = surface.getInt(i);
      for (int slot = offsets[v]; slot < offsets[v + 1] && neighbours[slot] < v; slot++) {
        int other = liveClusterAt(neighbours[slot]);
        if (other != NOBODY) {
          join(owner[v], other);
        }
      }
    }
  }

  /** An even distance: every ball grows by one layer, and two that want the same node meet. */
  private void growBalls() {
    IntArrayList grown = new IntArrayList();
    for (int i = 0; i < surface.size(); i++) {
      int v = surface.getInt(i);
      int own = clusters.find(owner[v]);
      for (int slot = offsets[v]; slot < offsets[v + 1]; slot++) {
        int w = neighbours[slot];
        int other = liveClusterAt(w);
        if (other == NOBODY) {
          owner[w] = own;
          grown.add(w);
        } else if (other != own) {
          own = join(own, other);
        }
      }
    }
    surface = grown;
  }

  /** The root of the live cluster whose ball covers a node, or nobody. */
  private int liveClusterAt(int node) {
    if (owner[node] == NOBODY) {
      return NOBODY;
    }
    int root = clusters.find(owner[node]);
    return mass[root] >= liveMass ? root : NOBODY;
  }

  private int join(int member, int otherRoot) {
    int root = clusters.find(member);
    if (root == otherRoot) {
      return root;
    }
    int merged = clusters.link(root, otherRoot);
    mass[merged] = mass[root] + mass[otherRoot];
    return merged;
  }
}
