package endemic.graph;

/** The adjacency matrix A of a graph. */
public record Adjacency(Graph graph) implements SymmetricMatrix {

  @Override
  public void multiply(double[] x, double keep, double[] y) {
    RowRanges.forEach(graph, (first, end) -> multiply(x, keep, y, first, end));
  }

  private void multiply(double[] x, double keep, double[] y, int first, int end) {
    int[] offsets = graph.offsets();
    int[] neighbours = graph.neighbours();
    for (int v = first; v < end; v++) {
      y[v] = sum(x, neighbours, offsets[v], offsets[v + 1]) + keep * y[v];
    }
  }

  /** A hub's row is summed by halves, which keeps its digits. */
  private static double sumByHalves(double[] x, int[] neighbours, int from, int to) {
    int middle = (from + to) >>> 1;
    return sum(x, neighbours, from, middle) + sum(x, neighbours, middle, to);
  }

  private static double sum(double[] x, int[] neighbours, int from, int to) {
    if (to - from > Vectors.BLOCK) {
      return sumByHalves(x, neighbours, from, to);
    }
    double sum = 0;
    for (int slot = from; slot < to; slot++) {
      sum += x[neighbours[slot]];
    }
    return sum;
  }
}
