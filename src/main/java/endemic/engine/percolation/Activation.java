package endemic.engine.percolation;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import java.util.BitSet;

/** The two ways to choose the active nodes. */
public final class Activation {
  private Activation() {}

  /** The nodes of degree kₐ or more. */
  public static BitSet byDegree(Graph graph, double activeDegree) {
    BitSet active = new BitSet();
    active.set(0, graph.degrees().nodesWithAtLeast((long) Math.ceil(activeDegree)));
    return active;
  }

  /** Each node with a probability, whatever its degree. */
  public static BitSet atRandom(Graph graph, double probability, RandomStream random) {
    BitSet active = new BitSet(graph.nodes());
    for (int v = 0; v < graph.nodes(); v++) {
      if (random.nextDouble() < probability) {
        active.set(v);
      }
    }
    return active;
  }
}
