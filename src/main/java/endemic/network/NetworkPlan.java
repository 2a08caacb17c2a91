package endemic.network;

import endemic.graph.Graph;
import endemic.random.RandomStream;

/** One network of an experiment, not yet built. Building it twice gives equal graphs. */
public record NetworkPlan(NetworkId id, Blueprint blueprint, long seed) {
  public Graph build() {
    return blueprint.builder().apply(RandomStream.of(seed, id.streamName()));
  }
}
