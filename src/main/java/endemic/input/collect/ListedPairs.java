package endemic.input.collect;

import endemic.graph.EdgeKind;
import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.input.problem.Problem;
import endemic.support.Formats;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.function.IntFunction;

/** The listed edges of a network without layers and times, each in the order of its ends. */
final class ListedPairs {
  /** About so many pairs are searched for their reverses. */
  private static final int PAIRS_SEEN = 1 << 16;

  private final IntArrayList ends = new IntArrayList();

  /** The weights, up to the last that is not 1. */
  private final FloatArrayList weights = new FloatArrayList();

  private final BitSet bothWays = new BitSet();
  private long repeats;

  void add(int u, int v, Direction direction, float weight) {
    if (ends.size() >= 2 * Graph.MAX_EDGES) {
      throw new Problem("lists more than the limit of " + Formats.count(Graph.MAX_EDGES, "edge"));
    }
    if (direction == Direction.BOTH_WAYS) {
      bothWays.set(ends.size() / 2);
    }
    if (weight != 1) {
      fillWeights();
      weights.add(weight);
    }
    ends.add(u);
    ends.add(v);
  }

  private void fillWeights() {
    while (weights.size() < ends.size() / 2) {
      weights.add(1);
    }
  }

  /** Whether some pairs are listed in both orders and others in one. */
  boolean mixMutualAndOneWay() {
    // A pair is sampled by its hash, so that both of its orders are seen or neither is.
    long mask = Integer.highestOneBit(1 + ends.size() / PAIRS_SEEN) - 1L;
    Long2IntOpenHashMap orders = new Long2IntOpenHashMap();
    for (int i = 0; i < ends.size(); i += 2) {
      int u = ends.getInt(i);
      int v = ends.getInt(i + 1);
      long pair = Directions.hash(u, v);
      if ((pair & mask) == 0) {
        orders.put(pair, orders.get(pair) | (u < v ? 1 : 2));
      }
    }
    long mutual = orders.values().intStream().filter(both -> both == 3).count();
    return mutual > 0 && mutual < orders.size();
  }

  /** A graph with weights comes as arcs, since {@link ReversedEdges} needs the two orders apart. */
  Graph build(int nodes, IntFunction<String> labels, EdgeKind kind) {
    if (kind.directed()) {
      bothWays.stream().forEach(this::addReverse);
    }
    if (kind.weighted()) {
      fillWeights();
    }
    EdgeKind asListed = EdgeKind.of(kind.weighted(), kind != EdgeKind.PLAIN);
    GraphBuilder builder = new GraphBuilder(asListed, ends, weights);
    Graph graph = builder.build(nodes, labels);
    repeats = builder.repeats();
    return graph;
  }

  private void addReverse(int edge) {
    float weight = edge < weights.size() ? weights.getFloat(edge) : 1;
    add(ends.getInt(2 * edge + 1), ends.getInt(2 * edge), Direction.ONE_WAY, weight);
  }

  /** The edges that {@link #build} merged into others. */
  long repeats() {
    return repeats;
  }
}
