package endemic.graph;

/** Arithmetic on vectors with one entry per node. */
public final class Vectors {
  /** Longer sums are split in halves: a plain sum of 10^8 terms would lose eight digits. */
  static final int BLOCK = 1024;

  private Vectors() {}

  public static double dot(double[] x, double[] y) {
    return dot(x, y, 0, x.length);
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
    for (int i = 0; i < y.length; i++) {
      y[i] += factor * x[i];
    }
  }

  /** Takes from x its component along a unit vector. */
  static void removeComponent(double[] unit, double[] x) {
    add(-dot(unit, x), unit, x);
  }

  /** The same, to the precision of floats. */
  static void removeComponent(double[] unit, float[] x) {
    double component = 0;
    for (int i = 0; i < x.length; i++) {
      component += unit[i] * x[i];
    }
    for (int i = 0; i < x.length; i++) {
      x[i] = (float) (x[i] - component * unit[i]);
    }
  }

  /** Scales x to length 1, unless it is zero, and returns the length that it had. */
  public static double normalize(double[] x) {
    double norm = norm(x);
    double factor = norm > 0 ? 1 / norm : 0;
    for (int i = 0; i < x.length; i++) {
      x[i] *= factor;
    }
    return norm;
  }
}
