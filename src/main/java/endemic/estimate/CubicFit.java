package endemic.estimate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A weighted least-squares cubic through five or more points. Its errors are propagated from the
 * points' own, whatever the weights, and grow by √(χ²/dof) where the cubic fits badly.
 */
final class CubicFit {
  private static final int TERMS = 4;
  private static final double MISFIT_LEVEL = 0.05;

  private final double centre;
  private final double halfWidth;
  private final LogCurve.Noise noise;
  private final int first;

  /** Turns the y of the points into the coefficients of 1, u, u² and u³, with u from −1 to 1. */
  private final RealMatrix solution;

  private final double[] coefficients;
  private final double inflation;

  /** Through the points from {@code first} on, one for each weight. */
  CubicFit(LogCurve curve, int first, double[] weights) {
    noise = curve.noise();
    this.first = first;
    double[] x = Arrays.copyOfRange(curve.x(), first, first + weights.length);
    double[] y = Arrays.copyOfRange(curve.y(), first, first + weights.length);
    centre = (x[0] + x[x.length - 1]) / 2;
    halfWidth = (x[x.length - 1] - x[0]) / 2;
    double heaviest = Arrays.stream(weights).max().orElseThrow();
    RealMatrix design = new Array2DRowRealMatrix(x.length, TERMS);
    RealMatrix weighted = new Array2DRowRealMatrix(TERMS, x.length);
    for (int i = 0; i < x.length; i++) {
      double u = scaled(x[i]);
      design.setRow(i, new double[] {1, u, u * u, u * u * u});
      weighted.setColumnVector(i, design.getRowVector(i).mapMultiply(weights[i] / heaviest));
    }
    solution = new LUDecomposition(weighted.multiply(design), 0).getSolver().solve(weighted);
    coefficients = solution.operate(y);
    double[] fitted = design.operate(coefficients);
    double misfit =
        IntStream.range(0, x.length)
            .mapToDouble(i -> StrictMath.pow((y[i] - fitted[i]) / curve.error()[first + i], 2))
            .sum();
    int free = x.length - TERMS;
    boolean bad =
        new ChiSquaredDistribution(null, free).cumulativeProbability(misfit) > 1 - MISFIT_LEVEL;
    inflation = bad ? Math.sqrt(misfit / free) : 1;
  }

  /** The x of the local maximum, or NaN if there is none. */
  double maximum() {
    double root =
        Math.sqrt(coefficients[2] * coefficients[2] - 3 * coefficients[1] * coefficients[3]);
    return centre + halfWidth * coefficients[1] / (root - coefficients[2]);
  }

  Estimate slope(double x) {
    double u = scaled(x);
    return combination(0, 1, 2 * u, 3 * u * u).times(1 / halfWidth);
  }

  Estimate curvature(double x) {
    return combination(0, 0, 2, 6 * scaled(x)).times(1 / (halfWidth * halfWidth));
  }

  private double scaled(double x) {
    return (x - centre) / halfWidth;
  }

  private Estimate combination(double... factors) {
    double[] influence = solution.preMultiply(factors);
    double value =
        IntStream.range(0, TERMS).mapToDouble(term -> factors[term] * coefficients[term]).sum();
    return new Estimate(value, inflation * noise.ofSum(first, influence));
  }
}
