package endemic.graph;

import java.util.Arrays;

/**
 * The nodes {@code from} up to {@code to}, which have one degree. They are few enough to stay in
 * the cache, and for a sum over them to keep its digits.
 */
record DegreeBlock(int from, int to, int degree) {
  private static final int SHORT_ROW = 16;

  private static final ThreadLocal<float[]> FETCHED =
      ThreadLocal.withInitial(() -> new float[SHORT_ROW * Vectors.BLOCK]);

  double dot(double[] x, float[] y) {
    double sum = 0;
    for (int v = from; v < to; v++) {
      sum += x[v] * y[v];
    }
    return sum;
  }

  /** Adds factor·x to y. */
  void add(double factor, double[] x, float[] y) {
    for (int v = from; v < to; v++) {
      y[v] = (float) (y[v] + factor * x[v]);
    }
  }

  /** Sets these nodes' entries of y = A·x. */
  void multiply(Graph graph, float[] x, double[] y) {
    if (degree <= SHORT_ROW) {
      sumByColumns(fetch(graph.neighbours(), graph.offsets()[from], x), y);
    } else {
      sumByRows(graph.neighbours(), graph.offsets()[from], x, y);
    }
  }

  /** The entries of x that the rows name. In so bare a loop the most cache misses overlap. */
  private float[] fetch(int[] neighbours, int firstSlot, float[] x) {
    float[] fetched = FETCHED.get();
    for (int i = 0; i < (to - from) * degree; i++) {
      fetched[i] = x[neighbours[firstSlot + i]];
    }
    return fetched;
  }

  /** Every node's first neighbour, then its second: long loops in place of many short ones. */
  private void sumByColumns(float[] fetched, double[] y) {
    Arrays.fill(y, from, to, 0);
    for (int column = 0; column < degree; column++) {
      for (int v = from, i = column; v < to; v++, i += degree) {
        y[v] += fetched[i];
      }
    }
  }

  private void sumByRows(int[] neighbours, int firstSlot, float[] x, double[] y) {
    for (int v = from, row = firstSlot; v < to; v++, row += degree) {
      double sum = 0;
      for (int slot = row; slot < row + degree; slot++) {
        sum += x[neighbours[slot]];
      }
      y[v] = sum;
    }
  }
}
