package endemic.estimate.trials;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A run of grid points through which curves are fitted by least squares, with a cubic where there
 * are points enough. The variable u of the fit goes from −1 to 1 across the window.
 */
public final class FitWindow {
  private static final int DEGREE = 3;

  private final int first;
  private final int points;
  private final double centre;
  private final double halfWidth;
  private final RealMatrix pseudoInverse;

  /** The points from {@code first} to {@code last}, and all others within a distance of λ. */
  public static FitWindow around(
      double[] grid, double lambda, double distance, int first, int last) {
    int from = Math.max(first, 0);
    int to = Math.min(last, grid.length - 1);
    while (from > 0 && lambda - grid[from - 1] <= distance * (1 + 1e-9)) {
      from--;
    }
    while (to < grid.length - 1 && grid[to + 1] - lambda <= distance * (1 + 1e-9)) {
      to++;
    }
    return new FitWindow(grid, from, to);
  }

  private FitWindow(double[] grid, int first, int last) {
    this.first = first;
    points = last - first + 1;
    centre = (grid[first] + grid[last]) / 2;
    halfWidth = (grid[last] - grid[first]) / 2;
    double[][] powers = new double[points][Math.min(DEGREE + 1, points)];
    for (int i = 0; i < points; i++) {
      double u = u(grid[first + i]);
      Arrays.setAll(powers[i], power -> StrictMath.pow(u, power));
    }
    RealMatrix design = MatrixUtils.createRealMatrix(powers);
    RealMatrix normal = design.transpose().multiply(design);
    pseudoInverse = new QRDecomposition(normal).getSolver().solve(design.transpose());
  }

  public PolynomialFunction fit(TrialMeans means, TrialMeans.Quantity quantity) {
    double[] values =
        IntStream.range(first, first + points)
            .mapToDouble(point -> quantity.at(means, point))
            .toArray();
    return new PolynomialFunction(pseudoInverse.operate(values));
  }

  int points() {
    return points;
  }

  /** The mean distance between its points. */
  public double step() {
    return 2 * halfWidth / (points - 1);
  }

  public double halfWidth() {
    return halfWidth;
  }

  public double lambda(double u) {
    return centre + halfWidth * u;
  }

  public double u(double lambda) {
    return (lambda - centre) / halfWidth;
  }
}
