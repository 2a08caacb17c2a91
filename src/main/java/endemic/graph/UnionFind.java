package endemic.graph;

import java.util.Arrays;

/** Disjoint sets with their sizes, by union by size and path halving: 4 bytes per element. */
public final class UnionFind {
  /** An element's parent, or for a root minus the size of its set. */
  private final int[] parent;

  public UnionFind(int elements) {
    parent = new int[elements];
    reset();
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
