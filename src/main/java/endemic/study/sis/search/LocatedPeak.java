package endemic.study.sis.search;

import endemic.stats.Estimate;
import endemic.stats.levels.ResponseCurve;
import endemic.stats.levels.WindowFit;
import java.util.List;

/**
 * A peak of χ that the search has found.
 *
 * @param x its position in ln λ
 * @param width in ln λ, as {@link WindowFit.Maximum} has it; for a bracket, an upper bound
 * @param height χ there; for a bracket, a guess
 * @param activeSize the number infected during an outbreak there, ⟨n²⟩/⟨n⟩
 * @param descents see {@link WindowFit.Maximum}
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
  private static final double STAR_WIDTH = 0.18;

  /** What the position and its error rest on. */
  public enum Basis {
    /** The fit that pools level crossings. */
    LEVEL_CROSSINGS,
    /** A polynomial through χ itself. */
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

  /** A peak this wide is that of a single hub, or of a network of a few dozen nodes. */
  boolean isStarLike() {
    return width > STAR_WIDTH;
  }

  boolean isFitted() {
    return basis == Basis.LEVEL_CROSSINGS || basis == Basis.POLYNOMIAL;
  }

  public Estimate lambda() {
    return x.exp();
  }
}
