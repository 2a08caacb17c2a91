package endemic.study.sir;

import endemic.network.NetworkId;
import endemic.stats.Jackknife;
import endemic.study.Measurements;
import endemic.study.Order;
import endemic.study.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A series of trials on one network, and how it is cut into tasks.
 *
 * <p>Block k holds k trials and makes one record, so n trials need only √(2n) records, and more
 * trials reuse them all. The blocks are dealt in turn to {@value #LANES} tasks, which are also the
 * units of the jackknife. What is left over after the last whole block is a task of its own.
 *
 * @param seeds their number
 * @param lambda the rate of a time course; unused by a scan
 * @param grid the values of λ of a scan, or the times of a time course
 */
record SirTrials(NetworkId network, String kind, int seeds, double lambda, double[] grid) {
  static final String SCAN = "sir-scan";
  static final String PILOT = "sir-pilot";
  static final String COURSE = "sir-time-course";
  static final int LANES = 64;

  private static final int HEADER = 3;

  static SirTrials of(Task task) {
    double[] grid =
        task.parameters().stream().skip(HEADER).mapToDouble(Double::doubleValue).toArray();
    return new SirTrials(
        task.network(), task.kind(), (int) task.parameter(1), task.parameter(2), grid);
  }

  /** The number of trials in a task's record of this index. */
  static int inRecord(Task task, int index) {
    return (int) task.parameter(0) + LANES * index;
  }

  /** The largest number of trials up to a limit that fills whole blocks. */
  static int wholeBlocks(int limit) {
    long blocks = blocks(limit);
    return (int) (blocks * (blocks + 1) / 2);
  }

  static int blocks(int trials) {
    return (int) ((Math.sqrt(8.0 * trials + 1) - 1) / 2);
  }

  /** The orders for the first so many trials. */
  List<Order> orders(int trials) {
    int blocks = blocks(trials);
    List<Order> orders = new ArrayList<>();
    for (int first = Math.min(blocks, LANES); first > 0; first--) {
      orders.add(new Order(task(first, 0), (blocks - first) / LANES + 1));
    }
    if (trials > wholeBlocks(trials)) {
      orders.add(new Order(task(trials - wholeBlocks(trials), 1), 1));
    }
    return orders;
  }

  /** What the first so many trials show, from a round that has ordered them. */
  TrialSums collect(int trials, Measurements round) {
    return TrialSums.of(
        grid,
        orders(trials).stream()
            .map(order -> Jackknife.sum(round.of(order.task()).subList(0, order.records())))
            .toList());
  }

  private Task task(int firstBlock, int replica) {
    DoubleStream header = DoubleStream.of(firstBlock, seeds, lambda);
    return Task.of(
        network, kind, replica, DoubleStream.concat(header, Arrays.stream(grid)).toArray());
  }
}
