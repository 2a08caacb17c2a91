package endemic.study.percolation;

import endemic.stats.Estimate;
import endemic.stats.LineFit;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The fit p_c(N) = p_c + b·N^−θ to a finite-size series, and what it says of the network.
 *
 * @param limit p_c of the infinite network; its error allows for every θ that fits
 * @param amplitude b
 * @param exponent θ
 */
record ThresholdSeries(Estimate limit, double amplitude, double exponent, Verdict verdict) {
  private static final double[] EXPONENTS =
      IntStream.rangeClosed(20, 300).mapToDouble(i -> i / 200.0).toArray();

  /** The classes of Lee, Shim and Noh 2013. */
  enum Verdict {
    CLUSTERED("looks clustered (p_c → 0)"),
    UNCLUSTERED("looks unclustered (p_c > 0)"),
    UNDECIDED("undecided whether p_c → 0; add larger sizes or more realizations");

    final String text;

    Verdict(String text) {
      this.text = text;
    }
  }

  private record Candidate(double exponent, LineFit line, double misfit) {}

  /**
   * Fits the thresholds of rising sizes; empty if there are fewer sizes than parameters.
   *
   * @param givenExponent θ, or empty to fit it between 0.1 and 1.5
   */
  static Optional<ThresholdSeries> fit(
      double[] nodes, List<Estimate> thresholds, OptionalDouble givenExponent) {
    long freedom = Arrays.stream(nodes).distinct().count() - (givenExponent.isPresent() ? 2 : 3);
    if (freedom < 0) {
      return Optional.empty();
    }
    // No threshold is known more finely than one node, even where all trials agree.
    List<Estimate> points =
        IntStream.range(0, nodes.length)
            .mapToObj(
                i ->
                    new Estimate(
                        thresholds.get(i).value(),
                        Math.max(thresholds.get(i).error(), 0.5 / nodes[i])))
            .toList();
    List<Candidate> candidates =
        (givenExponent.isPresent() ? givenExponent.stream() : Arrays.stream(EXPONENTS))
            .mapToObj(exponent -> candidate(nodes, points, exponent))
            .toList();
    Candidate best = Collections.min(candidates, Comparator.comparingDouble(Candidate::misfit));
    double allowed = best.misfit + Math.max(1, best.misfit / Math.max(1, freedom));
    Estimate intercept = best.line.intercept();
    double drift =
        candidates.stream()
            .filter(other -> other.misfit <= allowed)
            .mapToDouble(other -> Math.abs(other.line.intercept().value() - intercept.value()))
            .max()
            .orElse(Double.NaN);
    Estimate limit = new Estimate(intercept.value(), StrictMath.hypot(intercept.error(), drift));
    return Optional.of(
        new ThresholdSeries(
            limit, best.line.slope().value(), best.exponent, verdict(limit, nodes, points)));
  }

  private static Candidate candidate(double[] nodes, List<Estimate> points, double exponent) {
    double[] x = Arrays.stream(nodes).map(n -> StrictMath.pow(n, -exponent)).toArray();
    LineFit line = LineFit.of(x, points);
    double misfit = 0;
    for (int i = 0; i < x.length; i++) {
      double miss =
          (line.intercept().value() + line.slope().value() * x[i] - points.get(i).value())
              / points.get(i).error();
      misfit += miss * miss;
    }
    return new Candidate(exponent, line, misfit);
  }

  /**
   * A limit clear of zero must also be near the last threshold, and one that agrees with zero must
   * be precise or come from a steep fall: a slow approach to a small p_c can mimic either.
   */
  private static Verdict verdict(Estimate limit, double[] nodes, List<Estimate> points) {
    double last = points.get(points.size() - 1).value();
    if (limit.value() > 3 * limit.error()) {
      return limit.value() - limit.error() > last / 2 ? Verdict.UNCLUSTERED : Verdict.UNDECIDED;
    }
    boolean nearZero = Math.abs(limit.value()) + 2 * limit.error() < last / 4;
    return nearZero || fallsSteeply(nodes, points) ? Verdict.CLUSTERED : Verdict.UNDECIDED;
  }

  /**
   * Whether p_c(N) falls faster than N^(−1/3) across the last three sizes, by two standard errors.
   * That is the rate at which a mean-field critical window closes.
   */
  private static boolean fallsSteeply(double[] nodes, List<Estimate> points) {
    int last = nodes.length - 1;
    int first = Math.max(0, last - 2);
    Estimate slope =
        LineFit.powerLaw(
                new double[] {nodes[first], nodes[last]},
                List.of(points.get(first), points.get(last)))
            .slope();
    return slope.value() + 2 * slope.error() < -1.0 / 3;
  }

  double at(double nodes) {
    return limit.value() + amplitude * StrictMath.pow(nodes, -exponent);
  }

  /** Whether a fitted θ ran into a bound, so that the form of the fit is in doubt. */
  boolean exponentAtBound() {
    return exponent == EXPONENTS[0] || exponent == EXPONENTS[EXPONENTS.length - 1];
  }
}
