package endemic.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Merges independent blocks of unequal weight into a few of about equal weight, for a jackknife.
 */
public final class BlockPools {
  private BlockPools() {}

  /** At most so many sums of blocks; the first entry of a block is its weight. */
  public static List<double[]> of(List<double[]> blocks, int count) {
    List<double[]> pools = new ArrayList<>();
    Comparator<double[]> byWeight = Comparator.comparingDouble(block -> block[0]);
    for (double[] block : blocks.stream().sorted(byWeight.reversed()).toList()) {
      if (pools.size() < count) {
        pools.add(block.clone());
      } else {
        double[] lightest = Collections.min(pools, byWeight);
        Arrays.setAll(lightest, i -> lightest[i] + block[i]);
      }
    }
    return pools;
  }
}
