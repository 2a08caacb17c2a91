package endemic.estimate.levels;

import endemic.estimate.Estimate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A smooth curve of χ through the chains of one window of x = ln λ, and its maximum. Errors are
 * from a jackknife that leaves out one stretch of one point's chains at a time.
 */
public final class WindowFit {
  private static final int SEARCH_POINTS = 40;

  /** The step in u of numerical derivatives. */
  private static final double STEP = 0.04;

  private static final int PARTS = 3;
  private static final int MERGED = 4;

  private static final double LONGEST_MEMORY = 1.75;

  /** A smaller {@link Maximum#memory} is taken for chance. */
  private static final double LEAST_MEMORY = 0.65;

  /** How the points are turned into a curve. */
  public enum Method {
    /** See {@link LevelCurve}. */
    LEVEL_CROSSINGS,
    /** A {@link ParabolaCurve} for a rough look. */
    PARABOLA
  }

  /**
   * The chains at one x, cut into stretches of about equal length.
   *
   * @param steps their length in all
   */
  public record Input(double x, double steps, List<LevelSums> stretches) {}

  /**
   * A maximum of χ inside the window.
   *
   * @param width the distance in x at which a Gaussian of the same curvature has fallen to 61%
   * @param descents how often the chains fell from the size of an outbreak there, ⟨n²⟩/⟨n⟩
   * @param memory how many times the variance of x grows when neighbouring stretches are left out
   *     together: 1 if they are independent
   */
  public record Maximum(
      Estimate x, Estimate width, ResponseCurve.Value top, double descents, double memory) {

    /** Whether the chains are too short for the errors to be trusted. */
    public boolean correlated() {
      return memory > LONGEST_MEMORY;
    }
  }

  /** The fitted mean and χ at one λ. */
  public record Row(double lambda, Estimate mean, Estimate dispersion) {}

  private final Method method;
  private final double centre;
  private final double halfWidth;
  private final List<Input> inputs;
  private final ResponseCurve curve;

  /** For each point, the curves without each of its stretches. */
  private final List<List<ResponseCurve>> leftOut = new ArrayList<>();

  private WindowFit(
      Method method, double centre, double halfWidth, List<Input> inputs, ResponseCurve curve) {
    this.method = method;
    this.centre = centre;
    this.halfWidth = halfWidth;
    this.inputs = inputs;
    this.curve = curve;
    List<LevelSums> totals = totals(inputs);
    for (int point = 0; point < inputs.size(); point++) {
      List<LevelSums> others = new ArrayList<>(totals);
      List<ResponseCurve> curves = new ArrayList<>();
      for (LevelSums stretch : inputs.get(point).stretches()) {
        others.set(point, totals.get(point).minus(stretch));
        curves.add(curve.refit(others));
      }
      leftOut.add(curves);
    }
  }

  /** Empty if the chains are too short to be joined. They lie at four different x or more. */
  public static Optional<WindowFit> of(Method method, List<Input> inputs) {
    double low = inputs.stream().mapToDouble(Input::x).min().orElseThrow();
    double high = inputs.stream().mapToDouble(Input::x).max().orElseThrow();
    double centre = (low + high) / 2;
    double halfWidth = (high - low) / 2;
    double[] u = inputs.stream().mapToDouble(input -> (input.x - centre) / halfWidth).toArray();
    double[] steps = inputs.stream().mapToDouble(Input::steps).toArray();
    Optional<? extends ResponseCurve> curve =
        switch (method) {
          case LEVEL_CROSSINGS -> LevelCurve.of(u, halfWidth, totals(inputs));
          case PARABOLA -> Optional.of(new ParabolaCurve(u, steps, totals(inputs)));
        };
    return curve.map(found -> new WindowFit(method, centre, halfWidth, inputs, found));
  }

  private static List<LevelSums> totals(List<Input> inputs) {
    return inputs.stream().map(input -> LevelSums.sum(input.stretches)).toList();
  }

  public Method method() {
    return method;
  }

  /** Empty if χ is largest at an end of the window. */
  public Optional<Maximum> maximum() {
    double u = -1;
    for (int i = 1; i <= SEARCH_POINTS; i++) {
      double next = 2.0 * i / SEARCH_POINTS - 1;
      u = logChi(curve, next) > logChi(curve, u) ? next : u;
    }
    if (Math.abs(u) == 1) {
      return Optional.empty();
    }
    double top = climb(curve, u);
    Estimate bend = estimate(other -> bend(other, top));
    Variance ofSlope = variance(other -> slope(other, top));
    // The error of the slope over the bend, whose own error counts in the second order.
    double error =
        Math.sqrt(ofSlope.extrapolated())
            * StrictMath.hypot(1, bend.relativeError())
            / bend.value();
    double bias = Math.max(-error, Math.min(error, slopeBias(top) / bend.value()));
    ResponseCurve.Value value = curve.at(top);
    Estimate width = new Estimate(1, bend.relativeError() / 2).times(1 / Math.sqrt(bend.value()));
    return bend.value() > 0 && error > 0 && bend.relativeError() < 1.5
        ? Optional.of(
            new Maximum(
                new Estimate(centre + halfWidth * (top - bias), halfWidth * error),
                width.times(halfWidth),
                value,
                LevelSums.sum(totals(inputs)).descents(value.mean() + value.dispersion()),
                ofSlope.merged / ofSlope.single))
        : Optional.empty();
  }

