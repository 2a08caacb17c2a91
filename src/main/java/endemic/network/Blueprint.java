package endemic.network;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import java.util.function.Function;

/**
 * How to make one size of a network, and what to expect of it before it is made.
 *
 * @param size as in {@link NetworkId}
 * @param description for the log, such as "power-law, γ = 2.8, N = 1,000,000"
 * @param nodes expected, for the memory estimate
 * @param edges expected, for the memory estimate
 * @param peakBytes the memory in use at the height of building, the graph included
 */
public record Blueprint(
    int size,
    String description,
    long nodes,
    long edges,
    long peakBytes,
    Function<RandomStream, Graph> builder) {

  /** The blueprint of a network that goes through a {@code GraphBuilder}. */
  public static Blueprint viaBuilder(
      int size, String description, long nodes, long edges, Function<RandomStream, Graph> builder) {
    return new Blueprint(size, description, nodes, edges, 16 * nodes + 24 * edges, builder);
  }
}
