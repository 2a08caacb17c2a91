package endemic.estimate;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.FastMath;

/**
 * The fit y = limit + amplitude · x^−θ · (1 + Σⱼ cⱼ·u^−ωⱼ), where u is x over the smallest x.
 *
 * <p>The corrections stand for all that the plain form leaves out. No series can measure them all,
 * so each cⱼ is taken to be 0 ± {@link #CORRECTION} unless the points demand more. At a fixed θ the
 * fit is linear, so θ is scanned. A value fits if its misfit χ² is within 4 of the least, or within
 * 4 χ² per degree of freedom if that is more. The error is half the way to the furthest that fits.
 *
 * @param lowest the least limit that fits
 * @param highest the greatest
 * @param exponent θ; its error is unknown if it was given
 * @param constrained whether all θ that fit lie inside the scanned range
 * @param curve the best fit
 */
public record Extrapolation(
    Estimate limit,
    double lowest,
    double highest,
    double amplitude,
    Estimate exponent,
    boolean constrained,
    DoubleUnaryOperator curve) {
  /** θ is scanned in steps of one over this. */
  private static final int STEPS = 500;

  /** The ωⱼ. The smallest can mimic a logarithm. */
  private static final double[] OMEGAS = {0.125, 0.25, 0.5, 1};

  private static final double CORRECTION = 0.2;

  private static final double LOGARITHM_OFFSET = 2;

  private record Trial(double theta, CorrectedLine line) {}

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
    double[] thetas =
        exponent.isPresent()
            ? exponent.stream().toArray()
            : LongStream.rangeClosed(Math.round(least * STEPS), Math.round(most * STEPS))
                .mapToDouble(step -> (double) step / STEPS)
                .toArray();
    Form plain = new Form(Arrays.stream(x).min().orElseThrow(), 0);
    // The corrections scale with the shift of the first point, which ends at a limit of 0.
    double shift = Math.abs(best(plain.scan(x, y, thetas)).line.slope().value());
    double largest = y.stream().mapToDouble(Estimate::value).max().orElseThrow();
    Form form = new Form(plain.smallest, CORRECTION * Math.min(shift, largest));
    return Optional.of(
        profile(
            form,
            form.scan(x, y, thetas),
            freedom,
            exponent.isPresent() ? Double.POSITIVE_INFINITY : misfitOfLogarithm(x, y)));
  }

  /** Of y = A/(ln x + b), with b = 0 ± 2. It tends to 0 more slowly than any power. */
  private static double misfitOfLogarithm(double[] x, List<Estimate> y) {
    double[][] offsets = Arrays.stream(x).mapToObj(size -> new double[0]).toArray(double[][]::new);
    CorrectedLine line =
        CorrectedLine.of(
            Arrays.stream(x).map(StrictMath::log).toArray(),
            offsets,
            y.stream()
                .map(
                    value ->
                        new Estimate(
                            1 / value.value(), value.relativeError() / Math.abs(value.value())))
                .toList());
    double offset =
        line.intercept().value()
            / StrictMath.hypot(LOGARITHM_OFFSET * line.slope().value(), line.intercept().error());
    return line.slope().value() > 0 ? line.misfit() + offset * offset : Double.POSITIVE_INFINITY;
  }

  public double at(double x) {
    return curve.applyAsDouble(x);
  }

  private static Trial best(List<Trial> trials) {
    return Collections.min(trials, Comparator.comparingDouble(trial -> trial.line.misfit()));
  }

  private static Extrapolation profile(
      Form form, List<Trial> trials, long freedom, double misfitOfLogarithm) {
    Trial best = best(trials);
    double allowed = best.line.misfit() + 4 * best.line.excess(freedom);
    List<Trial> fitting = trials.stream().filter(trial -> trial.line.misfit() <= allowed).toList();
    double limit = best.line.intercept().value();
    double lowest = misfitOfLogarithm <= allowed ? Math.min(0, limit) : limit;
    double highest = limit;
    double thetaError = 1.0 / STEPS;
    for (Trial trial : fitting) {
      // What this θ leaves of the allowed misfit lets the limit move further.
      Estimate intercept = trial.line.intercept();
      double reach = intercept.error() * Math.sqrt(allowed - trial.line.misfit());
      lowest = Math.min(lowest, intercept.value() - reach);
      highest = Math.max(highest, intercept.value() + reach);
      thetaError = Math.max(thetaError, Math.abs(trial.theta - best.theta) / 2);
    }
    boolean given = trials.size() == 1;
    boolean inside =
        !fitting.contains(trials.get(0)) && !fitting.contains(trials.get(trials.size() - 1));
    return new Extrapolation(
        new Estimate(limit, Math.max(limit - lowest, highest - limit) / 2),
        lowest,
        highest,
        best.line.slope().value() * StrictMath.pow(form.smallest, best.theta),
        new Estimate(best.theta, given ? Double.NaN : thetaError),
        given || inside,
        x -> best.line.at(form.power(x, best.theta), form.corrections(x, best.theta)));
  }

  /** The terms of the fit, with corrections of this size at the smallest x. */
  private record Form(double smallest, double size) {
    List<Trial> scan(double[] x, List<Estimate> y, double[] thetas) {
      return Arrays.stream(thetas).mapToObj(theta -> new Trial(theta, fit(x, y, theta))).toList();
    }

    private CorrectedLine fit(double[] x, List<Estimate> y, double theta) {
      return CorrectedLine.of(
          Arrays.stream(x).map(one -> power(one, theta)).toArray(),
          Arrays.stream(x).mapToObj(one -> corrections(one, theta)).toArray(double[][]::new),
          y);
    }

    double power(double x, double exponent) {
      return FastMath.exp(-exponent * FastMath.log(x / smallest));
    }

    double[] corrections(double x, double theta) {
      double[] terms = new double[size > 0 ? OMEGAS.length : 0];
      Arrays.setAll(terms, j -> size * power(x, theta + OMEGAS[j]));
      return terms;
    }
  }
}
