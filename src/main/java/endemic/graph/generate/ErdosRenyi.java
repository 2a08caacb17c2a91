package endemic.graph.generate;

import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.random.RandomStream;

/** G(N, p), in time linear in nodes and edges: it draws the gaps between joined pairs. */
public final class ErdosRenyi {
  private ErdosRenyi() {}

  /** Joins each pair of nodes independently with this probability. */
  public static Graph of(int nodes, double probability, RandomStream random) {
    long pairs = (long) nodes * (nodes - 1) / 2;
    double expected = probability * (double) pairs;
    GraphBuilder builder =
        new GraphBuilder((int) Math.min(Graph.MAX_EDGES, expected + 6 * Math.sqrt(expected)));
    double rate = -StrictMath.log1p(-probability);
    // The pairs (row, column) with column < row are visited row by row.
    int row = 1;
    long column = -1;
    while (probability > 0 && row < nodes) {
      column += 1 + Math.min(pairs, (long) (random.nextExponential() / rate));
      while (column >= row && row < nodes) {
        column -= row++;
      }
      if (row < nodes) {
        builder.addEdge(row, (int) column);
      }
    }
    return builder.build(nodes);
  }
}
