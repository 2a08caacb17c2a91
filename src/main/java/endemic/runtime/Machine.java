package endemic.runtime;

import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import endemic.study.Experiment;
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
final class Machine {
  /** The name of the supervisor's own machine. */
  static final String HOME = "coordinator";

  /** Passes a command to the worker of this index. */
  interface Post {
    void tell(int worker, Worker.Command command);
  }

  /** One worker, and the network that it last worked on. */
  final class Hand {
    private final int index;
    private @Nullable NetworkId held;

    private Hand(int index) {
      this.index = index;
    }

    Machine machine() {
      return Machine.this;
    }

    void tell(Worker.Command command) {
      post.tell(index, command);
    }
  }

  final String name;
  private final Post post;
  private final Room room;
  private final List<Hand> hands;
  private final Deque<Hand> idle;
  private final Map<NetworkId, Set<Hand>> users = new HashMap<>();

  Machine(String name, Experiment<?> experiment, Resources resources, Post post) {
    this.name = name;
    this.post = post;
    room = new Room(experiment, resources);
    hands = IntStream.range(0, resources.workers()).mapToObj(Hand::new).toList();
    idle = new ArrayDeque<>(hands);
  }

  int size() {
    return hands.size();
  }

  boolean hasIdle() {
    return !idle.isEmpty();
  }

  /**
   * The network for the next idle worker, of those that fit: its last one, else one that is built
   * here, else the first.
   */
  Optional<NetworkPlan> choose(List<NetworkPlan> waiting) {
    if (!hasIdle()) {
      return Optional.empty();
    }
    NetworkId last = idle.getFirst().held;
    Stream<Predicate<NetworkId>> preferences =
        Stream.of(id -> id.equals(last), room::holds, id -> true);
    return preferences
        .flatMap(
            preferred ->
                waiting.stream()
                    .filter(plan -> preferred.test(plan.id()) && room.admits(plan))
                    .limit(1))
        .findFirst();
  }

  /** Takes an idle worker for a task on this network. */
  Hand engage(NetworkPlan plan) {
    Hand hand = idle.removeFirst();
    hand.held = plan.id();
    users.computeIfAbsent(plan.id(), unused -> new HashSet<>()).add(hand);
    room.begin(plan);
    return hand;
  }

  void release(Hand hand, NetworkPlan plan) {
    room.end(plan);
    idle.addFirst(hand);
  }

  void forget(NetworkId network) {
    users.getOrDefault(network, Set.of()).forEach(hand -> hand.tell(new Worker.Forget(network)));
    users.remove(network);
    room.forget(network);
  }
}
