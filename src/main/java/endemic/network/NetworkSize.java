package endemic.network;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import endemic.support.Formats;
import java.util.function.Function;
import java.util.stream.Stream;

/** The expected size of a generated network, known to be within the limits of a graph. */
record NetworkSize(long nodes, long edges) {
  /** The values of {@code network.nodes}. */
  static Stream<Integer> series(Settings settings) {
    return Networks.series(settings, "network.nodes", 1, Graph.MAX_NODES);
  }

  /** A size that a key sets. Doubles hold any size without overflow. */
  static NetworkSize of(Settings settings, String key, double nodes, double edges) {
    requireWithinLimits(settings, key, nodes, edges);
    return new NetworkSize(Math.round(nodes), Math.round(edges));
  }

  static void requireWithinLimits(Settings settings, String key, double nodes, double edges) {
    if (!(nodes <= Graph.MAX_NODES && edges <= Graph.MAX_EDGES)) {
      throw settings.invalid(
          key,
          "gives %s nodes and %s edges, and the limits are %s and %s; make it smaller"
              .formatted(
                  show(nodes),
                  show(edges),
                  Formats.count(Graph.MAX_NODES),
                  Formats.count(Graph.MAX_EDGES)));
    }
  }

  private static String show(double count) {
    return count < 1e15 ? Formats.count(Math.round(count)) : "over 10^15";
  }

  /** The specification of a network that is written straight into the graph's arrays. */
  NetworkSpec inPlace(int size, String name, Function<RandomStream, Graph> builder) {
    return viaBuilder(size, name, builder).withPeakBytes(Graph.bytes(nodes, edges));
  }

  NetworkSpec viaBuilder(int size, String name, Function<RandomStream, Graph> builder) {
    return NetworkSpec.viaBuilder(
        size, name + ", N = " + Formats.count(nodes), nodes, edges, builder);
  }

  /**
   * The specification of a generator that holds memory of its own beside a {@code GraphBuilder}.
   */
  NetworkSpec viaBuilder(
      int size, String name, long ownBytes, Function<RandomStream, Graph> builder) {
    NetworkSpec plain = viaBuilder(size, name, builder);
    return plain.withPeakBytes(plain.peakBytes() + ownBytes);
  }
}
