package endemic.estimate.levels;

import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.Arrays;

/**
 * Follows a count n through the levels 2, 4, 6, 9, 14, …, each half again as high as the one
 * before.
 *
 * <p>The count is <i>at</i> the level that it reached last, so it has to go all the way to a
 * neighbouring level to leave. It need only be looked at now and then: a jump over several levels
 * counts as a crossing of each, and the moves up and down through any level still balance.
 */
public final class LevelCounter {
  static final double RATIO = 1.5;
  private static final long[] HEIGHTS = heights();

  private int level;
  private double[] sums = new double[LevelSums.WIDTH];

  /** The count at which a level lies. */
  static double height(int level) {
    return (double) HEIGHTS[level];
  }

  private static long[] heights() {
    long[] heights = new long[56]; // up to 2^32
    heights[0] = 2;
    for (int m = 1; m < heights.length; m++) {
      heights[m] = Math.max(heights[m - 1] + 2, Math.round(RATIO * (double) heights[m - 1]));
    }
    return heights;
  }

  /** Adds a stretch {duration, ∫n dt, ∫n² dt} to the present level, and moves on to a new count. */
  public void add(double[] stretch, int count) {
    for (int moment = 0; moment < stretch.length; moment++) {
      sums[LevelSums.WIDTH * level + moment] += stretch[moment];
    }
    while (count >= HEIGHTS[level + 1]) {
      sums[LevelSums.WIDTH * level++ + LevelSums.UPS]++;
      if (sums.length == LevelSums.WIDTH * level) {
        sums = Arrays.copyOf(sums, LevelSums.WIDTH * (level + 1));
      }
    }
    while (level > 0 && count <= HEIGHTS[level - 1]) {
      sums[LevelSums.WIDTH * level-- + LevelSums.DOWNS]++;
    }
  }

  /** The values of the {@link LevelSums} since they were last taken. */
  public double[] take() {
    double[] taken = sums;
    sums = new double[LevelSums.WIDTH * (level + 1)];
    return taken;
  }

  public void save(StateWriter out) {
    out.writeInt(level);
    out.writeDoubles(sums);
  }

  public void restore(StateReader in) {
    level = in.readInt();
    sums = in.readDoubles();
  }
}
