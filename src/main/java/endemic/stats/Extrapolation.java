package endemic.stats;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The fit y = limit + amplitude · x^−θ. At a fixed θ it is a line, so θ is found by scanning the
 * misfit χ². The errors span all θ whose χ² is within 1 of the least, or within χ² per degree of
 * freedom if that is more.
 *
 * @param exponent θ; its error is unknown if it was given
 * @param constrained whether all θ that fit lie inside the scanned range
 */
public record Extrapolation(
    Estimate limit, double amplitude, Estimate exponent, boolean constrained) {
  /** θ is scanned in steps of one over this. */
  private static final int STEPS = 500;

  private record Trial(double exponent, LineFit line, double misfit) {
    static Trial of(double exponent, double[] x, List<Estimate> y) {
      double[] shifts = Arrays.stream(x).map(size -> StrictMath.pow(size, -exponent)).toArray();
      LineFit line = LineFit.of(shifts, y);
      double misfit =
          IntStream.range(0, x.length)
              .mapToDouble(
                  i ->
                      (line.intercept().value()
                              + line.slope().value() * shifts[i]
                              - y.get(i).value())
                          / y.get(i).error())
              .map(z -> z * z)
              .sum();
      return new Trial(exponent, line, misfit);
    }

    double limit() {
      return line.intercept().value();
    }
  }

  /**
   * Fits points with errors; empty if there are fewer distinct x than parameters.
   *
   * @param exponent θ, or empty to fit it too, from {@code least} to {@code most}
   */
  public static Optional<Extrapolation> of(
      double[] x, List<Estimate> y, OptionalDouble exponent, double least, double most) {
    long freedom = Arrays.stream(x).distinct().count() - (exponent.isPresent() ? 2 : 3);
    if (freedom < 0) {
      return Optional.empty();
    }
    if (exponent.isPresent()) {
      LineFit line = Trial.of(exponent.getAsDouble(), x, y).line();
      return Optional.of(
          new Extrapolation(
              line.intercept(),
              line.slope().value(),
              new Estimate(exponent.getAsDouble(), Double.NaN),
              true));
    }
    return Optional.of(
        profile(
            LongStream.rangeClosed(Math.round(least * STEPS), Math.round(most * STEPS))
                .mapToObj(step -> Trial.of((double) step / STEPS, x, y))
                .toList(),
            freedom));
  }

  private static Extrapolation profile(List<Trial> trials, long freedom) {
    Trial best = Collections.min(trials, Comparator.comparingDouble(Trial::misfit));
    double allowance = Math.max(1, best.misfit() / (double) Math.max(1, freedom));
    List<Trial> fitting =
        trials.stream().filter(trial -> trial.misfit() <= best.misfit() + allowance).toList();
    double limitError = 0;
    double exponentError = 1.0 / STEPS;
    for (Trial trial : fitting) {
      // What this θ leaves of the allowance lets the limit move further.
      double left = Math.sqrt(Math.max(0, 1 - (trial.misfit() - best.misfit()) / allowance));
      limitError =
          Math.max(
              limitError,
              Math.abs(trial.limit() - best.limit()) + left * trial.line().intercept().error());
      exponentError = Math.max(exponentError, Math.abs(trial.exponent() - best.exponent()));
    }
    return new Extrapolation(
        new Estimate(best.limit(), limitError),
        best.line().slope().value(),
        new Estimate(best.exponent(), exponentError),
        !fitting.contains(trials.get(0)) && !fitting.contains(trials.get(trials.size() - 1)));
  }

  public double at(double x) {
    return limit.value() + amplitude * StrictMath.pow(x, -exponent.value());
  }
}
