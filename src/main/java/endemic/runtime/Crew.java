package endemic.runtime;

import akka.actor.typed.ActorRef;
import endemic.network.NetworkId;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The supervisor's workers: who is idle, who has which assignment, and what they have done. */
final class Crew {
  /** One worker. */
  static final class Hand {
    final ActorRef<Worker.Command> ref;
    @Nullable NetworkId held;

    private Hand(ActorRef<Worker.Command> ref) {
      this.ref = ref;
    }
  }

  /** An assignment under way. */
  static final class Duty {
    final Hand hand;
    final Assignment assignment;
    private int records;

    private Duty(Hand hand, Assignment assignment) {
      this.hand = hand;
      this.assignment = assignment;
      records = assignment.from().records().size();
    }

    private double share() {
      int from = assignment.from().records().size();
      return (double) (records - from) / (assignment.order().records() - from);
    }
  }

  private final Deque<Hand> idle = new ArrayDeque<>();
  private final Map<Long, Duty> duties = new LinkedHashMap<>();
  private final Map<NetworkId, Set<Hand>> users = new HashMap<>();
  private long work;
  private long workingNanos;
  private long busyNanos;

  void add(ActorRef<Worker.Command> worker) {
    idle.add(new Hand(worker));
  }

  int size() {
    return idle.size() + duties.size();
  }

  boolean hasIdle() {
    return !idle.isEmpty();
  }

  /** Starts idle workers on the schedule's orders, for as long as there are both. */
  void employ(Schedule schedule) {
    while (hasIdle()) {
      Hand hand = idle.getFirst();
      Optional<Assignment> next = schedule.next(hand.held);
      if (next.isEmpty()) {
        return;
      }
      NetworkId network = next.get().task().network();
      hand.held = network;
      users.computeIfAbsent(network, unused -> new HashSet<>()).add(hand);
      duties.put(next.get().number(), new Duty(idle.removeFirst(), next.get()));
      hand.ref.tell(new Worker.Start(next.get()));
    }
  }

  /** The assignment of this number, unless it has ended. */
  Optional<Duty> duty(long number) {
    return Optional.ofNullable(duties.get(number));
  }

  void release(Duty duty) {
    duties.remove(duty.assignment.number());
    idle.addFirst(duty.hand);
  }

  /** Asks all busy workers for their progress, and returns the numbers of their assignments. */
  Set<Long> askToSave(boolean halt) {
    duties.values().forEach(duty -> duty.hand.ref.tell(new Worker.Save(halt)));
    return new HashSet<>(duties.keySet());
  }

  void forget(NetworkId network) {
    users
        .getOrDefault(network, Set.of())
        .forEach(hand -> hand.ref.tell(new Worker.Forget(network)));
    users.remove(network);
  }

  void count(Duty duty, Worker.Worked worked) {
    duty.records = worked.records();
    work += worked.work();
    busyNanos += worked.nanos();
    workingNanos += worked.work() > 0 ? worked.nanos() : 0;
  }

  /** For each network, the shares done of its running orders, summed. */
  Map<NetworkId, Double> runningShares() {
    return duties.values().stream()
        .collect(
            Collectors.groupingBy(
                duty -> duty.assignment.task().network(), Collectors.summingDouble(Duty::share)));
  }

  Effort effort() {
    return new Effort(size(), work, Duration.ofNanos(workingNanos), Duration.ofNanos(busyNanos));
  }
}
