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

  /**
   * Refuses a size past the limits in the name of a key. Doubles hold any size without overflow.
   */
  static NetworkSize of(Settings settings, String key, double nodes, double edges) {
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
    return new NetworkSize(Math.round(nodes), Math.round(edges));
  }

  private static String show(double count) {
    return count < 1e15 ? Formats.count(Math.round(count)) : "over 10^15";
  }

  /** The specification of a network that is written straight into the graph's arrays. */
  NetworkSpec inPlace(int size, String name, Function<RandomStream, Graph> builder) {
    return new NetworkSpec(size, describe(name), nodes, edges, Graph.bytes(nodes, edges), builder);
  }

  NetworkSpec viaBuilder(int size, String name, Function<RandomStream, Graph> builder) {
    return viaBuilder(size, name, 0, builder);
  }

  /**
   * The specification of a generator that holds memory of its own beside a {@code GraphBuilder}.
   */
  NetworkSpec viaBuilder(
      int size, String name, long ownBytes, Function<RandomStream, Graph> builder) {
    NetworkSpec plain = NetworkSpec.viaBuilder(size, describe(name), nodes, edges, builder);
    return new NetworkSpec(
        size, plain.description(), nodes, edges, plain.peakBytes() + ownBytes, builder);
  }

  private String describe(String name) {
    return name + ", N = " + Formats.count(nodes);
  }
}
