package endemic.network;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.support.Caveat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * How to make one size of a network, and what to expect of it before it is made.
 *
 * @param size as in {@link NetworkId}
 * @param description for the log, such as "power-law, γ = 2.8, N = 1,000,000"
 * @param nodes expected, for the memory estimate
 * @param edges expected, for the memory estimate
 * @param graphBytes the memory of the finished graph, with any weights and factors
 * @param peakBytes the memory in use at the height of building, the graph included
 * @param file that it is read from, unless it is generated
 */
public record NetworkSpec(
    int size,
    String description,
    long nodes,
    long edges,
    long graphBytes,
    long peakBytes,
    Function<RandomStream, Graph> builder,
    Optional<FileNetwork> file) {

  /** The warnings about the input. */
  public List<Caveat> caveats() {
    return file.map(FileNetwork::caveats).orElse(List.of());
  }

  NetworkSpec withPeakBytes(long bytes) {
    return new NetworkSpec(size, description, nodes, edges, graphBytes, bytes, builder, file);
  }

  /** The specification of a network that goes through a {@code GraphBuilder}. */
  public static NetworkSpec viaBuilder(
      int size, String description, long nodes, long edges, Function<RandomStream, Graph> builder) {
    long peak = 16 * nodes + 24 * edges;
    return new NetworkSpec(
        size,
        description,
        nodes,
        edges,
        Graph.bytes(nodes, edges),
        peak,
        builder,
        Optional.empty());
  }
}
