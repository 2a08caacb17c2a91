package endemic.runtime;

import endemic.network.NetworkPlan;
import endemic.study.Ledger;
import endemic.study.Order;
import endemic.study.Progress;
import endemic.study.Round;
import endemic.study.Task;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A network that is being worked on: its current round, and the orders that wait for a worker. */
final class OpenNetwork {
  final NetworkPlan plan;
  final Deque<Order> waiting = new ArrayDeque<>();

  /** The unfulfilled orders of the round. */
  private final Map<Task, Order> awaited = new HashMap<>();

  /** The tasks that are waiting or running, those ordered ahead included. */
  private final Set<Task> underWay = new HashSet<>();

  private Round round = Round.END;
  private int opened;
  private double progressBefore;

  OpenNetwork(NetworkPlan plan) {
    this.plan = plan;
  }

  void begin(Round next, Ledger ledger) {
    progressBefore = round.isEnd() ? 0 : Math.min(round.progress(), next.progress());
    round = next;
    List<Order> open = ledger.open(next);
    opened = open.size();
    open.forEach(order -> awaited.put(order.task(), order));
    Stream.concat(next.ahead().stream(), open.stream())
        .filter(order -> !ledger.of(order.task()).fulfils(order))
        .forEach(this::enqueue);
  }

  private void enqueue(Order order) {
    if (underWay.add(order.task())) {
      waiting.add(order);
    }
  }

  /** Notes that a worker has finished with a task, and tells whether that completes the round. */
  boolean finish(Task task, Progress progress) {
    underWay.remove(task);
    Order order = awaited.get(task);
    if (order != null && !progress.fulfils(order)) {
      enqueue(order); // it ran ahead, for fewer records than are wanted now
      return false;
    }
    return awaited.remove(task) != null && awaited.isEmpty();
  }

  boolean isComplete() {
    return awaited.isEmpty();
  }

  Round round() {
    return round;
  }

  /** The share of the network's work that is done, given the running orders' shares in total. */
  double progress(double running) {
    double ofRound = opened == 0 ? 1 : Math.min(1, (opened - awaited.size() + running) / opened);
    return progressBefore + (round.progress() - progressBefore) * ofRound;
  }
}
