package endemic.study;

import java.util.List;

/**
 * Orders that can run side by side, for different tasks. They are handed out in this order, so the
 * longest should come first.
 *
 * @param progress the estimated share of the network's whole work that is done once this round is
 */
public record Round(List<Order> orders, double progress) {
  /** Ends an analysis. */
  public static final Round END = new Round(List.of(), 1);

  public boolean isEnd() {
    return orders.isEmpty();
  }
}
