package endemic.graph.generate;

import endemic.graph.Graph;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Graphs whose nodes are all alike. They are written straight into their rows. */
public final class RegularGraphs {
  private RegularGraphs() {}

  public static Graph complete(int nodes) {
    return of(nodes, nodes - 1, (node, position) -> position < node ? position : position + 1);
  }

  /** A periodic lattice of side L ≥ 3, in which the site (x, y, …) is the node x + L·y + …. */
  public static Graph lattice(int dimension, int side) {
    int[] stride = IntStream.iterate(1, s -> s * side).limit(dimension + 1L).toArray();
    return of(
        stride[dimension],
        2 * dimension,
        (node, position) -> {
          int axis = position / 2;
          int from = node / stride[axis] % side;
          int to = Math.floorMod(position % 2 == 0 ? from - 1 : from + 1, side);
          return node + (to - from) * stride[axis];
        });
  }

  private static Graph of(int nodes, int degree, IntBinaryOperator neighbour) {
    int[] offsets = new int[nodes + 1];
    int[] rows = new int[nodes * degree];
    for (int node = 0; node < nodes; node++) {
      offsets[node + 1] = offsets[node] + degree;
      for (int position = 0; position < degree; position++) {
        rows[offsets[node] + position] = neighbour.applyAsInt(node, position);
      }
      Arrays.sort(rows, offsets[node], offsets[node + 1]);
    }
    return new Graph(offsets, rows, Integer::toString);
  }
}
