package endemic.study.toolkit;

import endemic.graph.Degrees;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.support.Formats;
import java.util.List;
import java.util.Optional;

/** The infection rates of a study: those that the user gave, or the rungs of a ladder. */
public final class InfectionRates {
  /** Per doubling of λ. */
  private static final int RUNGS = 4;

  private static final int DIGITS = 8;
  private static final double LARGEST = 1e6;

  private InfectionRates() {}

  /** The setting {@code lambda}; empty for {@code auto}. */
  public static Optional<List<Double>> gridOrAuto(Settings settings) {
    return settings.isAuto("lambda")
        ? Optional.empty()
        : Optional.of(grid(settings, "auto, or rates from 0 to 1e6"));
  }

  /** The setting {@code lambda}, for a study that searches for nothing. */
  public static List<Double> given(Settings settings) {
    if (settings.isAuto("lambda")) {
      throw settings.invalid(
          "lambda", "must be given for " + settings.text("study") + ", as in lambda = [0.1, 0.2]");
    }
    return grid(settings, "rates from 0 to 1e6");
  }

  private static List<Double> grid(Settings settings, String description) {
    return settings.grid(
        "lambda", new AllowedRange(description, lambda -> lambda >= 0 && lambda <= LARGEST));
  }

  /** A rung below the mean-field thresholds of degrees that are not all 0. */
  public static int lowestRung(Degrees degrees) {
    double eigenvalue = Math.max(Math.sqrt(degrees.max()), degrees.meanSquare() / degrees.mean());
    return (int) Math.floor(-RUNGS * StrictMath.log(eigenvalue) / StrictMath.log(2)) - 1;
  }

  /** The highest rung that is not above a rate. */
  public static int rungBelow(double lambda) {
    return (int) Math.floor(RUNGS * StrictMath.log(lambda) / StrictMath.log(2));
  }

  /** The rung that is so many steps from the one nearest to a rate. */
  public static double rungFrom(double lambda, int steps) {
    return rung((int) Math.round(RUNGS * StrictMath.log(lambda) / StrictMath.log(2)) + steps);
  }

  public static double rung(int index) {
    return rounded(StrictMath.pow(2, (double) index / RUNGS));
  }

  /** Halfway between two rates on the ladder's logarithmic scale. */
  public static double between(double low, double high) {
    return rounded(Math.sqrt(low * high));
  }

  /** The rate of a search whose logarithm is about x. */
  public static double at(double x) {
    return rounded(StrictMath.exp(x));
  }

  /** To the digits that the rates of a search have. */
  public static double rounded(double lambda) {
    return Double.parseDouble(Formats.significant(lambda, DIGITS));
  }
}
