package endemic.estimate.trials;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Lagrange's weights for one value between the four grid points around it. */
public record LagrangeWeights(int first, double[] weights) {
  private static final int POINTS = 4;

  public static LagrangeWeights at(double[] grid, double x) {
    int found = Arrays.binarySearch(grid, x);
    int size = Math.min(POINTS, grid.length);
    int above = found >= 0 ? found : -found - 1;
    int first = Math.max(0, Math.min(above - POINTS / 2, grid.length - size));
    double[] weights = new double[size];
    for (int i = 0; i < size; i++) {
      weights[i] = 1;
      for (int j = 0; j < size; j++) {
        weights[i] *= j == i ? 1 : (x - grid[first + j]) / (grid[first + i] - grid[first + j]);
      }
    }
    return new LagrangeWeights(first, weights);
  }

  /** Interpolates values that cannot be negative, and keeps a steep rise from undershooting. */
  public double apply(IntToDoubleFunction valueAt) {
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < weights.length; i++) {
      double value = valueAt.applyAsDouble(first + i);
      sum += weights[i] * value;
      least = Math.min(least, value);
    }
    return Math.max(sum, least);
  }
}
