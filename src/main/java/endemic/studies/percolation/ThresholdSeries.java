package endemic.studies.percolation;

import endemic.estimate.Estimate;
import endemic.estimate.LineFit;
import endemic.estimate.PooledErrors;
import endemic.estimate.SizeTrend;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The fit p_c(N) = p_c + b·N^−θ to a finite-size series, and what it says of the network. */
record ThresholdSeries(SizeTrend trend, Verdict verdict) {
  private static final double LEAST_EXPONENT = 0.1;
  private static final double MOST_EXPONENT = 1.5;

  /** The classes of Lee, Shim and Noh 2013. */
  enum Verdict {
    CLUSTERED("looks clustered (p_c → 0)"),
    UNCLUSTERED("looks unclustered (p_c > 0)"),
    UNDECIDED("undecided whether p_c → 0");

    final String text;

    Verdict(String text) {
      this.text = text;
    }
  }

  /**
   * Fits the thresholds of rising sizes; empty if there are fewer sizes than parameters.
   *
   * @param givenExponent θ, or empty to fit it between 0.1 and 1.5
   */
  static Optional<ThresholdSeries> fit(
      double[] nodes, List<Estimate> means, int[] networks, OptionalDouble givenExponent) {
    List<Estimate> thresholds = PooledErrors.of(means, networks);
    // No threshold is known more finely than one node, even where all trials agree.
    List<Estimate> points = new ArrayList<>();
    for (int i = 0; i < nodes.length; i++) {
      Estimate found = thresholds.get(i);
      points.add(new Estimate(found.value(), Math.max(found.error(), 0.5 / nodes[i])));
    }
    return SizeTrend.of(nodes, points, givenExponent, LEAST_EXPONENT, MOST_EXPONENT)
        .map(trend -> new ThresholdSeries(trend, verdict(trend, nodes, points)));
  }

  /**
   * The verdict, what would decide an open one, and θ. At a bound of θ the form of the fit is in
   * doubt.
   */
  String describe(int sizes, boolean exponentIsGiven) {
    boolean atBound = exponent() == LEAST_EXPONENT || exponent() == MOST_EXPONENT;
    String origin = exponentIsGiven ? "given" : atBound ? "at the bound of its fit" : "fitted";
    String text =
        verdict == Verdict.UNDECIDED ? verdict.text + "; " + trend.remedy() : verdict.text;
    return "%s; extrapolated from %s with θ = %s (%s)"
        .formatted(text, Formats.count(sizes, "size"), Formats.significant(exponent(), 3), origin);
  }

  /** p_c of the infinite network; its error allows for every θ that fits, and for corrections. */
  Estimate limit() {
    return trend.limit();
  }

  /** θ. */
  double exponent() {
    return trend.fit().exponent().value();
  }

  /** A steep fall decides too, unless the limit is clear of zero. */
  private static Verdict verdict(SizeTrend trend, double[] nodes, List<Estimate> points) {
    return switch (trend.verdict()) {
      case LIMIT -> Verdict.UNCLUSTERED;
      case VANISHES -> Verdict.CLUSTERED;
      case UNDECIDED ->
          trend.fit().lowest() <= 0 && fallsSteeply(nodes, points)
              ? Verdict.CLUSTERED
              : Verdict.UNDECIDED;
    };
  }

  /**
   * Whether p_c(N) falls faster than N^(−1/3) across the last three sizes, by two standard errors.
   * That is the rate at which a mean-field critical window closes.
   */
  private static boolean fallsSteeply(double[] nodes, List<Estimate> points) {
    int last = nodes.length - 1;
    int first = Math.max(0, last - 2);
    double[] ends = {nodes[first], nodes[last]};
    Estimate slope = LineFit.powerLaw(ends, List.of(points.get(first), points.get(last))).slope();
    return slope.value() + 2 * slope.error() < -1.0 / 3;
  }
}
