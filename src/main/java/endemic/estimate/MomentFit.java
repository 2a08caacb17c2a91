package endemic.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;

/**
 * The curves of χ and ⟨n⟩ across a peak, fitted to all chains that lie there.
 *
 * <p>χ is size/(1 + odds), where the size of an outbreak is ⟨n²⟩/⟨n⟩ and the odds of being in one
 * are ⟨n⟩/χ. The logarithms of both are nearly parabolas in the u of a {@link PeakFrame}, while ln
 * χ itself is lopsided. So each gets a polynomial. It may have more terms than there are points,
 * since a smooth curve has small high terms: those count as measured to be 0, and the errors cover
 * the unknown shape between the points as well as their noise.
 */
public final class MomentFit {
  private static final int TERMS = 7;

  /**
   * The term u² in ln odds and in ln size, and how far it may lie from that. The odds grow with the
   * lifetime of an outbreak, whose logarithm is a parabola; on a complete graph the term is 0.4 to
   * 0.5.
   */
  private static final double[] USUAL = {0.4, 0};

  private static final double[] BENDS = {0.3, 0.15};

  /**
   * How far the term u³ may lie from 0. Each further one is half as large, as in a series that
   * converges within two widths.
   */
  private static final double[] CUBICS = {0.12, 0.05};

  /** How many times larger the high terms may be. */
  public enum Shape {
    SMOOTH(1),

    /**
     * One pass has so many rates that it can tell such a shape. The odds of surviving runs have
     * one, as they level off below the peak.
     */
    ROUGH(3);

    private final double factor;

    Shape(double factor) {
      this.factor = factor;
    }
  }

  private static final int ODDS = 0;
  private static final int SIZE = 1;

  /** One rate of some chains, with its ln odds and its ln size. */
  private record Point(Stretches chains, double u, List<Stretches.Resampled> factors) {}

  private final PeakFrame frame;
  private final List<Point> points;
  private final Shape shape;

  /** Those of ln odds, and then those of ln size. */
  private final RealVector terms = new ArrayRealVector(2 * TERMS);

  /** How far each independent source of error moves the terms. */
  private final List<RealVector> pulls = new ArrayList<>();

  private MomentFit(PeakFrame frame, List<Point> points, Shape shape) {
    this.shape = shape;
    this.frame = frame;
    this.points = points;
    Map<Stretches, List<RealVector>> ofChains = new LinkedHashMap<>();
    fit(ODDS, ofChains);
    fit(SIZE, ofChains);
    ofChains.values().forEach(pulls::addAll);
  }

  /** Empty unless two rates within reach of the frame have a χ with an error. */
  public static Optional<FittedPeak> of(PeakFrame frame, List<Stretches> measured, Shape shape) {
    List<Point> points = new ArrayList<>();
    for (Stretches chains : measured) {
      for (int rate = 0; rate < chains.rates(); rate++) {
        double u = frame.u(chains.x(rate));
        if (frame.reaches(chains.x(rate))) {
          points.add(new Point(chains, u, chains.factors(rate)));
        }
      }
    }
    points.removeIf(point -> !point.factors.stream().allMatch(factor -> factor.variance() > 0));
    return points.stream().mapToDouble(Point::u).distinct().count() < 2
        ? Optional.empty()
        : Optional.of(new MomentFit(frame, points, shape).peak());
  }

  private void fit(int factor, Map<Stretches, List<RealVector>> ofChains) {
    double[] weights = weights(factor);
    RealMatrix known = new Array2DRowRealMatrix(TERMS, TERMS);
    for (int power = 2; power < TERMS; power++) {
      known.setEntry(power, power, 1 / (allowed(factor, power) * allowed(factor, power)));
    }
    for (int i = 0; i < points.size(); i++) {
      RealVector powers = powers(points.get(i).u);
      known = known.add(powers.outerProduct(powers.mapMultiply(weights[i])));
    }
    RealMatrix inverse = new LUDecomposition(known, 0).getSolver().getInverse();
    for (int power = 2; power < TERMS; power++) {
      pulls.add(placed(factor, inverse.getColumnVector(power)).mapDivide(allowed(factor, power)));
    }
    terms.combineToSelf(
        1,
        USUAL[factor] / (allowed(factor, 2) * allowed(factor, 2)),
        placed(factor, inverse.getColumnVector(2)));
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      Stretches.Resampled measured = point.factors.get(factor);
      RealVector response =
          placed(factor, inverse.operate(powers(point.u))).mapMultiply(weights[i]);
      terms.combineToSelf(1, measured.value(), response);
      List<RealVector> own =
          ofChains.computeIfAbsent(
              point.chains,
              unused ->
                  Stream.<RealVector>generate(() -> new ArrayRealVector(2 * TERMS))
                      .limit(measured.pulls().length)
                      .toList());
      for (int stretch = 0; stretch < own.size(); stretch++) {
        own.get(stretch).combineToSelf(1, measured.pulls()[stretch], response);
      }
    }
  }

  private double allowed(int factor, int power) {
    return shape.factor * (power == 2 ? BENDS[factor] : Math.scalb(CUBICS[factor], 3 - power));
  }

  /**
   * A point's measured variance is correlated with its value. So it weighs by its cost, over a
   * variance for each cost whose logarithm is a straight line through all points.
   */
  private double[] weights(int factor) {
    double[] noise = new double[points.size()];
    Arrays.setAll(
        noise,
        i ->
            StrictMath.log(
                points.get(i).factors.get(factor).variance() * points.get(i).chains.cost()));
    LineFit line =
        LineFit.of(
            points.stream().mapToDouble(Point::u).toArray(),
            IntStream.range(0, noise.length)
                .mapToObj(i -> new Estimate(noise[i], 1 / Math.sqrt(points.get(i).chains.cost())))
                .toList());
    return points.stream()
        .mapToDouble(
            point ->
                point.chains.cost()
                    / StrictMath.exp(line.intercept().value() + line.slope().value() * point.u))
        .toArray();
  }

  private static RealVector placed(int factor, RealVector own) {
    RealVector all = new ArrayRealVector(2 * TERMS);
    all.setSubVector(factor * TERMS, own);
    return all;
  }

  /** 1, u, u², … */
  private static RealVector powers(double u) {
    return new ArrayRealVector(
        DoubleStream.iterate(1, power -> power * u).limit(TERMS).toArray(), false);
  }

  private ResponseCurve curve(RealVector any) {
    PolynomialFunction logOdds =
        new PolynomialFunction(any.getSubVector(ODDS * TERMS, TERMS).toArray());
    PolynomialFunction logSize =
        new PolynomialFunction(any.getSubVector(SIZE * TERMS, TERMS).toArray());
    return x -> {
      double odds = FastMath.exp(logOdds.value(frame.u(x)));
      double chi = FastMath.exp(logSize.value(frame.u(x))) / (1 + odds);
      return new ResponseCurve.Value(odds * chi, chi);
    };
  }

  private FittedPeak peak() {
    DoubleSummaryStatistics range =
        points.stream().mapToDouble(point -> frame.x(point.u)).summaryStatistics();
    List<ResponseCurve> pulled = pulls.stream().map(pull -> curve(terms.add(pull))).toList();
    return new FittedPeak(curve(terms), range.getMin(), range.getMax(), () -> pulled);
  }
}
