package endemic.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Disjoint sets with their sizes, by union by size and path halving: 4 bytes per element. */
public final class UnionFind {
  /** An element's parent, or for a root minus the size of its set. */
  private final int[] parent;

  public UnionFind(int elements) {
    parent = new int[elements];
    reset();
  }

  /**
   * Each element in the set of the one that a function names, if that one comes before it. This
   * follows no paths, so its cache misses overlap.
   */
  static UnionFind joinedToEarlier(int elements, IntUnaryOperator partner) {
    UnionFind sets = new UnionFind(elements);
    int[] parent = sets.parent;
    for (int element = 0; element < elements; element++) {
      int earlier = partner.applyAsInt(element);
      if (earlier < element) {
        int up = parent[earlier];
        parent[element] = up < 0 ? earlier : up;
      }
    }
    for (int element = 0; element < elements; element++) {
      if (parent[element] >= 0) {
        parent[parent[element]]--;
      }
    }
    return sets;
  }

  /** Makes every element a set of its own again. */
  public void reset() {
    Arrays.fill(parent, -1);
  }

  /** The root that stands for an element's set. */
  public int find(int element) {
    int at = element;
    while (parent[at] >= 0) {
      int up = parent[at];
      if (parent[up] < 0) {
        return up;
      }
      parent[at] = parent[up];
      at = parent[up];
    }
    return at;
  }

  /** Joins the sets of two different roots, and returns the root of the union. */
  public int link(int rootA, int rootB) {
    int larger = parent[rootA] <= parent[rootB] ? rootA : rootB;
    int smaller = rootA + rootB - larger;
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
    return larger;
  }

  /** Joins the sets of two elements, and returns the root of the union. */
  public int union(int a, int b) {
    int rootA = find(a);
    int rootB = find(b);
    return rootA == rootB ? rootA : link(rootA, rootB);
  }

  /** The size of an element's set. */
  public int size(int element) {
    return -parent[find(element)];
  }
}