  /**
   * A chain that happens to drift to some levels also stays there, which biases their rates by one
   * over its length. Parts of the chains have so many times that bias (Quenouille's correction).
   */
  private double slopeBias(double u) {
    double ofParts =
        IntStream.range(0, PARTS).mapToDouble(part -> slope(curve.refit(sumsOfPart(part)), u)).sum()
            / PARTS;
    return (ofParts - slope(curve, u)) / (PARTS - 1);
  }

  private List<LevelSums> sumsOfPart(int part) {
    return inputs.stream()
        .map(Input::stretches)
        .map(
            all ->
                LevelSums.sum(
                    all.subList(part * all.size() / PARTS, (part + 1) * all.size() / PARTS)))
        .toList();
  }

  /** The maximum that lies uphill from u, or the end of the window. */
  private static double climb(ResponseCurve curve, double from) {
    double u = from;
    for (int i = 0; i < SEARCH_POINTS; i++) {
      double slope = slope(curve, u);
      double step = slope / Math.max(bend(curve, u), Math.abs(slope) / STEP);
      if (!(Math.abs(step) > 1e-6 && Math.abs(u + step) <= 1)) {
        break;
      }
      u += step;
    }
    return u;
  }

  /** How much higher ln χ is at the upper end of the window than at the lower. */
  public Estimate rise() {
    return estimate(other -> logChi(other, 1) - logChi(other, -1));
  }

  /** See {@link LevelCurve#misfit}; 0 for a parabola. */
  public double misfit() {
    return curve instanceof LevelCurve levels
        ? levels.misfit(inputs.stream().map(Input::stretches).toList())
        : 0;
  }

  /** The curve at so many evenly spaced x, from one end of the window to the other. */
  public List<Row> rows(int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> 2.0 * i / (count - 1) - 1)
        .mapToObj(this::row)
        .toList();
  }

  private Row row(double u) {
    Map<ResponseCurve, ResponseCurve.Value> values = new HashMap<>();
    Function<ResponseCurve, ResponseCurve.Value> at =
        other -> values.computeIfAbsent(other, unseen -> unseen.at(u));
    return new Row(
        StrictMath.exp(centre + halfWidth * u),
        estimate(other -> at.apply(other).mean()),
        estimate(other -> at.apply(other).dispersion()));
  }

  private Estimate estimate(ToDoubleFunction<ResponseCurve> statistic) {
    return new Estimate(
        statistic.applyAsDouble(curve), Math.sqrt(variance(statistic).extrapolated()));
  }

  /** The points are independent, so the variances of their jackknives add. */
  private Variance variance(ToDoubleFunction<ResponseCurve> statistic) {
    double whole = statistic.applyAsDouble(curve);
    double single = 0;
    double merged = 0;
    for (List<ResponseCurve> curves : leftOut) {
      double[] pulls =
          curves.stream().mapToDouble(other -> statistic.applyAsDouble(other) - whole).toArray();
      for (int first = 0; first < pulls.length; first++) {
        double sum = 0;
        for (int i = 0; i < MERGED; i++) {
          sum += pulls[(first + i) % pulls.length];
        }
        single += pulls[first] * pulls[first];
        // The pulls add up to 0, so a sum of neighbours varies less than independent ones would.
        merged += sum * sum / MERGED * (pulls.length - 1) / Math.max(1, pulls.length - MERGED);
      }
    }
    return new Variance(single, merged);
  }

  /**
   * The variance of a statistic, from leaving out single stretches and {@link #MERGED} neighbours.
   */
  private record Variance(double single, double merged) {

    /**
     * Neighbours may cancel, since a stretch ends amid an outbreak that the next one completes.
     * Where the variance instead grows with the stretches, it is taken to grow as much again.
     */
    double extrapolated() {
      return Math.max(LEAST_MEMORY * single, merged + Math.max(0, merged - single));
    }
  }

  private static double logChi(ResponseCurve curve, double u) {
    return StrictMath.log(curve.at(u).dispersion());
  }

  private static double slope(ResponseCurve curve, double u) {
    return (logChi(curve, u + STEP) - logChi(curve, u - STEP)) / (2 * STEP);
  }

  /** Minus the second derivative of ln χ. */
  private static double bend(ResponseCurve curve, double u) {
    return (2 * logChi(curve, u) - logChi(curve, u + STEP) - logChi(curve, u - STEP))
        / (STEP * STEP);
  }
}
