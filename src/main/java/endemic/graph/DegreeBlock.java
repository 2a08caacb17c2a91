package endemic.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The nodes {@code from} up to {@code to}, which have one degree. They are few enough to stay in
 * the cache, and for a sum over them to keep its digits.
 */
record DegreeBlock(int from, int to, int degree) {
  private static final int SHORT_ROW = 16;

  /** All nodes, in order. */
  static List<DegreeBlock> of(Degrees degrees) {
    List<DegreeBlock> blocks = new ArrayList<>();
    for (int run = 0; run < degrees.runs(); run++) {
      int end = degrees.firstNode(run + 1);
      for (int from = degrees.firstNode(run); from < end; from += Vectors.BLOCK) {
        blocks.add(new DegreeBlock(from, Math.min(end, from + Vectors.BLOCK), degrees.degree(run)));
      }
    }
    return blocks;
  }

  /** Sets these nodes' entries of y = A·x. */
  void multiply(Graph graph, float[] x, double[] y) {
    if (degree <= SHORT_ROW) {
      sumByColumns(graph.neighbours(), graph.offsets()[from], x, y);
    } else {
      sumByRows(graph.neighbours(), graph.offsets()[from], x, y);
    }
  }

  /** Every node's first neighbour, then its second: in one long loop the cache misses overlap. */
  private void sumByColumns(int[] neighbours, int firstSlot, float[] x, double[] y) {
    Arrays.fill(y, from, to, 0);
    for (int column = 0; column < degree; column++) {
      for (int v = from, slot = firstSlot + column; v < to; v++, slot += degree) {
        y[v] += x[neighbours[slot]];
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
