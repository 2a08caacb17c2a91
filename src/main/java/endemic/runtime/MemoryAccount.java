package endemic.runtime;

import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import endemic.runtime.resources.Resources;
import endemic.study.Workload;
import java.util.HashMap;
import java.util.Map;

/**
 * The memory of one machine as the supervisor books it. A network stays until it is finished, so
 * none is built twice on one machine, and a further one comes in only if it takes no worker's room.
 */
final class MemoryAccount {
  private final Workload workload;
  private final Resources resources;
  private final Map<NetworkId, NetworkPlan> held = new HashMap<>();
  private long networkBytes;
  private long taskBytes;

  MemoryAccount(Workload workload, Resources resources) {
    this.workload = workload;
    this.resources = resources;
  }

  boolean holds(NetworkId network) {
    return held.containsKey(network);
  }

  /** Whether one more task on this network fits. */
  boolean admits(NetworkPlan plan) {
    long task = resources.taskBytes(workload, plan);
    long added = holds(plan.id()) ? 0 : Resources.networkBytes(workload, plan);
    long free = resources.memory() - networkBytes - added;
    return taskBytes + task <= free
        && (holds(plan.id()) || held.isEmpty() || resources.workers() * largestTask(task) <= free);
  }

  private long largestTask(long least) {
    return held.values().stream()
        .mapToLong(plan -> resources.taskBytes(workload, plan))
        .reduce(least, Math::max);
  }

  void begin(NetworkPlan plan) {
    if (held.put(plan.id(), plan) == null) {
      networkBytes += Resources.networkBytes(workload, plan);
    }
    taskBytes += resources.taskBytes(workload, plan);
  }

  void end(NetworkPlan plan) {
    taskBytes -= resources.taskBytes(workload, plan);
  }

  void forget(NetworkId network) {
    NetworkPlan plan = held.remove(network);
    if (plan != null) {
      networkBytes -= Resources.networkBytes(workload, plan);
    }
  }
}
