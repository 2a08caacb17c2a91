package endemic.engine.sir;

import endemic.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A breadth-first tree of each component of a graph, rooted at its largest hub. Immutable, and
 * holds 8 bytes per node and 12 per tree but not the graph. Immune nodes are in no tree.
 */
public final class SpanningForest {
  private static final int UNSEEN = -1;

  private final int[] parent;
  private final int[] tree;
  private final IntArrayList roots = new IntArrayList();
  private final IntArrayList sizes = new IntArrayList();
  private final int[] bySize;
  private final long squares;

  public SpanningForest(Graph graph) {
    parent = new int[graph.nodes()];
    tree = new int[graph.nodes()];
    Arrays.fill(parent, UNSEEN);
    int[] queue = new int[graph.nodes()];
    for (int node = 0; node < graph.nodes() - graph.immune(); node++) {
      if (parent[node] == UNSEEN) {
        grow(graph, node, queue);
      }
    }
    bySize = IntStream.range(0, trees()).toArray();
    IntArrays.mergeSort(bySize, (a, b) -> Integer.compare(size(b), size(a)));
    squares = sizes.intStream().mapToLong(size -> (long) size * size).sum();
  }

  private void grow(Graph graph, int root, int[] queue) {
    int size = 0;
    parent[root] = root;
    queue[size++] = root;
    for (int head = 0; head < size; head++) {
      int node = queue[head];
      tree[node] = trees();
      for (int position = 0; position < graph.degree(node); position++) {
        int neighbour = graph.neighbour(node, position);
        if (parent[neighbour] == UNSEEN) {
          parent[neighbour] = node;
          queue[size++] = neighbour;
        }
      }
    }
    roots.add(root);
    sizes.add(size);
  }

  int trees() {
    return roots.size();
  }

  /** The next node on the way to the root; a root is its own parent. */
  int parent(int node) {
    return parent[node];
  }

  int treeOf(int node) {
    return tree[node];
  }

  int root(int someTree) {
    return roots.getInt(someTree);
  }

  int size(int someTree) {
    return sizes.getInt(someTree);
  }

  /** The sum of the squared sizes of all trees. */
  long squares() {
    return squares;
  }

  /** The size of the largest tree that passes a test, or 0. */
  int largest(IntPredicate accepts) {
    for (int candidate : bySize) {
      if (accepts.test(candidate)) {
        return size(candidate);
      }
    }
    return 0;
  }
}
