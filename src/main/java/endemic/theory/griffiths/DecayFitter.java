package endemic.theory.griffiths;

import endemic.support.Formats;
import endemic.theory.TheoryResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Least squares in ln ρ over the parameters (ln a₁, ln a₂) of the Griffiths decay. A step of the
 * data can be matched to several steps of the formula, so the search starts from many places. A
 * free amplitude is the mean difference in ln ρ.
 *
 * <p>On a flower, doubling a₂ moves each step to half the degree, and a smaller amplitude makes up
 * for that exactly. Of such fits the one with the amplitude nearest 1 is taken, as a domain has of
 * the order of λk nodes.
 */
final class DecayFitter {
  private static final int MAX_ITERATIONS = 1000;

  /** The least change of ln ρ, per unit change of the parameters, that counts as fixing them. */
  private static final double MIN_SENSITIVITY = 1e-3;

  /** A mean square within so many times the least fits about as well. */
  private static final double TIE = 1.5;

  /** Below this mean square, fits differ by rounding alone. */
  private static final double PERFECT = 1e-12;

  /** Fits whose ln a₂ differ by less are one. */
  private static final double SAME_A2 = 0.3;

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
    if (used.length < 4) {
      return TheoryResult.none(
          "The Griffiths decay cannot be fitted: it needs four points with ρ > 0 from t = %s on."
              .formatted(Formats.cell(from)));
    }
    return new DecayFitter(
            domains,
            Arrays.stream(used).mapToDouble(i -> times[i]).toArray(),
            Arrays.stream(used).mapToDouble(i -> StrictMath.log(prevalence[i])).toArray())
        .search();
  }

  private TheoryResult<GriffithsFit> search() {
    PointValuePair least =
        IntStream.rangeClosed(-4, 4)
            .mapToObj(row -> descend(bestStart(2.0 * row)))
            .min(Comparator.comparingDouble(PointValuePair::getValue))
            .orElseThrow();
    List<double[]> ties = ties(least);
    double[] best = ties.get(0);
    if (!isDetermined(best)) {
      return TheoryResult.none(
          "The Griffiths fit did not converge: the decay does not fix both a₁ and a₂.");
    }
    return TheoryResult.of(
        new GriffithsFit(
            StrictMath.exp(logAmplitude(best)),
            StrictMath.exp(best[0]),
            StrictMath.exp(best[1]),
            Math.sqrt(meanSquare(best)),
            ties.size() > 1 ? StrictMath.exp(ties.get(1)[1]) : Double.NaN));
  }

  /** The distinct fits that are about as good as this one, from the amplitude nearest 1 on. */
  private List<double[]> ties(PointValuePair least) {
    List<double[]> ties = new ArrayList<>(List.of(least.getPoint()));
    for (int doublings : new int[] {-1, 1, -2, 2, -3, 3, -4, -5}) {
      double[] start = least.getPoint();
      start[1] += doublings * StrictMath.log(2);
      PointValuePair other = descend(start);
      if (other.getValue() <= TIE * least.getValue() + PERFECT
          && ties.stream().allMatch(tie -> Math.abs(tie[1] - other.getPoint()[1]) > SAME_A2)) {
        ties.add(other.getPoint());
      }
    }
    ties.sort(Comparator.comparingDouble(tie -> Math.abs(logAmplitude(tie))));
    return ties;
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
    double[][] jacobian = {derivative(point, 0), derivative(point, 1)};
    var response = new SingularValueDecomposition(MatrixUtils.createRealMatrix(jacobian));
    return response.getSingularValues()[1] > MIN_SENSITIVITY * Math.sqrt(times.length);
  }

  /** Of the residuals, which are the differences less their mean. */
  private double[] derivative(double[] point, int parameter) {
    double step = 1e-6;
    double[] moved = point.clone();
    moved[parameter] += step;
    double[] change = MathArrays.ebeSubtract(differences(moved), differences(point));
    double mean = StatUtils.mean(change);
    return Arrays.stream(change).map(x -> (x - mean) / step).toArray();
  }

  private double meanSquare(double[] point) {
    return StatUtils.populationVariance(differences(point));
  }

  private double logAmplitude(double[] point) {
    return -StatUtils.mean(differences(point));
  }

  /** In ln ρ, with the amplitude 1. */
  private double[] differences(double[] point) {
    double a2 = StrictMath.exp(point[1]);
    return IntStream.range(0, times.length)
        .mapToDouble(i -> domains.logDecay(times[i], point[0], a2, 0) - logPrevalence[i])
        .toArray();
  }
}
