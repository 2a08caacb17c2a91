package endemic.theory.griffiths;

import endemic.graph.Vectors;
import endemic.support.Formats;
import endemic.theory.TheoryResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Least squares in ln ρ over the parameters (ln a₁, ln a₂) of the Griffiths decay. A step of the
 * data can be matched to several steps of the formula, so the search starts from many places.
 */
final class DecayFitter {
  private static final int MIN_POINTS = 3;
  private static final int MAX_ITERATIONS = 1000;

  /** The least change of ln ρ, per unit change of the parameters, that counts as fixing them. */
  private static final double MIN_SENSITIVITY = 1e-3;

  private final ActiveDomains domains;
  private final double[] times;
  private final double[] logPrevalence;

  private DecayFitter(ActiveDomains domains, double[] times, double[] logPrevalence) {
    this.domains = domains;
    this.times = times;
    this.logPrevalence = logPrevalence;
  }

  static TheoryResult<GriffithsFit> fit(
      ActiveDomains domains, double[] times, double[] prevalence, double from) {
    int[] used =
        IntStream.range(0, times.length)
            .filter(i -> times[i] >= from && times[i] > 0 && prevalence[i] > 0)
            .toArray();
    if (used.length < MIN_POINTS) {
      return new TheoryResult.NotApplicable<>(
          "The Griffiths decay cannot be fitted: it needs three points with ρ > 0 from t = %s on."
              .formatted(Formats.cell(from)));
    }
    return new DecayFitter(
            domains,
            Arrays.stream(used).mapToDouble(i -> times[i]).toArray(),
            Arrays.stream(used).mapToDouble(i -> StrictMath.log(prevalence[i])).toArray())
        .search();
  }

  private TheoryResult<GriffithsFit> search() {
    double[] best =
        IntStream.rangeClosed(-4, 4)
            .mapToObj(row -> descend(bestStart(2.0 * row)))
            .min(Comparator.comparingDouble(PointValuePair::getValue))
            .orElseThrow()
            .getPoint();
    if (!isDetermined(best)) {
      return new TheoryResult.NotConverged<>(
          "The Griffiths fit did not converge: the decay does not fix both a₁ and a₂.");
    }
    double misfit = Math.sqrt(meanSquare(best));
    return TheoryResult.of(
        new GriffithsFit(StrictMath.exp(best[0]), StrictMath.exp(best[1]), misfit, times.length));
  }

  /** The best of a grid of a₂, from 10^-4 to 20, for one a₁. */
  private double[] bestStart(double logA1) {
    return IntStream.rangeClosed(-46, 15)
        .mapToObj(column -> new double[] {logA1, 0.2 * column})
        .map(point -> new PointValuePair(point, meanSquare(point)))
        .min(Comparator.comparingDouble(PointValuePair::getValue))
        .orElseThrow()
        .getPoint();
  }

  private PointValuePair descend(double[] start) {
    return new SimplexOptimizer(new SimpleValueChecker(1e-12, 1e-18, MAX_ITERATIONS))
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(this::meanSquare),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            new NelderMeadSimplex(new double[] {0.5, 0.1}));
  }

  /** Whether the curve responds to every direction of the parameters. */
  private boolean isDetermined(double[] point) {
    double[] first = derivative(point, 0);
    double[] second = derivative(point, 1);
    double a = Vectors.dot(first, first);
    double b = Vectors.dot(first, second);
    double c = Vectors.dot(second, second);
    double softest = (a * c - b * b) / (a + c);
    return softest > MIN_SENSITIVITY * MIN_SENSITIVITY * times.length;
  }

  private double[] derivative(double[] point, int parameter) {
    double step = 1e-6;
    double[] moved = point.clone();
    moved[parameter] += step;
    double[] difference = residuals(moved);
    Vectors.add(-1, residuals(point), difference);
    return Arrays.stream(difference).map(x -> x / step).toArray();
  }

  private double meanSquare(double[] point) {
    double[] residuals = residuals(point);
    return Vectors.dot(residuals, residuals) / residuals.length;
  }

  private double[] residuals(double[] point) {
    double a2 = StrictMath.exp(point[1]);
    return IntStream.range(0, times.length)
        .mapToDouble(i -> domains.logDecay(times[i], point[0], a2, 0) - logPrevalence[i])
        .toArray();
  }
}
