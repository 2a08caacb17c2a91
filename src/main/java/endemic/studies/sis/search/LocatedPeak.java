package endemic.studies.sis.search;

import endemic.estimate.Estimate;
import endemic.estimate.levels.ResponseCurve;
import endemic.estimate.levels.WindowFit;
import endemic.estimate.polynomial.PeakPolynomial;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A peak of χ that the search has found.
 *
 * @param x its position in ln λ
 * @param width in ln λ, as {@link WindowFit.Maximum} has it; for a bracket, an upper bound
 * @param height χ there; for a bracket, a guess
 * @param activeSize the number infected during an outbreak there, ⟨n²⟩/⟨n⟩
 * @param descents see {@link WindowFit.Maximum}; 0 if they were not counted
 * @param curve the fit around the peak, if there is one
 */
public record LocatedPeak(
    Estimate x,
    double width,
    double height,
    double activeSize,
    double descents,
    Basis basis,
    List<WindowFit.Row> curve) {
  private static final int CURVE_ROWS = 21;

  /** The curve of a polynomial ends so many widths below and above its top, or with its points. */
  private static final double CURVE_BELOW = 1.5;

  private static final double CURVE_ABOVE = 1;

  /** What the position and its error rest on. */
  public enum Basis {
    /** The fit that pools level crossings. */
    LEVEL_CROSSINGS,
    /** A polynomial through the moments as each λ measures them by itself. */
    POLYNOMIAL,
    /** The peak is narrower than the error, which is half of a range that holds it. */
    BRACKET,
    /** The chains stayed too short for a fit, and the error is the range that they spanned. */
    UNRESOLVED
  }

  static LocatedPeak of(WindowFit fit, WindowFit.Maximum maximum) {
    ResponseCurve.Value top = maximum.top();
    return new LocatedPeak(
        maximum.x(),
        maximum.width().value(),
        top.dispersion(),
        top.dispersion() + top.mean(),
        maximum.descents(),
        fit.method() == WindowFit.Method.LEVEL_CROSSINGS ? Basis.LEVEL_CROSSINGS : Basis.POLYNOMIAL,
        fit.rows(CURVE_ROWS));
  }

  static LocatedPeak of(PeakPolynomial fit) {
    double top = fit.frame().top();
    double width = fit.frame().width();
    double low = Math.max(fit.lowest(), top - CURVE_BELOW * width);
    double high = Math.min(fit.highest(), top + CURVE_ABOVE * width);
    List<WindowFit.Row> curve =
        IntStream.range(0, CURVE_ROWS)
            .mapToDouble(row -> low + (high - low) * row / (CURVE_ROWS - 1))
            .mapToObj(x -> new WindowFit.Row(StrictMath.exp(x), fit.mean(x), fit.chi(x)))
            .toList();
    double height = fit.chi(top).value();
    return new LocatedPeak(
        fit.top(), width, height, height + fit.mean(top).value(), 0, Basis.POLYNOMIAL, curve);
  }

  LocatedPeak withError(double error, Basis newBasis) {
    return new LocatedPeak(
        new Estimate(x.value(), error), width, height, activeSize, descents, newBasis, curve);
  }

  /** The peak after a fit has failed to find it where it was thought to be. */
  LocatedPeak movedTo(Estimate guess) {
    return new LocatedPeak(guess, width, height, activeSize, descents, Basis.UNRESOLVED, List.of());
  }

  boolean overlaps(LocatedPeak other) {
    double distance = Math.abs(x.value() - other.x.value());
    return distance < Math.min(width, other.width) + x.error() + other.x.error();
  }

  /** ⟨n⟩/χ: the time in outbreaks over that between them. */
  double odds() {
    return activeSize / height - 1;
  }

  boolean isFitted() {
    return basis == Basis.LEVEL_CROSSINGS || basis == Basis.POLYNOMIAL;
  }

  public Estimate lambda() {
    return x.exp();
  }
}
