package endemic.runtime.schedule;

import endemic.network.NetworkPlan;
import endemic.study.Ledger;
import endemic.study.Order;
import endemic.study.Round;
import endemic.study.Task;
import endemic.study.TaskProgress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A network that is being worked on: its current round, and the orders that wait for a worker. */
public final class OpenNetwork {
  final NetworkPlan plan;
  final Deque<Order> waiting = new ArrayDeque<>();

  /** The unfulfilled orders of the round. */
  private final Map<Task, Order> awaited = new HashMap<>();

  /** The tasks that are waiting or running, those ordered ahead included. */
  private final Set<Task> underWay = new HashSet<>();

  private Round round = Round.END;
  private int opened;
  private double progressBefore;

  /** The share of the round that the ledger held at its beginning, as it does after a resume. */
  private double headStart;

  public OpenNetwork(NetworkPlan plan) {
    this.plan = plan;
  }

  public void begin(Round next, Ledger ledger) {
    progressBefore = round.isEnd() ? 0 : Math.min(round.progress(), next.progress());
    ledger.order(next);
    round = next;
    headStart = headStart(ledger);
    List<Order> open =
        next.orders().stream().filter(order -> !ledger.of(order.task()).fulfils(order)).toList();
    opened = open.size();
    open.forEach(order -> awaited.put(order.task(), order));
    Stream.concat(next.ahead().stream(), open.stream())
        .filter(order -> !ledger.of(order.task()).fulfils(order))
        .forEach(this::enqueue);
  }

  private double headStart(Ledger ledger) {
    double wanted = 0;
    double held = 0;
    for (Order order : round.orders()) {
      int before = ledger.entry(order.task()).accepted();
      if (order.records() > before) {
        int records = ledger.of(order.task()).recordCount();
        wanted++;
        held += Math.min(1, (double) (records - before) / (order.records() - before));
      }
    }
    return wanted == 0 ? 0 : held / wanted;
  }

  /** The orders that wait for a worker and have nothing in the ledger yet. */
  long unstarted(Ledger ledger) {
    return waiting.stream().filter(order -> ledger.of(order.task()).state().length == 0).count();
  }

  private void enqueue(Order order) {
    if (underWay.add(order.task())) {
      waiting.add(order);
    }
  }

  /** Notes that a worker has finished with a task, and tells whether that completes the round. */
  boolean finish(Task task, TaskProgress progress) {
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
  public double progress(double running) {
    double ofRest = opened == 0 ? 1 : Math.min(1, (opened - awaited.size() + running) / opened);
    double ofRound = headStart + (1 - headStart) * ofRest;
    return progressBefore + (round.progress() - progressBefore) * ofRound;
  }
}
