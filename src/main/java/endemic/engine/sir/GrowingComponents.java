package endemic.engine.sir;

/**
 * Components that grow by union and find, with their largest size and the sum of their squared
 * sizes. Unlike a {@link endemic.graph.UnionFind} it is emptied at no cost, because a node's entry
 * is written when the node is added; the caller knows which nodes those are.
 */
final class GrowingComponents {
  /** A node's parent, or for a root minus the size of its cluster. */
  private final int[] parent;

  private int largest;
  private long squares;

  GrowingComponents(int nodes) {
    parent = new int[nodes];
  }

  /** Starts again from components that nothing will join, known by these two figures alone. */
  void reset(int largestAside, long squaresAside) {
    largest = largestAside;
    squares = squaresAside;
  }

  /** Adds a cluster for which one of its nodes stands. */
  void add(int node, int size) {
    parent[node] = -size;
    largest = Math.max(largest, size);
    squares += (long) size * size;
  }

  /** Makes known another node that the size of a cluster already counts. */
  void addMember(int member, int node) {
    parent[member] = node;
  }

  /** Joins the clusters of two nodes. */
  void join(int node, int otherNode) {
    int root = rootOf(node);
    int other = rootOf(otherNode);
    if (other == root) {
      return;
    }
    int size = -parent[root];
    int otherSize = -parent[other];
    int survivor = size >= otherSize ? root : other;
    parent[root ^ other ^ survivor] = survivor;
    parent[survivor] = -(size + otherSize);
    largest = Math.max(largest, size + otherSize);
    squares += 2L * size * otherSize;
  }

  private int rootOf(int node) {
    int root = node;
    while (parent[root] >= 0) {
      root = parent[root];
    }
    if (root != node) {
      parent[node] = root;
    }
    return root;
  }

  FinalState.Sizes sizes() {
    return new FinalState.Sizes(largest, squares - (long) largest * largest);
  }
}
