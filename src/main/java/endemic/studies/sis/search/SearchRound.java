package endemic.studies.sis.search;

import endemic.studies.sis.points.ChainSpec;
import endemic.study.Order;
import endemic.study.Round;
import endemic.support.Formats;
import java.util.List;

/** What the log calls a round of the search. */
final class SearchRound {
  private SearchRound() {}

  /** As in {@code survey, λ 0.25 to 0.354}. */
  private static String named(String name, List<Order> orders) {
    List<ChainSpec> specs =
        orders.stream().map(Order::task).filter(ChainSpec::isChain).map(ChainSpec::of).toList();
    if (specs.isEmpty()) {
      return name;
    }
    String low =
        Formats.significant(specs.stream().mapToDouble(ChainSpec::lowest).min().orElseThrow(), 3);
    String high =
        Formats.significant(specs.stream().mapToDouble(ChainSpec::lambda).max().orElseThrow(), 3);
    return name + ", λ " + (low.equals(high) ? low : low + " to " + high);
  }

  /** Orders of which the larger counts where two are for one task. */
  static Round of(String name, List<Order> orders, double progress) {
    return Round.together(List.of(new Round(orders, progress))).named(named(name, orders));
  }
}
