package endemic.network;

import endemic.graph.Graph;
import endemic.random.RandomStream;

/** One network of an experiment, not yet built. Building it twice gives equal graphs. */
public record NetworkPlan(NetworkId id, NetworkSpec spec, long seed) {
  public Graph build() {
    return spec.builder().apply(RandomStream.of(seed, id.streamName()));
  }
}
