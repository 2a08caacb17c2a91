package endemic.runtime;

import endemic.study.Order;
import endemic.study.Progress;
import endemic.study.Survey;
import endemic.study.Task;
import java.util.Optional;

/**
 * An order in the hands of a worker.
 *
 * @param number differs each time an order is handed out, so that a late report can be told apart
 * @param from where the task stands
 * @param survey empty for the task that makes it
 */
record Assignment(long number, Order order, Progress from, Optional<Survey> survey) {
  Assignment with(Optional<Survey> other) {
    return new Assignment(number, order, from, other);
  }

  Task task() {
    return order.task();
  }
}
