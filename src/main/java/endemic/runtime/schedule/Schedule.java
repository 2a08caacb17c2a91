package endemic.runtime.schedule;

import endemic.network.NetworkId;
import endemic.network.NetworkPlan;
import endemic.study.Ledger;
import endemic.study.LedgerSize;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Round;
import endemic.study.Task;
import endemic.study.Workload;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which networks are open and which order comes next. It holds the ledger and all of the
 * supervisor's bookkeeping of work, and knows no actors.
 */
public final class Schedule {
  private final Ledger ledger;
  private final Deque<NetworkPlan> unopened;
  private final Map<NetworkId, OpenNetwork> open = new LinkedHashMap<>();
  private final Map<NetworkId, NetworkProfile> profiles = new HashMap<>();
  private final double totalWeight;
  private double closedWeight;
  private long assignments;

  public Schedule(Workload workload, Ledger ledger) {
    this.ledger = ledger;
    unopened = new ArrayDeque<>(workload.networks());
    totalWeight = unopened.stream().mapToDouble(Schedule::weight).sum();
  }

  public Ledger ledger() {
    return ledger;
  }

  public boolean isFinished() {
    return unopened.isEmpty() && open.isEmpty();
  }

  /** Opens the next network unless so many are open; its first round is its profile. */
  public Optional<NetworkId> openAnother(int mostOpen) {
    NetworkPlan plan = unopened.peek();
    if (plan == null || open.size() >= mostOpen) {
      return Optional.empty();
    }
    OpenNetwork network = new OpenNetwork(plan);
    open.put(unopened.remove().id(), network);
    network.begin(new Round(List.of(new Order(NetworkProfile.task(plan.id()), 1)), 0), ledger);
    return Optional.of(plan.id());
  }

  public void begin(NetworkId network, Round round) {
    network(network).begin(round, ledger);
  }

  public void close(NetworkId network) {
    closedWeight += weight(network(network).plan);
    open.remove(network);
    profiles.remove(network);
    ledger.swapOut(network);
  }

  public boolean isRoundComplete(NetworkId network) {
    return network(network).isComplete();
  }

  /** Lets the records of a complete round count. */
  public void acceptRound(NetworkId network) {
    network(network).round().orders().forEach(ledger::accept);
    acceptAhead(network);
  }

  /** Does so for the orders ahead that are done, and tells whether any of them is new. */
  public boolean acceptAhead(NetworkId id) {
    OpenNetwork network = open.get(id);
    List<Order> done =
        (network == null ? Round.END : network.round())
            .ahead().stream()
                .filter(order -> ledger.of(order.task()).fulfils(order))
                .filter(order -> ledger.entry(order.task()).accepted() < order.records())
                .toList();
    done.forEach(ledger::accept);
    return !done.isEmpty();
  }

  public Optional<NetworkProfile> profile(NetworkId network) {
    if (!profiles.containsKey(network)) {
      ledger.profile(network).ifPresent(profile -> profiles.put(network, profile));
    }
    return Optional.ofNullable(profiles.get(network));
  }

  /** The networks that have orders to give out, the oldest first. */
  public List<NetworkPlan> waiting() {
    return open.values().stream()
        .filter(network -> !network.waiting.isEmpty())
        .map(network -> network.plan)
        .toList();
  }

  /** Gives out the next order of a network that is {@link #waiting}. */
  public Assignment next(NetworkId network) {
    Order order = network(network).waiting.remove();
    return new Assignment(++assignments, order, ledger.of(order.task()), profile(network));
  }

  /** Takes an order back. It goes out first, from its last saved progress. */
  public void takeBack(Order order) {
    OpenNetwork network = open.get(order.task().network());
    if (network != null) {
      network.waiting.addFirst(order);
    }
  }

  /** Notes a fulfilled order, and tells whether it completes its network's round. */
  public boolean finish(Task task) {
    OpenNetwork network = open.get(task.network());
    return network != null && network.finish(task, ledger.of(task));
  }

  /** The estimated share of all work that is done, given each network's running orders' shares. */
  public double progress(Map<NetworkId, Double> running) {
    double done = closedWeight;
    for (OpenNetwork network : open.values()) {
      done += weight(network.plan) * network.progress(running.getOrDefault(network.plan.id(), 0.0));
    }
    return done / totalWeight;
  }

  /** That of the oldest open network. */
  public String stage() {
    return open.values().stream().map(network -> network.round().stage()).findFirst().orElse("");
  }

  /**
   * What the ledger will take at the end, if the tasks and networks to come are like those so far.
   */
  public long expectedLedgerBytes() {
    Set<NetworkId> toCome = unopened.stream().map(NetworkPlan::id).collect(Collectors.toSet());
    LongSummaryStatistics soFar =
        ledger.snapshot().entrySet().stream()
            .filter(task -> !toCome.contains(task.getKey().network()))
            .filter(task -> task.getValue().progress().state().length > 0)
            .mapToLong(task -> LedgerSize.of(task.getKey(), task.getValue().progress()))
            .summaryStatistics();
    long unstarted = open.values().stream().mapToLong(network -> network.unstarted(ledger)).sum();
    double openedShare = 1 - unopened.stream().mapToDouble(Schedule::weight).sum() / totalWeight;
    return (long) (soFar.getAverage() * (double) (soFar.getCount() + unstarted) / openedShare);
  }

  private static double weight(NetworkPlan plan) {
    return 1000.0 + (double) plan.spec().nodes();
  }

  private OpenNetwork network(NetworkId id) {
    return Objects.requireNonNull(open.get(id), "the network is not open");
  }
}
