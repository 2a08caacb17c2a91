package endemic.graph;

/** Checks of the invariants that every graph must hold. */
public final class GraphAssertions {
  private GraphAssertions() {}

  /** No loops, no double edges, every edge in both rows, and the rows sorted. */
  public static void assertSimple(Graph graph) {
    for (int v = 0; v < graph.nodes(); v++) {
      for (int i = 0; i < graph.degree(v); i++) {
        int u = graph.neighbour(v, i);
        if (u == v || (i > 0 && u <= graph.neighbour(v, i - 1)) || !graph.hasEdge(u, v)) {
          throw new AssertionError(
              "the edge " + v + "–" + u + " is a loop, out of order or one-sided");
        }
      }
    }
  }
}
