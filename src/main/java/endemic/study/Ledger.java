package endemic.study;

import endemic.network.NetworkId;
import endemic.support.SwapFile;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Every task of a run, with its records and how many of them count: all that a checkpoint has to
 * hold. One thread owns it.
 *
 * <p>A round's records are accepted together, when the last of its orders is fulfilled. So what an
 * analysis sees never depends on the workers, or on when the run was killed.
 */
public final class Ledger {
  /**
   * A task with its work, and its place in the rounds.
   *
   * @param accepted the records that estimates see
   * @param ordered more than those while the task belongs to an open round
   */
  public record Entry(TaskProgress progress, int accepted, int ordered) {
    private static final Entry NONE = new Entry(TaskProgress.NONE, 0, 0);

    /** Of a task whose records all count. */
    public static Entry complete(TaskProgress progress) {
      return new Entry(progress, progress.recordCount(), 0);
    }

    public Entry with(TaskProgress other) {
      return new Entry(other, accepted, ordered);
    }

    /** Taken out of the open round. Its further records wait until they are ordered again. */
    public Entry withdrawn() {
      return new Entry(progress, accepted, 0);
    }
  }

  private final Map<NetworkId, Map<Task, Entry>> networks = new LinkedHashMap<>();
  private final SwapFile swap = new SwapFile();

  public Ledger() {}

  public Ledger(Map<Task, Entry> tasks) {
    tasks.forEach((task, entry) -> on(task.network()).put(task, entry));
  }

  private Map<Task, Entry> on(NetworkId network) {
    return networks.computeIfAbsent(network, unused -> new LinkedHashMap<>());
  }

  public Entry entry(Task task) {
    return on(task.network()).getOrDefault(task, Entry.NONE);
  }

  private void update(Task task, UnaryOperator<Entry> change) {
    on(task.network()).put(task, change.apply(entry(task)));
  }

  public TaskProgress of(Task task) {
    return entry(task).progress;
  }

  public void put(Task task, TaskProgress progress) {
    update(task, entry -> entry.with(progress));
  }

  /** Opens a round. */
  public void order(Round round) {
    for (Order order : round.orders()) {
      update(order.task(), entry -> new Entry(entry.progress, entry.accepted, order.records()));
    }
  }

  /** The orders of a network's open round, if it has one. */
  public List<Order> openRound(NetworkId network) {
    return on(network).entrySet().stream()
        .filter(task -> task.getValue().ordered > task.getValue().accepted)
        .map(task -> new Order(task.getKey(), task.getValue().ordered))
        .toList();
  }

  /** Lets the records of a fulfilled order count. */
  public void accept(Order order) {
    update(
        order.task(),
        entry ->
            new Entry(entry.progress, Math.max(entry.accepted, order.records()), entry.ordered));
  }

  public Records records(NetworkId network) {
    Map<Task, List<double[]>> records = new LinkedHashMap<>();
    on(network)
        .forEach(
            (task, entry) -> {
              if (entry.accepted > 0) {
                records.put(task, entry.progress.records().subList(0, entry.accepted));
              }
            });
    return new Records(records);
  }

  /** The profile of a network, once it has been made. */
  public Optional<NetworkProfile> profile(NetworkId network) {
    return of(NetworkProfile.task(network)).records().stream()
        .findFirst()
        .map(record -> NetworkProfile.fromRecord(network, record));
  }

  /** Frees the memory of a finished network of a sweep. Its tasks can be read as before. */
  public void swapOut(NetworkId network) {
    if (network.isSwept()) {
      on(network).replaceAll((task, entry) -> entry.with(entry.progress.swappedTo(swap)));
    }
  }

  /** Of all tasks, in the study's unit. */
  public long work() {
    return snapshot().values().stream().mapToLong(entry -> entry.progress.work()).sum();
  }

  /** A copy that other threads may read. */
  public Map<Task, Entry> snapshot() {
    Map<Task, Entry> all = new LinkedHashMap<>();
    networks.values().forEach(all::putAll);
    return Collections.unmodifiableMap(all);
  }
}
