package endemic.estimate.polynomial;

import endemic.estimate.levels.NormalEquations;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * How well the terms of a {@link Factor}'s polynomial are known from their usual values and from
 * some steps. That needs no values, so it serves a plan as well as a fit.
 *
 * @param noise the variance of the factor at the top, times the steps that it is measured with
 * @param matrix the inverse covariance of the terms
 */
record TermWeights(Factor factor, PeakFrame frame, double noise, RealMatrix matrix) {

  /** From no steps yet, with the noise that some points show, and spreads so many times as wide. */
  static TermWeights prior(
      Factor factor, PeakFrame frame, List<ChiPoint> points, double roughness) {
    if (points.isEmpty()) {
      throw new IllegalArgumentException("the noise of a peak needs a measured point");
    }
    double[] weights =
        IntStream.range(0, Factor.TERMS)
            .mapToDouble(power -> StrictMath.pow(roughness * factor.spread(power), -2))
            .toArray();
    double sum = 0;
    double steps = 0;
    for (ChiPoint point : points) {
      double noise = point.variance(factor) * point.steps();
      sum += point.steps() * StrictMath.log(noise / factor.relativeNoise(frame.u(point.x())));
      steps += point.steps();
    }
    return new TermWeights(
        factor, frame, StrictMath.exp(sum / steps), MatrixUtils.createRealDiagonalMatrix(weights));
  }

  /** The expected inverse variance of the factor from so many steps at x. */
  double weight(double x, double steps) {
    return steps / (noise * factor.relativeNoise(frame.u(x)));
  }

  TermWeights plus(double x, double steps) {
    RealVector powers = powers(frame.u(x));
    RealMatrix more = powers.outerProduct(powers).scalarMultiply(weight(x, steps));
    return new TermWeights(factor, frame, noise, matrix.add(more));
  }

  RealMatrix covariance() {
    return new CholeskyDecomposition(matrix, 1e-9, 0).getSolver().getInverse();
  }

  /** 1, u, u², … */
  static RealVector powers(double u) {
    return new ArrayRealVector(NormalEquations.powers(u, Factor.TERMS), false);
  }
}
