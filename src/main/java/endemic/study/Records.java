package endemic.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The accepted records of one network's tasks, which are in the order in which they were first
 * ordered. Immutable.
 */
public final class Records {
  public static final Records NONE = new Records(Map.of());

  private final Map<Task, List<double[]>> byTask;

  /** Takes over a map in which no list is empty. */
  public Records(Map<Task, List<double[]>> byTask) {
    this.byTask = byTask;
  }

  public Stream<Task> tasks() {
    return byTask.keySet().stream();
  }

  public Stream<Task> tasks(String kind) {
    return tasks().filter(task -> task.kind().equals(kind));
  }

  /** All of a task, from its first; none if it has not been ordered. */
  public List<double[]> of(Task task) {
    return byTask.getOrDefault(task, List.of());
  }

  /** As many as there are of those that an order asks for. */
  public List<double[]> of(Order order) {
    List<double[]> all = of(order.task());
    return all.subList(0, Math.min(all.size(), order.records()));
  }

  /** The record of a task that yields one. */
  public Optional<double[]> first(Task task) {
    return of(task).stream().findFirst();
  }

  public boolean fulfil(Order order) {
    return of(order.task()).size() >= order.records();
  }
}
