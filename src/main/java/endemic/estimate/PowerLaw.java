package endemic.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The exponent that a quantity has at large sizes, from ln y = ln A + exponent · ln N + Σⱼ cⱼ·u^−ωⱼ
 * + p ln ln N, where u is N over the smallest. No series can measure the corrections, so each is
 * taken to be 0 within some bound unless the points demand more. The slope of a plain power law is
 * more precise, but holds for these sizes alone.
 *
 * @param logarithm the bound of p
 */
public record PowerLaw(List<Correction> corrections, double logarithm) {
  /** Where χ is large or hardly grows, other corrections lead. */
  private static final double LEAST_BOUND = 0.1;

  private static final double SLOWEST_OMEGA = 0.25;

  /** One ω, and the bound of its c. */
  record Correction(double omega, double bound) {}

  /** Of a threshold that vanishes. Stars and distant hubs have about such a logarithm. */
  static final PowerLaw VANISHING =
      new PowerLaw(
          Stream.of(0.125, 0.25, 0.5, 1.0).map(omega -> new Correction(omega, 0.3)).toList(), 0.5);

  /**
   * At a critical point. About χ nodes switch together there, so the corrections are a series in
   * 1/χ.
   *
   * @param sizes the smallest and the largest
   * @param chis the heights of χ at those sizes
   * @param isShifted whether a boundary shifts the peak by a logarithm, as the reflecting one does
   */
  public static PowerLaw critical(double[] sizes, double[] chis, boolean isShifted) {
    double omega =
        Math.max(
            SLOWEST_OMEGA, StrictMath.log(chis[1] / chis[0]) / StrictMath.log(sizes[1] / sizes[0]));
    double bound = Math.max(LEAST_BOUND, Math.min(1, 1 / chis[0]));
    return new PowerLaw(
        List.of(new Correction(omega, bound), new Correction(2 * omega, bound * bound / 2)),
        isShifted ? 0.5 : 0);
  }

  /** That of the leading correction. */
  public double omega() {
    return corrections.get(0).omega;
  }

  /** It takes two distinct sizes above 1, and values with errors. */
  public Estimate exponent(double[] sizes, List<Estimate> values) {
    double smallest = Arrays.stream(sizes).min().orElseThrow();
    CorrectedLine line =
        CorrectedLine.of(
            Arrays.stream(sizes).map(StrictMath::log).toArray(),
            Arrays.stream(sizes).mapToObj(size -> terms(size, smallest)).toArray(double[][]::new),
            values.stream().map(Estimate::log).toList());
    return new Estimate(
        line.slope().value(), line.slope().error() * Math.sqrt(line.excess(sizes.length - 2)));
  }

  private double[] terms(double size, double smallest) {
    return DoubleStream.concat(
            corrections.stream()
                .mapToDouble(one -> one.bound * StrictMath.pow(size / smallest, -one.omega)),
            DoubleStream.of(logarithm * StrictMath.log(StrictMath.log(size))))
        .toArray();
  }
}
