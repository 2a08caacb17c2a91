package endemic.runtime;

import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import endemic.runtime.resources.Resources;
import endemic.study.Workload;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The workers of one process and their memory. Once it has joined, the supervisor owns it. */
public final class Machine {
  /** The name of the supervisor's own machine. */
  public static final String HOME = "coordinator";

  /** Passes a command to the worker of this index. */
  public interface Delivery {
    void tell(int worker, Worker.Command command);
  }

  /** One worker, and the network that it last worked on. */
  public final class Slot {
    private final int index;
    private @Nullable NetworkId held;

    private Slot(int index) {
      this.index = index;
    }

    Machine machine() {
      return Machine.this;
    }

    void tell(Worker.Command command) {
      delivery.tell(index, command);
    }
  }

  final String name;
  private final Delivery delivery;
  private final MemoryAccount account;
  private final List<Slot> slots;
  private final Deque<Slot> idle;
  private final Map<NetworkId, Set<Slot>> users = new HashMap<>();

  public Machine(String name, Workload workload, Resources resources, Delivery delivery) {
    this.name = name;
    this.delivery = delivery;
    account = new MemoryAccount(workload, resources);
    slots = IntStream.range(0, resources.workers()).mapToObj(Slot::new).toList();
    idle = new ArrayDeque<>(slots);
  }

  int size() {
    return slots.size();
  }

  boolean hasIdle() {
    return !idle.isEmpty();
  }

  /**
   * The network for the next idle worker, of those that fit: its last one, else one that is built
   * here, else the first.
   */
  public Optional<NetworkPlan> choose(List<NetworkPlan> waiting) {
    if (!hasIdle()) {
      return Optional.empty();
    }
    NetworkId last = idle.getFirst().held;
    Stream<Predicate<NetworkId>> preferences =
        Stream.of(id -> id.equals(last), account::holds, id -> true);
    return preferences
        .flatMap(
            preferred ->
                waiting.stream()
                    .filter(plan -> preferred.test(plan.id()) && account.admits(plan))
                    .limit(1))
        .findFirst();
  }

  /** Takes an idle worker for a task on this network. */
  public Slot engage(NetworkPlan plan) {
    Slot slot = idle.removeFirst();
    slot.held = plan.id();
    users.computeIfAbsent(plan.id(), unused -> new HashSet<>()).add(slot);
    account.begin(plan);
    return slot;
  }

  public void release(Slot slot, NetworkPlan plan) {
    account.end(plan);
    idle.addFirst(slot);
  }

  public void forget(NetworkId network) {
    users.getOrDefault(network, Set.of()).forEach(slot -> slot.tell(new Worker.Forget(network)));
    users.remove(network);
    account.forget(network);
  }
}
