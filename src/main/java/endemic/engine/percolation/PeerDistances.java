package endemic.engine.percolation;

import endemic.graph.Degrees;
import endemic.graph.Graph;

/**
 * The distance from a node to its nearest <em>peer</em>: another node of at least its degree
 * (Castellano and Pastor-Satorras 2020, Appendix B). Each search stops at the first peer. Peers are
 * rare only for the few hubs, so all searches together cost about as much as one of the whole
 * graph. Holds 5 bytes per node.
 */
public final class PeerDistances {
  /** The distance of the one largest hub of a component. */
  public static final int NO_PEER = 0;

  private final Graph graph;
  private final int[] queue;
  private final boolean[] seen;
  private int queued;

  public PeerDistances(Graph graph) {
    this.graph = graph;
    queue = new int[graph.nodes()];
    seen = new boolean[graph.nodes()];
  }

  /** The distance to the nearest peer, or {@link #NO_PEER}. */
  public int of(int node) {
    Degrees degrees = graph.degrees();
    int distance = search(node, degrees.firstNode(degrees.runOf(node) + 1));
    while (queued > 0) {
      seen[queue[--queued]] = false;
    }
    return distance;
  }

  /** A breadth-first search for another node among the first {@code peers}. */
  private int search(int start, int peers) {
    enqueue(start);
    int next = 0;
    for (int distance = 1; next < queued; distance++) {
      for (int layerEnd = queued; next < layerEnd; next++) {
        int v = queue[next];
        for (int position = 0; position < graph.degree(v); position++) {
          int w = graph.neighbour(v, position);
          if (w < peers && w != start) {
            return distance;
          }
          enqueue(w);
        }
      }
    }
    return NO_PEER;
  }

  private void enqueue(int node) {
    if (!seen[node]) {
      seen[node] = true;
      queue[queued++] = node;
    }
  }
}
