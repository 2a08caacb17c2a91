package endemic.graph.generate;

import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.random.RandomStream;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A small world: a ring whose edges each, with some probability, keep one end and move the other to
 * a random node that is not yet a neighbour. Labels give the position on the ring.
 */
public final class WattsStrogatz {
  private final int nodes;

  /** The ring joins each node to so many after it. */
  private final int reach;

  private final int[] degree;
  private final BitSet movedRingEdges = new BitSet();
  private final LongSet shortcuts = new LongOpenHashSet();

  private WattsStrogatz(int nodes, int ringDegree) {
    this.nodes = nodes;
    reach = ringDegree / 2;
    degree = new int[nodes];
    Arrays.fill(degree, ringDegree);
  }

  /** The ring's degree must be even and below the number of nodes. */
  public static Graph of(int nodes, int ringDegree, double rewiring, RandomStream random) {
    return new WattsStrogatz(nodes, ringDegree).rewire(rewiring, random).build(nodes);
  }

  private GraphBuilder rewire(double rewiring, RandomStream random) {
    GraphBuilder builder = new GraphBuilder(nodes * reach);
    for (int step = 1; step <= reach; step++) {
      for (int node = 0; node < nodes; node++) {
        boolean moves = random.nextDouble() < rewiring && degree[node] < nodes - 1;
        builder.addEdge(node, moves ? move(node, step, random) : (node + step) % nodes);
      }
    }
    return builder;
  }

  /** Moves the far end of a ring edge and returns where it went. */
  private int move(int node, int step, RandomStream random) {
    int target;
    do {
      target = random.nextInt(nodes);
    } while (target == node
        || onRing(node, target)
        || onRing(target, node)
        || !shortcuts.add((long) Math.min(node, target) * nodes + Math.max(node, target)));
    movedRingEdges.set(node * reach + step - 1);
    degree[(node + step) % nodes]--;
    degree[target]++;
    return target;
  }

  private boolean onRing(int from, int to) {
    int step = Math.floorMod(to - from, nodes);
    return step <= reach && !movedRingEdges.get(from * reach + step - 1);
  }
}
