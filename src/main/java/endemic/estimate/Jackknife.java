package endemic.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The delete-one jackknife, for any smooth function of sums over independent blocks. */
public final class Jackknife {
  private Jackknife() {}

  /**
   * The statistic of the summed blocks, with its standard error.
   *
   * @param blocks the sums of each block, all of one length
   * @param statistic a function of the sums over a set of blocks, such as a ratio of two of them
   */
  public static Estimate of(List<double[]> blocks, ToDoubleFunction<double[]> statistic) {
    if (blocks.isEmpty()) {
      return Estimate.UNKNOWN;
    }
    return new Estimate(statistic.applyAsDouble(sum(blocks)), error(leftOut(blocks, statistic)));
  }

  /** The statistic without each block in turn. */
  static double[] leftOut(List<double[]> blocks, ToDoubleFunction<double[]> statistic) {
    double[] total = sum(blocks);
    double[] rest = new double[total.length];
    double[] leftOut = new double[blocks.size()];
    for (int b = 0; b < leftOut.length; b++) {
      double[] block = blocks.get(b);
      Arrays.setAll(rest, i -> total[i] - (i < block.length ? block[i] : 0));
      leftOut[b] = statistic.applyAsDouble(rest);
    }
    return leftOut;
  }

  /** The standard error of a statistic, from its values without each block in turn. */
  public static double error(double[] leftOut) {
    return Estimate.meanOf(leftOut).error() * (leftOut.length - 1);
  }

  /**
   * The sums over all of the blocks, of which there is at least one. What a shorter block lacks
   * counts as 0.
   */
  public static double[] sum(List<double[]> blocks) {
    double[] total = new double[blocks.get(0).length];
    for (double[] block : blocks) {
      total = block.length > total.length ? Arrays.copyOf(total, block.length) : total;
      for (int i = 0; i < block.length; i++) {
        total[i] += block[i];
      }
    }
    return total;
  }
}
