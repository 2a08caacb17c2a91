package endemic.engine.sir;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Arcs that come in any order, as a linked list for each node: 4 bytes per node and 8 per arc. */
final class ArcLists {
  /** Ends a list. */
  static final int NONE = -1;

  private final int[] first;
  private final IntArrayList next = new IntArrayList();
  private final IntArrayList targets = new IntArrayList();

  ArcLists(int nodes) {
    first = new int[nodes];
    Arrays.fill(first, NONE);
  }

  void clear() {
    Arrays.fill(first, NONE);
    next.clear();
    targets.clear();
  }

  void add(int source, int target) {
    next.add(first[source]);
    first[source] = targets.size();
    targets.add(target);
  }

  int first(int node) {
    return first[node];
  }

  int next(int arc) {
    return next.getInt(arc);
  }

  int target(int arc) {
    return targets.getInt(arc);
  }
}
