package endemic.runtime.resources;

import endemic.graph.Graph;
import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import endemic.study.NetworkProfile;
import endemic.support.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The graphs that this machine's workers share. The first to need one builds it; the others wait.
 */
public final class SharedGraphs {
  /** The cause of a failure when a graph has not the fingerprint of its profile. */
  public static final class Mismatch extends Exception {}

  private final Map<NetworkId, NetworkPlan> plans = new HashMap<>();
  private final Map<NetworkId, Slot> slots = new ConcurrentHashMap<>();

  public SharedGraphs(List<NetworkPlan> networks) {
    networks.forEach(plan -> plans.put(plan.id(), plan));
  }

  /** The graph, which must have the fingerprint of its profile if one has been made. */
  public Graph get(NetworkId network, Optional<NetworkProfile> profile) {
    NetworkPlan plan = Objects.requireNonNull(plans.get(network));
    return slots.computeIfAbsent(network, unused -> new Slot()).get(plan, profile);
  }

  public void remove(NetworkId network) {
    slots.remove(network);
  }

  private static final class Slot {
    private @Nullable Graph graph;

    synchronized Graph get(NetworkPlan plan, Optional<NetworkProfile> profile) {
      if (graph == null) {
        Graph built = plan.build();
        if (profile.isPresent() && profile.get().fingerprint() != built.fingerprint()) {
          throw new InputException(
              "the network ("
                  + plan.spec().description()
                  + ") is not the one that this run was started on;"
                  + " resume with the version of endemic that started it, or choose another --out",
              new Mismatch());
        }
        graph = built;
      }
      return graph;
    }
  }
}
