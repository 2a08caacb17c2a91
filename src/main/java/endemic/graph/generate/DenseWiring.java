package endemic.graph.generate;

import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;

/**
 * Wires any graphical sequence, however dense: the Havel–Hakimi construction, then random edge
 * switches that keep the graph simple. Takes about 50 bytes per edge.
 */
final class DenseWiring {
  private static final int SWITCHES_PER_EDGE = 20;

  private DenseWiring() {}

  static Graph wire(Degrees degrees, RandomStream random) {
    int[] ends = havelHakimi(degrees);
    shuffle(ends, random);
    return GraphBuilder.of(degrees.nodes(), ends);
  }

  /** Joins each node to those that lack the most edges. What they lack falls with their number. */
  private static int[] havelHakimi(Degrees degrees) {
    int[] lacking = new int[degrees.nodes()];
    Arrays.setAll(lacking, v -> degrees.degree(degrees.runOf(v)));
    IntArrayList ends = new IntArrayList((int) degrees.stubs());
    for (int v = 0; v < lacking.length && lacking[v] > 0; v++) {
      int last = v + lacking[v];
      // Among nodes that tie with the last partner take the final ones, so that the order holds.
      int tiesFrom = firstBelow(lacking, v + 1, lacking[last] + 1);
      int tiesTo = firstBelow(lacking, last, lacking[last]);
      for (int u = v + 1; u <= last; u++) {
        int partner = u < tiesFrom ? u : u + (tiesTo - 1 - last);
        lacking[partner]--;
        ends.add(v);
        ends.add(partner);
      }
    }
    return ends.elements();
  }

  /** The first index from {@code from} whose value is below the bound, in a falling array. */
  private static int firstBelow(int[] falling, int from, int bound) {
    int low = from;
    int high = falling.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (falling[middle] < bound) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private static void shuffle(int[] ends, RandomStream random) {
    LongOpenHashSet edges = new LongOpenHashSet(ends.length / 2);
    for (int i = 0; i < ends.length; i += 2) {
      edges.add(key(ends[i], ends[i + 1]));
    }
    for (long left = (long) SWITCHES_PER_EDGE * edges.size(); left > 0; left--) {
      int i = random.nextInt(ends.length);
      int j = random.nextInt(ends.length);
      int u = ends[i];
      int v = ends[i ^ 1];
      int x = ends[j];
      int y = ends[j ^ 1];
      if (u != y && x != v && !edges.contains(key(u, y)) && !edges.contains(key(x, v))) {
        edges.remove(key(u, v));
        edges.remove(key(x, y));
        edges.add(key(u, y));
        edges.add(key(x, v));
        ends[i ^ 1] = y;
        ends[j ^ 1] = v;
      }
    }
  }

  private static long key(int u, int v) {
    return ((long) Math.min(u, v) << 32) | Math.max(u, v);
  }
}
