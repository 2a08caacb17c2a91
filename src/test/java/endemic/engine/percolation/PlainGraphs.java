package endemic.engine.percolation;

import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.graph.SmallGraphs;
import endemic.random.RandomStream;

/** Random small graphs of several kinds, and their distances the plain way. */
final class PlainGraphs {
  static final int UNREACHABLE = 1 << 20;

  private PlainGraphs() {}

  /**
   * Sparse and dense random graphs, long thin trees and necklaces of hubs; many are disconnected.
   */
  static Graph any(RandomStream random) {
    int nodes = 1 + random.nextInt(48);
    return switch (random.nextInt(4)) {
      case 0 -> SmallGraphs.random(nodes, 3 * random.nextDouble() / nodes, random);
      case 1 -> SmallGraphs.random(nodes, 0.3 * random.nextDouble(), random);
      case 2 -> thin(nodes, 1 + random.nextInt(3), 0, random);
      default -> thin(nodes, 1, 1 + random.nextInt(8), random);
    };
  }

  /** Each node hangs on one of the last few; then come some chords, and leaves for the hubs. */
  private static Graph thin(int nodes, int span, int hubs, RandomStream random) {
    GraphBuilder builder = new GraphBuilder();
    for (int v = 1; v < nodes; v++) {
      if (random.nextInt(25) > 0) {
        builder.addEdge(v, v - 1 - random.nextInt(Math.min(v, span)));
      }
    }
    for (int chord = random.nextInt(4); chord > 0; chord--) {
      builder.addEdge(random.nextInt(nodes), random.nextInt(nodes));
    }
    int total = nodes;
    for (int i = 0; i < hubs; i++) {
      int hub = random.nextInt(nodes);
      for (int leaves = 1 + random.nextInt(12); leaves > 0; leaves--) {
        builder.addEdge(hub, total++);
      }
    }
    return builder.build(total);
  }

  /** All distances, by Floyd and Warshall. */
  static int[][] distances(Graph graph) {
    int n = graph.nodes();
    int[][] distance = new int[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < n; v++) {
        distance[u][v] = u == v ? 0 : graph.hasEdge(u, v) ? 1 : UNREACHABLE;
      }
    }
    for (int via = 0; via < n; via++) {
      for (int[] row : distance) {
        for (int v = 0; v < n; v++) {
          row[v] = Math.min(row[v], row[via] + distance[via][v]);
        }
      }
    }
    return distance;
  }
}
