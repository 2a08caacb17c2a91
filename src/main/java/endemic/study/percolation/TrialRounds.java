package endemic.study.percolation;

import endemic.study.Analysis;
import endemic.study.Measurements;
import endemic.study.NetworkProfile;
import endemic.study.Order;
import endemic.study.Round;
import endemic.study.Task;
import java.util.List;
import java.util.function.Function;

/**
 * Runs a fixed list of {@link PercolationTrials} on a network: first a few blocks of each for an
 * early estimate, then the rest.
 *
 * @param <F> the findings
 */
final class TrialRounds<F> implements Analysis<F> {
  private static final int EARLY_BLOCKS = 64;

  private final List<List<Task>> blocks;
  private final Function<List<TrialMoments>, F> interpret;
  private List<TrialMoments> tallies = List.of();
  private int orderedOfEach;

  /**
   * The findings come from one tally per entry of the list, or from none before the first round.
   */
  TrialRounds(
      NetworkProfile network,
      List<PercolationTrials> trials,
      Function<List<TrialMoments>, F> interpret) {
    this.blocks = trials.stream().map(each -> each.blocks(network)).toList();
    this.interpret = interpret;
  }

  @Override
  public Round next(Measurements completed) {
    int done = orders().size();
    if (done > 0) {
      tallies = blocks.stream().map(tasks -> tally(tasks, completed)).toList();
    }
    int total = blocks.stream().mapToInt(List::size).sum();
    if (done == total) {
      return Round.END;
    }
    orderedOfEach = done == 0 ? EARLY_BLOCKS : Integer.MAX_VALUE;
    List<Order> orders = orders();
    return new Round(orders, (double) orders.size() / total);
  }

  private List<Order> orders() {
    return blocks.stream()
        .flatMap(tasks -> tasks.stream().limit(orderedOfEach))
        .map(task -> new Order(task, 1))
        .toList();
  }

  private TrialMoments tally(List<Task> tasks, Measurements completed) {
    return tasks.stream()
        .limit(orderedOfEach)
        .map(task -> new TrialMoments(completed.of(task).get(0)))
        .reduce(TrialMoments::plus)
        .orElseThrow();
  }

  @Override
  public F findings() {
    return interpret.apply(tallies);
  }
}
