package endemic.studies.outbreak;

import endemic.model.CompartmentModel;
import endemic.network.NetworkId;
import endemic.study.LedgerSize;
import endemic.study.Order;
import endemic.study.Records;
import endemic.study.Task;
import endemic.study.toolkit.TrialSeries;
import endemic.study.toolkit.Trials;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The runs at one λ on one network, and their tasks. Block k has k runs, so that their number grows
 * only as the root of the runs, and more runs keep them.
 *
 * @param points the moments of a course; 0 for runs that only tell how long outbreaks last
 * @param seeds tells apart the starts of one study, which then knows their number from it
 */
public record OutbreakRuns(NetworkId network, double lambda, double duration, int points, int seeds)
    implements Trials {
  public static final String KIND = "outbreaks";

  /** A task: so many runs from a number on, which counts from 1. */
  record Block(int first, int runs, double lambda, double duration, int points) {
    static Block of(Task task) {
      return new Block(
          task.replica(),
          (int) task.parameter(0),
          task.parameter(2),
          task.parameter(3),
          (int) task.parameter(4));
    }
  }

  /** The moments of a course. */
  public static double[] times(double duration, int points) {
    return IntStream.range(0, points).mapToDouble(i -> duration * i / (points - 1)).toArray();
  }

  /** The blocks of so many runs, in their order. */
  private Stream<Task> tasks(int runs) {
    List<Task> blocks = new ArrayList<>();
    for (int done = 0; done < runs; done += blocks.size()) {
      int size = Math.min(blocks.size() + 1, runs - done);
      blocks.add(Task.of(network, KIND, done + 1, size, seeds, lambda, duration, points));
    }
    return blocks.stream();
  }

  /** The longest blocks come first. */
  @Override
  public List<Order> orders(int count) {
    return tasks(count)
        .map(task -> new Order(task, 1))
        .sorted(Comparator.comparing(order -> -order.task().replica()))
        .toList();
  }

  @Override
  public int whole(int limit) {
    return TrialSeries.wholeBlocks(limit);
  }

  /** Empty while there are no runs. */
  public Optional<Outbreaks> collect(
      int runs, int nodes, CompartmentModel disease, Records records) {
    List<RunBlock> blocks =
        tasks(runs)
            .map(records::first)
            .takeWhile(Optional::isPresent)
            .map(record -> new RunBlock(points, disease.states().size()).read(record.orElseThrow()))
            .toList();
    return blocks.isEmpty()
        ? Optional.empty()
        : Optional.of(new Outbreaks(lambda, times(duration, points), nodes, disease, blocks));
  }

  /** What so many runs keep, in the ledger and again in the findings. */
  public static long ledgerBytes(int runs, int points, int states) {
    long blocks = 1 + (long) Math.sqrt(2.0 * runs);
    long course = (long) points * (states + 1);
    return 3
            * (blocks * LedgerSize.of(5, 2 * course + 2L * points, 0)
                + (long) runs * RunBlock.Run.NUMBERS * Double.BYTES)
        + 7 * course * Math.min(runs, 3000);
  }
}
