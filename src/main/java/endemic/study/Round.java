package endemic.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Orders that can run side by side, for different tasks. They are handed out in this order, so the
 * longest should come first.
 *
 * @param ahead orders that start first, and are not waited for unless they are among the {@code
 *     orders} too. They come back as soon as they are done, for the findings alone: no other order
 *     may depend on when they do.
 * @param progress the estimated share of the network's whole work that is done once this round is
 * @param stage what the round is for, in a few words for the log; may be empty
 */
public record Round(List<Order> orders, List<Order> ahead, double progress, String stage) {
  /** Ends an analysis. */
  public static final Round END = new Round(List.of(), 1);

  public Round(List<Order> orders, double progress) {
    this(orders, List.of(), progress, "");
  }

  public Round named(String name) {
    return new Round(orders, ahead, progress, name);
  }

  /** One record of each task. */
  public static Round of(Stream<Task> tasks, double progress) {
    return new Round(tasks.map(task -> new Order(task, 1)).toList(), progress);
  }

  /** Rounds that run side by side. Of two orders for one task the larger counts. */
  public static Round together(List<Round> rounds) {
    Map<Task, Order> orders = new LinkedHashMap<>();
    for (Round round : rounds) {
      round.orders.forEach(
          order -> orders.merge(order.task(), order, (a, b) -> a.records() < b.records() ? b : a));
    }
    return new Round(
        List.copyOf(orders.values()),
        rounds.stream().mapToDouble(Round::progress).average().orElse(1));
  }

  /** Without the orders that some records fulfil. */
  public Round beyond(Records records) {
    return new Round(
        orders.stream().filter(order -> !records.fulfil(order)).toList(),
        ahead.stream().filter(order -> !records.fulfil(order)).toList(),
        progress,
        stage);
  }

  /** As one of a stage that makes up the whole work from one share to another. */
  public Round within(double from, double to) {
    return new Round(orders, ahead, from + (to - from) * progress, stage);
  }

  /** This round, or if it is the end of its stage, the round of the next stage. */
  public Round then(Supplier<Round> nextStage) {
    return isEnd() ? nextStage.get() : this;
  }

  public boolean isEnd() {
    return orders.isEmpty();
  }
}
