package endemic.estimate;

import endemic.support.Formats;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * What the thresholds of rising sizes say of the infinite network. No series tells 0 from a limit
 * far below its last threshold, so each verdict is a statement about that threshold's scale.
 */
public final class SizeTrend {
  /** The limit counts as 0 if all that fit are below this share of the last threshold. */
  private static final double SMALL_SHARE = 1.0 / 3;

  /** It counts as found if all that fit are above this share. */
  private static final double LARGE_SHARE = 0.5;

  /** A series with a smaller exponent is flat. That of 1/ln N is larger up to 10^10 nodes. */
  private static final double FLAT = 0.04;

  /** The least θ of a flat series. A smaller one would only magnify its noise. */
  private static final double FLAT_THETA = 0.2;

  /** A forecast adds so many sizes at most, two to a decade. */
  private static final int MOST_FURTHER_SIZES = 8;

  /** The three answers. */
  public enum Verdict {
    VANISHES,
    LIMIT,
    UNDECIDED
  }

  private final double[] nodes;
  private final List<Estimate> thresholds;
  private final BiFunction<double[], List<Estimate>, Optional<Extrapolation>> method;
  private final Extrapolation fit;

  private SizeTrend(
      double[] nodes,
      List<Estimate> thresholds,
      BiFunction<double[], List<Estimate>, Optional<Extrapolation>> method,
      Extrapolation fit) {
    this.nodes = nodes;
    this.thresholds = thresholds;
    this.method = method;
    this.fit = fit;
  }

  /** Takes what {@link Extrapolation#of} does, with the sizes rising and thresholds above 0. */
  public static Optional<SizeTrend> of(
      double[] nodes, List<Estimate> thresholds, OptionalDouble theta, double least, double most) {
    BiFunction<double[], List<Estimate>, Optional<Extrapolation>> method =
        (x, y) ->
            Extrapolation.of(x, y, theta, isFlat(x, y) ? Math.max(least, FLAT_THETA) : least, most);
    return method
        .apply(nodes, thresholds)
        .map(fit -> new SizeTrend(nodes, thresholds, method, fit));
  }

  private static boolean isFlat(double[] nodes, List<Estimate> thresholds) {
    Estimate slope = LineFit.powerLaw(nodes, thresholds).slope();
    return Math.abs(slope.value()) + 2 * slope.error() < FLAT;
  }

  public Extrapolation fit() {
    return fit;
  }

  public Verdict verdict() {
    if (fit.lowest() > LARGE_SHARE * last().value()) {
      return Verdict.LIMIT;
    }
    boolean agreesWithZero = fit.lowest() <= 0 && fit.limit().value() > -3 * fit.limit().error();
    return agreesWithZero && fit.highest() < SMALL_SHARE * last().value()
        ? Verdict.VANISHES
        : Verdict.UNDECIDED;
  }

  /** No threshold is negative, so the error of a limit below 0 reaches up to 0 at least. */
  public Estimate limit() {
    return new Estimate(fit.limit().value(), Math.max(fit.limit().error(), -fit.limit().value()));
  }

  /** Whether the limit is known any better than to lie between 0 and the last threshold. */
  public boolean limitIsKnown() {
    return verdict() != Verdict.UNDECIDED || 2 * limit().error() < last().value();
  }

  /** The exponent of the plain power law through these sizes. */
  public Estimate effectiveExponent() {
    return LineFit.powerLaw(nodes, thresholds).slope().times(-1);
  }

  /** The exponent at large sizes, if the limit is 0. */
  public Estimate vanishingExponent() {
    return PowerLaw.VANISHING.exponent(nodes, thresholds).times(-1);
  }

  /** Whether the thresholds fall with the size, by three errors. */
  public boolean falls() {
    return effectiveExponent().value() > 3 * effectiveExponent().error();
  }

  /**
   * The size up to which the series must go for a verdict, if the best fit holds and the further
   * sizes have the relative error of the last. A fit that may tend to 0 goes on as a power law.
   */
  public OptionalDouble decidingSize() {
    DoubleUnaryOperator course = fit.lowest() > 0 || !falls() ? fit::at : powerLaw();
    double[] x = nodes;
    List<Estimate> y = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      y.add(new Estimate(course.applyAsDouble(x[i]), thresholds.get(i).error()));
    }
    for (int further = 0; further < MOST_FURTHER_SIZES; further++) {
      double next = x[x.length - 1] * Math.sqrt(10);
      x = DoubleStream.concat(Arrays.stream(x), DoubleStream.of(next)).toArray();
      y.add(new Estimate(1, last().relativeError()).times(course.applyAsDouble(next)));
      if (new SizeTrend(x, y, method, method.apply(x, y).orElseThrow()).verdict()
          != Verdict.UNDECIDED) {
        return OptionalDouble.of(BigDecimal.valueOf(next).round(new MathContext(1)).doubleValue());
      }
    }
    return OptionalDouble.empty();
  }

  /** What an undecided series needs, in words. */
  public String remedy() {
    OptionalDouble size = decidingSize();
    return size.isPresent()
        ? "sizes up to N = %s, two to a decade, should decide"
            .formatted(Formats.count((long) size.getAsDouble()))
        : "sizes 10,000 times larger would not decide at this precision";
  }

  /** The plain power law through these sizes. */
  public DoubleUnaryOperator powerLaw() {
    LineFit line = LineFit.powerLaw(nodes, thresholds);
    return n -> StrictMath.exp(line.intercept().value() + line.slope().value() * StrictMath.log(n));
  }

  private Estimate last() {
    return thresholds.get(thresholds.size() - 1);
  }
}
