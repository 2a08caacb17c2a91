package endemic.estimate.polynomial;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The polynomial in u through one {@link Factor}, by least squares. It may have more terms than
 * there are points, since the usual values of the terms count as measurements too. A point weighs
 * by its expected noise, as its measured one is correlated with its value.
 */
final class FactorFit {
  private final Factor factor;
  private final List<ChiPoint> points;
  private final TermWeights prior;
  private final TermWeights weights;
  private final RealMatrix covariance;
  private final RealVector terms;

  FactorFit(Factor factor, PeakFrame frame, List<ChiPoint> points, double roughness) {
    this.factor = factor;
    this.points = points;
    prior = TermWeights.prior(factor, frame, points, roughness);
    TermWeights all = prior;
    for (ChiPoint point : points) {
      all = all.plus(point.x(), point.steps());
    }
    weights = all;
    covariance = weights.covariance();
    terms =
        points.stream()
            .map(point -> response(point).mapMultiply(point.value(factor)))
            .reduce(covariance.operate(prior.matrix().operate(usual(factor))), RealVector::add);
  }

  private static RealVector usual(Factor factor) {
    return new ArrayRealVector(
        IntStream.range(0, Factor.TERMS).mapToDouble(factor::usual).toArray());
  }

  /** Of the terms, to a change of 1 in the value of a point. */
  private RealVector response(ChiPoint point) {
    return covariance.operate(powers(point)).mapMultiply(weights.weight(point.x(), point.steps()));
  }

  private RealVector powers(ChiPoint point) {
    return TermWeights.powers(weights.frame().u(point.x()));
  }

  /** How far one standard deviation of a part of a point's noise moves the terms. */
  RealVector shift(ChiPoint point, int noise) {
    return response(point).mapMultiply(point.shift(factor, noise));
  }

  /** The same for one spread of a usual term. */
  RealVector shift(int power) {
    double weight = prior.matrix().getEntry(power, power);
    return covariance.getColumnVector(power).mapMultiply(Math.sqrt(weight));
  }

  /** The sum of the squared deviations of the points and the terms, each in its own error. */
  double squares() {
    RealVector unusual = terms.subtract(usual(factor));
    double squares = unusual.dotProduct(prior.matrix().operate(unusual));
    for (ChiPoint point : points) {
      double off = point.value(factor) - powers(point).dotProduct(terms);
      double expected = 1 / weights.weight(point.x(), point.steps());
      squares += off * off / Math.max(expected, point.variance(factor));
    }
    return squares;
  }

  RealVector terms() {
    return terms;
  }

  TermWeights prior() {
    return prior;
  }
}
