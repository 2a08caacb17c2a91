package endemic.estimate.levels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What a {@link LevelCounter} has added up at each level: the time, ∫n dt, ∫n² dt, and the moves up
 * and down. Immutable.
 */
public final class LevelSums {
  static final int WIDTH = 5;
  static final int UPS = 3;
  static final int DOWNS = 4;

  static final int MOMENTS = 3;

  private final double[] values;

  /** Takes over what {@link LevelCounter#take} returned. */
  public LevelSums(double[] values) {
    this.values = values;
  }

  public static LevelSums sum(List<LevelSums> parts) {
    double[] total = new double[WIDTH * parts.stream().mapToInt(LevelSums::levels).max().orElse(0)];
    for (LevelSums part : parts) {
      for (int i = 0; i < part.values.length; i++) {
        total[i] += part.values[i];
      }
    }
    return new LevelSums(total);
  }

  /** These sums without one of their parts. */
  LevelSums minus(LevelSums part) {
    double[] rest = values.clone();
    for (int i = 0; i < part.values.length; i++) {
      rest[i] = Math.max(0, rest[i] - part.values[i]);
    }
    return new LevelSums(rest);
  }

  /** The sums as they would be had there been no levels below one and above another. */
  LevelSums within(int first, int last) {
    double[] merged = new double[WIDTH * (last + 1)];
    for (int level = 0; level < levels(); level++) {
      int into = Math.max(first, Math.min(last, level));
      for (int column = 0; column < (into == level ? WIDTH : MOMENTS); column++) {
        merged[WIDTH * into + column] += get(level, column);
      }
    }
    return new LevelSums(merged);
  }

  /** {duration, ∫n dt, ∫n² dt} over all levels. */
  double[] moments() {
    double[] moments = new double[MOMENTS];
    for (int level = 0; level < levels(); level++) {
      for (int moment = 0; moment < MOMENTS; moment++) {
        moments[moment] += get(level, moment);
      }
    }
    return moments;
  }

  /** How often the count came down through a height, between the levels that lie around it. */
  double descents(double height) {
    int above = 2;
    while (LevelCounter.height(above) < height) {
      above++;
    }
    double low = LevelCounter.height(above - 1);
    double share = Math.max(0, height - low) / (LevelCounter.height(above) - low);
    return (1 - share) * downs(above - 1) + share * downs(above);
  }

  int levels() {
    return values.length / WIDTH;
  }

  double time(int level) {
    return get(level, 0);
  }

  /** ∫n dt, which is also half the flips. */
  double count(int level) {
    return get(level, 1);
  }

  double squaredCount(int level) {
    return get(level, 2);
  }

  double ups(int level) {
    return get(level, UPS);
  }

  double downs(int level) {
    return get(level, DOWNS);
  }

  private double get(int level, int column) {
    return level < levels() ? values[WIDTH * level + column] : 0;
  }

  /** As a block of a chain: the {@link #moments}, and then these sums. */
  public double[] withMoments() {
    return DoubleStream.concat(Arrays.stream(moments()), Arrays.stream(values)).toArray();
  }
}
