package endemic.study.percolation;

import endemic.settings.Settings;
import endemic.study.Job;
import endemic.study.LedgerSize;
import endemic.study.NetworkProfile;
import endemic.study.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * So many trials of one calculation on a network. They are cut into blocks of about equal work; a
 * block is a task whose one record is a {@link TrialMoments}. More trials keep all full blocks.
 *
 * @param parameters of the calculation; a task has them first, and then the size of its block
 */
record PercolationTrials(String kind, int count, double... parameters) {
  static final String KEY = "percolation.trials";

  private static final int MAX_TRIALS = 1_000_000;
  private static final int NODES_PER_BLOCK = 1 << 22;
  private static final int MAX_BLOCK = 256;

  static int read(Settings settings) {
    return settings.integer(KEY, 1, MAX_TRIALS);
  }

  List<Task> blocks(NetworkProfile network) {
    int size = blockSize(network.nodes());
    List<Task> blocks = new ArrayList<>();
    for (int done = 0; done < count; done += size) {
      double[] all = Arrays.copyOf(parameters, parameters.length + 1);
      all[parameters.length] = Math.min(size, count - done);
      blocks.add(Task.of(network.id(), kind, blocks.size(), all));
    }
    return blocks;
  }

  private static int blockSize(long nodes) {
    return (int) Math.max(1, Math.min(MAX_BLOCK, NODES_PER_BLOCK / Math.max(1, nodes)));
  }

  /** The memory of the blocks and of their sum, for trials of so many values. */
  static long bytes(int count, long nodes, long values) {
    long blocks = (count - 1L) / blockSize(nodes) + 1;
    long numbers = 1 + 2 * values;
    return blocks * LedgerSize.of(2, numbers, 0) + numbers * Double.BYTES;
  }

  /** The job of a block. It is one slice, and its work is the network's nodes for each trial. */
  static Job job(Task block, NetworkProfile network, Supplier<double[]> trial) {
    int size = (int) block.parameter(block.parameters().size() - 1);
    return records -> {
      records.accept(
          Stream.generate(trial)
              .limit(size)
              .map(TrialMoments::ofTrial)
              .reduce(TrialMoments::plus)
              .orElseThrow()
              .record());
      return (long) size * network.nodes();
    };
  }
}
