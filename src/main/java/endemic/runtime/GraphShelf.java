package endemic.runtime;

import endemic.graph.Graph;
import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import endemic.study.Survey;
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
final class GraphShelf {
  /** The cause of a failure when a graph has not the fingerprint of its survey. */
  static final class Mismatch extends Exception {}

  private final Map<NetworkId, NetworkPlan> plans = new HashMap<>();
  private final Map<NetworkId, Slot> slots = new ConcurrentHashMap<>();

  GraphShelf(List<NetworkPlan> networks) {
    networks.forEach(plan -> plans.put(plan.id(), plan));
  }

  /** The graph, which must have the fingerprint of its survey if one has been made. */
  Graph get(NetworkId network, Optional<Survey> survey) {
    NetworkPlan plan = Objects.requireNonNull(plans.get(network));
    return slots.computeIfAbsent(network, unused -> new Slot()).get(plan, survey);
  }

  void remove(NetworkId network) {
    slots.remove(network);
  }

  private static final class Slot {
    private @Nullable Graph graph;

    synchronized Graph get(NetworkPlan plan, Optional<Survey> survey) {
      if (graph == null) {
        Graph built = plan.build();
        if (survey.isPresent() && survey.get().fingerprint() != built.fingerprint()) {
          throw new InputException(
              "the network ("
                  + plan.blueprint().description()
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
