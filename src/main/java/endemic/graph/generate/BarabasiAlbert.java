package endemic.graph.generate;

import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Growth by preferential attachment, from a complete graph of m + 1 nodes. Each new node joins m
 * distinct older ones, drawn in proportion to their degrees. Labels give the order of arrival.
 */
public final class BarabasiAlbert {
  private BarabasiAlbert() {}

  public static long edges(int nodes, int m) {
    return (long) m * nodes - m * (m + 1L) / 2;
  }

  public static Graph of(int nodes, int m, RandomStream random) {
    int edges = (int) edges(nodes, m);
    GraphBuilder builder = new GraphBuilder(edges);
    // A node stands here once for each of its edges.
    IntArrayList ends = new IntArrayList(2 * edges);
    int[] lastJoinedBy = new int[nodes];
    for (int node = 1; node < nodes; node++) {
      int olderEnds = ends.size();
      for (int i = 0; i < Math.min(node, m); i++) {
        int target;
        do {
          target = node <= m ? i : ends.getInt(random.nextInt(olderEnds));
        } while (lastJoinedBy[target] == node);
        lastJoinedBy[target] = node;
        ends.add(node);
        ends.add(target);
        builder.addEdge(node, target);
      }
    }
    return builder.build(nodes);
  }
}
