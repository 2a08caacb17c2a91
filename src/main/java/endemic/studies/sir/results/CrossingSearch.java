package endemic.studies.sir.results;

import endemic.estimate.Estimate;
import endemic.estimate.trials.CurveMaximum;
import endemic.estimate.trials.FitWindow;
import endemic.estimate.trials.TrialMeans;
import endemic.estimate.trials.TrialSums;
import endemic.studies.sir.scan.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * Locates a {@link Crossing} as the zero of the drift: the least-squares slope of ψ against ln N,
 * which is negative where components are finite and positive just within the percolating phase.
 *
 * <p>Noise also changes the drift's sign where ψ has settled at 0 or 1. So the search takes, within
 * the critical region, the change at which ψ is steepest. Around it the logarithm of each size's
 * largest component is fitted by a cubic, and the fits give the estimates.
 */
final class CrossingSearch {
  /** The critical region is where the smallest networks' signal has this share of its peak. */
  private static final double CRITICAL_SHARE = 0.25;

  /** The fit reaches as far as it takes the largest size's logarithm to change by this much. */
  private static final double FITTED_CHANGE = 0.5;

  private static final int NEWTON_STEPS = 8;

  private final Transition transition;
  private final TrialMeans.Quantity logLargest;
  private final double[] grid;
  private final double[] logNodes;
  private final List<TrialSums> sizes;
  private final List<TrialMeans> means;

  CrossingSearch(Transition transition, List<SirEnsemble> ensembles) {
    List<TrialSums> curves = ensembles.stream().map(SirEnsemble::curves).toList();
    this.transition = transition;
    logLargest = FractalExponent.logLargest(transition);
    grid = TrialSums.commonGrid(curves.get(curves.size() - 1), curves);
    logNodes =
        ensembles.stream().mapToDouble(one -> StrictMath.log((double) one.nodes())).toArray();
    sizes = curves.stream().map(one -> one.on(grid)).toList();
    means = sizes.stream().map(TrialSums::means).toList();
  }

  Optional<Crossing> find() {
    CurveMaximum signal = CurveMaximum.of(sizes.get(0), transition::signal);
    IntPredicate critical = p -> signal.values()[p] >= CRITICAL_SHARE * signal.height();
    int sign = transition.direction;
    return IntStream.range(0, grid.length - 1)
        .filter(p -> critical.test(p) || critical.test(p + 1))
        .filter(p -> sign * drift(at(p)) < 0 && sign * drift(at(p + 1)) >= 0)
        .boxed()
        .max(Comparator.comparingDouble(p -> sign * slope(p, point -> psi(at(point)))))
        .flatMap(this::refine);
  }

  private Optional<Crossing> refine(int below) {
    double middle = (grid[below] + grid[below + 1]) / 2;
    double reach = FITTED_CHANGE / Math.abs(slope(below, point -> at(point)[sizes.size() - 1]));
    FitWindow window = FitWindow.around(grid, middle, reach, below - 1, below + 2);
    List<PolynomialFunction> fits = means.stream().map(one -> window.fit(one, logLargest)).toList();
    double root = root(fits, window.u(middle));
    double rise = transition.direction * drift(slopes(fits, root));
    Estimate lambda = estimate(window, fits, all -> window.lambda(root(all, root)));
    if (!(Math.abs(root) <= 1 && rise > 0 && lambda.error() < window.halfWidth())) {
      return Optional.empty();
    }
    return Optional.of(
        new Crossing(
            transition,
            lambda,
            estimate(window, fits, all -> psi(values(all, root(all, root)))),
            estimate(window, fits, all -> beta(all, root(all, root))),
            window.step() > reach ? "the grid is too coarse for the crossing; refine lambda" : ""));
  }

  /** The sizes are independent, so the variances from resampling each in turn add up. */
  private Estimate estimate(
      FitWindow window,
      List<PolynomialFunction> fits,
      ToDoubleFunction<List<PolynomialFunction>> statistic) {
    double variance = 0;
    for (int size = 0; size < sizes.size(); size++) {
      int varied = size;
      List<PolynomialFunction> changed = new ArrayList<>(fits);
      ToDoubleFunction<TrialMeans> refitted =
          rest -> {
            changed.set(varied, window.fit(rest, logLargest));
            return statistic.applyAsDouble(changed);
          };
      double error = sizes.get(size).estimate(refitted).error();
      variance += error * error;
    }
    return new Estimate(statistic.applyAsDouble(fits), Math.sqrt(variance));
  }

  /** The zero of the drift by Newton's method; NaN if that does not settle. */
  private double root(List<PolynomialFunction> fits, double start) {
    double u = start;
    double step = 0;
    for (int i = 0; i < NEWTON_STEPS; i++) {
      step = drift(values(fits, u)) / drift(slopes(fits, u));
      u -= step;
    }
    return Math.abs(step) < 1e-6 ? u : Double.NaN;
  }

  /** By Eq. 20, the logarithm's derivative in λ grows as N to the power (1 − ψ)/β. */
  private double beta(List<PolynomialFunction> fits, double u) {
    double[] logSlopes =
        Arrays.stream(slopes(fits, u)).map(Math::abs).map(StrictMath::log).toArray();
    return (1 - psi(values(fits, u))) / regression(logNodes, logSlopes);
  }

  private double psi(double[] logarithms) {
    return 1 + regression(logNodes, logarithms);
  }

  private double drift(double[] logarithms) {
    double[] middles = new double[logNodes.length - 1];
    double[] exponents = new double[middles.length];
    for (int i = 0; i < middles.length; i++) {
      middles[i] = (logNodes[i] + logNodes[i + 1]) / 2;
      exponents[i] = (logarithms[i + 1] - logarithms[i]) / (logNodes[i + 1] - logNodes[i]);
    }
    return regression(middles, exponents);
  }

  /** The logarithm for each size at a point. */
  private double[] at(int point) {
    return means.stream().mapToDouble(one -> logLargest.at(one, point)).toArray();
  }

  private double slope(int below, IntToDoubleFunction f) {
    return (f.applyAsDouble(below + 1) - f.applyAsDouble(below)) / (grid[below + 1] - grid[below]);
  }

  private static double[] values(List<PolynomialFunction> fits, double u) {
    return fits.stream().mapToDouble(fit -> fit.value(u)).toArray();
  }

  private static double[] slopes(List<PolynomialFunction> fits, double u) {
    return fits.stream().mapToDouble(fit -> fit.polynomialDerivative().value(u)).toArray();
  }

  private static double regression(double[] x, double[] y) {
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < x.length; i++) {
      line.addData(x[i], y[i]);
    }
    return line.getSlope();
  }
}
