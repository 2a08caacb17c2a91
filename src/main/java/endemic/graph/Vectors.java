package endemic.graph;

import endemic.support.ParallelLoop;
import java.util.Arrays;

/** Arithmetic on vectors with one entry per node, on all cores and with the digits of one. */
public final class Vectors {
  /** Longer sums are split in halves: a plain sum of 10^8 terms would lose eight digits. */
  static final int BLOCK = 1024;

  private Vectors() {}

  public static double dot(double[] x, double[] y) {
    if (x.length < 2 * ParallelLoop.GRAIN) {
      return dot(x, y, 0, x.length);
    }
    double[] sums = new double[Integer.highestOneBit(x.length / ParallelLoop.GRAIN)];
    ParallelLoop.overParts(sums.length, part -> sums[part] = dotOfPart(x, y, part, sums.length));
    for (int count = sums.length / 2; count > 0; count /= 2) {
      for (int i = 0; i < count; i++) {
        sums[i] = sums[2 * i] + sums[2 * i + 1];
      }
    }
    return sums[0];
  }

  /** Over one of the parts that halving makes. The part's bits say which halves to take. */
  private static double dotOfPart(double[] x, double[] y, int part, int parts) {
    int from = 0;
    int to = x.length;
    for (int bit = parts / 2; bit > 0; bit /= 2) {
      int middle = (from + to) >>> 1;
      from = (part & bit) == 0 ? from : middle;
      to = (part & bit) == 0 ? middle : to;
    }
    return dot(x, y, from, to);
  }

  static double dot(double[] x, double[] y, int from, int to) {
    if (to - from > BLOCK) {
      int middle = (from + to) >>> 1;
      return dot(x, y, from, middle) + dot(x, y, middle, to);
    }
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  public static double norm(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  /** Adds factor·x to y. */
  public static void add(double factor, double[] x, double[] y) {
    ParallelLoop.over(
        y.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            y[i] += factor * x[i];
          }
        });
  }

  /** Scales x to length 1, unless it is zero, and returns the length that it had. */
  public static double normalize(double[] x) {
    double norm = norm(x);
    double factor = norm > 0 ? 1 / norm : 0;
    ParallelLoop.over(
        x.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            x[i] *= factor;
          }
        });
    return norm;
  }

  /** The unit vector whose entries are all equal. */
  static double[] even(int size) {
    double[] vector = new double[size];
    Arrays.fill(vector, 1 / Math.sqrt(size));
    return vector;
  }
}
