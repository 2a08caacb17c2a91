package endemic.estimate.levels;

import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The rates at which a count leaves one level, across a window of λ in which u goes from −1 to 1.
 *
 * <p>They have the form that a diffusion between the two neighbouring levels gives them. Its drift
 * z and the logarithm of its speed k are nearly straight parabolas in u, whose six coefficients
 * maximize the Poisson likelihood of the moves. Wide Gaussian priors keep them finite at a level
 * that is seldom seen, and fade as the moves add up. A level with one way out has z = 0.
 */
final class LevelRates {
  private static final int DRIFT = 0;
  private static final int DRIFT_SLOPE = 1;
  private static final int LOG_RATE = 3;

  /** The standard deviations of the priors of z at the centre, ln k there, and its slope. */
  private static final double DRIFT_WIDTH = 5;

  private static final double LOG_RATE_WIDTH = 1000;
  private static final double RATE_SLOPE_WIDTH = 0.3;

  /** The distances to the levels below and above, in halves of their sum. */
  private static final double BELOW = 2 / (1 + LevelCounter.RATIO);

  private static final double ABOVE = 2 - BELOW;

  /** Stands in for a drift of 0, where the formulas are 0/0. */
  private static final double LEAST_DRIFT = 1e-6;

  private static final int MOST_ITERATIONS = 30;

  /** After a step this small, the next would be a few per cent of it. */
  private static final double CONVERGED = 0.03;

  /**
   * What is expected of dz/du, and how far it and the coefficients of u² in z and in ln k may lie
   * from that and from 0.
   */
  record Prior(double slope, double slopeWidth, double driftBendWidth, double rateBendWidth) {}

  /** The logarithms of the two rates, and their derivatives by z. */
  record Logs(double up, double down, double upByDrift, double downByDrift) {}

  private final int level;
  private final boolean goesUp;
  private final boolean goesDown;
  private final double[] coefficients;
  private final double slopeWeight;

  private LevelRates(
      int level, boolean goesUp, boolean goesDown, double[] coefficients, double slopeWeight) {
    this.level = level;
    this.goesUp = goesUp;
    this.goesDown = goesDown;
    this.coefficients = coefficients;
    this.slopeWeight = slopeWeight;
  }

  /** Constant rates, from which a fit can start. */
  static LevelRates guess(int level, boolean goesUp, boolean goesDown, LevelSums all) {
    double ups = (goesUp ? all.ups(level) : all.downs(level)) + 0.5;
    double downs = (goesDown ? all.downs(level) : all.ups(level)) + 0.5;
    double rate = Math.sqrt(ups * downs) / (all.time(level) + 1e-9);
    double[] coefficients = {FastMath.log(ups / downs), 0, 0, FastMath.log(rate), 0, 0};
    return new LevelRates(level, goesUp, goesDown, coefficients, 0);
  }

  /** The best rates for the sums at each u, by Fisher scoring from these. */
  LevelRates fit(double[] u, List<LevelSums> sums, Prior prior) {
    LevelRates rates = this;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      NormalEquations equations = rates.likelihood(u, sums);
      double weight = equations.weight(DRIFT_SLOPE);
      rates.addPriors(equations, prior);
      double[] next = equations.solve();
      double largest = 0;
      for (double change : next) {
        largest = Math.max(largest, Math.abs(change));
      }
      for (int i = 0; i < next.length; i++) {
        next[i] = rates.coefficients[i] + next[i] / Math.max(1, largest);
      }
      rates = new LevelRates(level, goesUp, goesDown, next, weight);
      if (largest < CONVERGED) {
        break;
      }
    }
    return rates;
  }

  private NormalEquations likelihood(double[] u, List<LevelSums> sums) {
    NormalEquations equations = new NormalEquations(coefficients.length);
    for (int point = 0; point < u.length; point++) {
      LevelSums seen = sums.get(point);
      Logs logs = at(u[point]);
      if (goesUp) {
        double expected = seen.time(level) * FastMath.exp(logs.up);
        equations.add(gradient(u[point], logs.upByDrift), expected, seen.ups(level) - expected);
      }
      if (goesDown) {
        double expected = seen.time(level) * FastMath.exp(logs.down);
        equations.add(gradient(u[point], logs.downByDrift), expected, seen.downs(level) - expected);
      }
    }
    return equations;
  }

  private double[] gradient(double u, double byDrift) {
    double drift = goesUp && goesDown ? byDrift : 0;
    return new double[] {drift, drift * u, drift * u * u, 1, u, u * u};
  }

  private void addPriors(NormalEquations equations, Prior prior) {
    double[] widths = {
      DRIFT_WIDTH,
      prior.slopeWidth,
      prior.driftBendWidth,
      LOG_RATE_WIDTH,
      RATE_SLOPE_WIDTH,
      prior.rateBendWidth
    };
    for (int i = 0; i < coefficients.length; i++) {
      double mean = i == DRIFT_SLOPE && goesUp && goesDown ? prior.slope : 0;
      equations.pull(i, 1 / (widths[i] * widths[i]), mean - coefficients[i]);
    }
  }

  Logs at(double u) {
    double z = parabola(DRIFT, u);
    return diffusion(Math.abs(z) < LEAST_DRIFT ? LEAST_DRIFT : z, parabola(LOG_RATE, u));
  }

  private double parabola(int first, double u) {
    return coefficients[first] + u * (coefficients[first + 1] + u * coefficients[first + 2]);
  }

  /** The chance of each exit over the mean time to either, as in the gambler's ruin. */
  private static Logs diffusion(double z, double logRate) {
    double up = FastMath.expm1(z * BELOW);
    double down = -FastMath.expm1(-z * ABOVE);
    double time = (ABOVE * up - BELOW * down) / z;
    double timeByDrift = (BELOW * ABOVE * (up + down) / time - 1) / z;
    return new Logs(
        logRate + FastMath.log(up / time),
        logRate + FastMath.log(down / time),
        BELOW * (1 + up) / up - timeByDrift,
        ABOVE * (1 - down) / down - timeByDrift);
  }

  int level() {
    return level;
  }

  /** dz/du. */
  double slope() {
    return coefficients[DRIFT_SLOPE];
  }

  /** How much the moves say of the slope. */
  double slopeWeight() {
    return slopeWeight;
  }
}
