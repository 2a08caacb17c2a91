package endemic.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/** A growing symmetric tridiagonal matrix T, whose top eigenpair costs time linear in its size. */
final class Tridiagonal {
  private static final int BISECTIONS = 56;
  private static final int INVERSE_ITERATIONS = 3;

  private final DoubleArrayList diagonal = new DoubleArrayList();

  /** Entry i couples row i to row i + 1; the last one leads out of the matrix. */
  private final DoubleArrayList coupling = new DoubleArrayList();

  /** Gershgorin's bound on the size of any eigenvalue. */
  private double radius = 1;

  void append(double diagonalEntry, double couplingToNext) {
    radius = Math.max(radius, Math.abs(diagonalEntry) + lastCoupling() + couplingToNext);
    diagonal.add(diagonalEntry);
    coupling.add(couplingToNext);
  }

  int size() {
    return diagonal.size();
  }

  double lastCoupling() {
    return coupling.isEmpty() ? 0 : coupling.getDouble(size() - 1);
  }

  /** The least σ, to rounding, at which σ − T is positive definite. */
  double largestEigenvalue() {
    double[] pivots = new double[size()];
    double low = -2 * radius;
    double high = 2 * radius;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (factorize(middle, pivots)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /** The unit eigenvector that belongs to {@link #largestEigenvalue}, by inverse iteration. */
  double[] eigenvector(double largestEigenvalue) {
    double[] pivots = new double[size()];
    factorize(largestEigenvalue, pivots);
    double[] x = new double[size()];
    x[0] = 1;
    for (int i = 0; i < INVERSE_ITERATIONS; i++) {
      solve(pivots, x);
      Vectors.normalize(x);
    }
    return x;
  }

  /** Finds the pivots of σ − T = L·D·Lᵀ; false if one of them is not positive. */
  private boolean factorize(double sigma, double[] pivots) {
    double fill = 0;
    for (int i = 0; i < pivots.length; i++) {
      pivots[i] = sigma - diagonal.getDouble(i) - fill;
      if (pivots[i] <= 0) {
        return false;
      }
      fill = coupling.getDouble(i) * coupling.getDouble(i) / pivots[i];
    }
    return true;
  }

  private void solve(double[] pivots, double[] x) {
    int last = x.length - 1;
    for (int i = 0; i < last; i++) {
      x[i + 1] += coupling.getDouble(i) / pivots[i] * x[i];
    }
    x[last] /= pivots[last];
    for (int i = last - 1; i >= 0; i--) {
      x[i] = (x[i] + coupling.getDouble(i) * x[i + 1]) / pivots[i];
    }
  }
}
