package endemic.engine.sir;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Estimates for all nodes of a directed graph at once how many ancestors each has: the nodes with a
 * path to it, itself included. This is the bottom-k form of Cohen's size estimation (Proc. 35th
 * FOCS, 190, 1994).
 *
 * <p>A search starts from every node, in a random order. It does not enter a node that k searches
 * have met, for those have met all that lies behind it too. So all searches together cost at most k
 * passes over the graph. A node that fewer than k have met knows its ancestors exactly. One that is
 * met for the k-th time after t other searches has k − 1 ancestors among those t random nodes,
 * which gives estimates without bias and with a relative variance below 1/(k − 2).
 */
final class AncestorSamples {
  private final int limit;

  /** How many searches have met a node, and the place in the order of the last. */
  private final byte[] met;

  private final int[] lastSearch;
  private final IntArrayList open = new IntArrayList();

  /** The limit is k, from 3 to 127. */
  AncestorSamples(int nodes, int limit) {
    this.limit = limit;
    met = new byte[nodes];
    lastSearch = new int[nodes];
  }

  /** Searches from these distinct nodes in turn. The estimates need all nodes, in random order. */
  void search(ArcLists arcs, int[] order) {
    Arrays.fill(met, (byte) 0);
    Arrays.fill(lastSearch, -1);
    for (int search = 0; search < order.length; search++) {
      meet(order[search], search);
      while (!open.isEmpty()) {
        for (int arc = arcs.first(open.popInt()); arc != ArcLists.NONE; arc = arcs.next(arc)) {
          meet(arcs.target(arc), search);
        }
      }
    }
  }

  private void meet(int node, int search) {
    if (met[node] < limit && lastSearch[node] != search) {
      met[node]++;
      lastSearch[node] = search;
      open.add(node);
    }
  }

  boolean wasMet(int node) {
    return met[node] > 0;
  }

  double ancestors(int node) {
    return (double) known(node) * met.length / sample(node);
  }

  /** The chance that so many random nodes include an ancestor. */
  double chanceAmong(int drawn, int node) {
    int sample = sample(node);
    double none = 1;
    for (int i = 0; i < known(node); i++) {
      none *= (double) Math.max(0, sample - i - drawn) / (sample - i);
    }
    return 1 - none;
  }

  /** The number of a node's ancestors in its {@link #sample}. */
  private int known(int node) {
    return Math.min(met[node], limit - 1);
  }

  /** The number of random nodes of which it is known whether they are ancestors. */
  private int sample(int node) {
    return met[node] < limit ? met.length : lastSearch[node];
  }
}
