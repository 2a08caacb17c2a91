package endemic.runtime.schedule;

import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Task;
import endemic.study.TaskProgress;
import java.util.Optional;

/**
 * An order in the hands of a worker.
 *
 * @param number differs each time an order is handed out, so that a late report can be told apart
 * @param from where the task stands
 * @param profile empty for the task that makes it
 */
public record Assignment(
    long number, Order order, TaskProgress from, Optional<NetworkProfile> profile) {
  public Assignment with(Optional<NetworkProfile> other) {
    return new Assignment(number, order, from, other);
  }

  public Task task() {
    return order.task();
  }
}
