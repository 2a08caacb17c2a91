package endemic.graph.generate;

import endemic.graph.Graph;
import endemic.graph.GraphBuilder;

/** Trees with one or two hubs. */
public final class Stars {
  private Stars() {}

  /** A hub, labelled 0, with chains of {@code length} nodes each (Lee, Shim and Noh 2013). */
  public static Graph ofChains(int chains, int length) {
    int edges = chains * length;
    GraphBuilder builder = new GraphBuilder(edges);
    for (int node = 1; node <= edges; node++) {
      builder.addEdge(Math.max(0, node - chains), node);
    }
    return builder.build(edges + 1);
  }

  /**
   * Two hubs of the given degree at the ends of a path of {@code distance} edges (Castellano and
   * Pastor-Satorras 2020, Fig. 8). The path is labelled from 0 to {@code distance}.
   */
  public static Graph linked(int degree, int distance) {
    GraphBuilder builder = new GraphBuilder(distance + 2 * (degree - 1));
    for (int node = 0; node < distance; node++) {
      builder.addEdge(node, node + 1);
    }
    int nodes = distance + 1;
    for (int leaf = 1; leaf < degree; leaf++) {
      builder.addEdge(0, nodes++);
      builder.addEdge(distance, nodes++);
    }
    return builder.build(nodes);
  }
}
