package endemic.studies.sis.predict;

import endemic.estimate.Estimate;
import endemic.estimate.SizeTrend;
import endemic.results.Threshold;
import endemic.support.Formats;
import java.util.List;

/**
 * The rows of {@code thresholds.csv} that a series of sizes ends in. The first holds the verdict.
 *
 * @param caveats what qualifies it
 */
record ThresholdLimit(SizeTrend trend, int sizes, List<String> caveats) {

  List<Threshold> rows() {
    return switch (trend.verdict()) {
      case VANISHES -> List.of(vanishingExponent(), limit("agrees with 0; " + method()));
      case LIMIT -> List.of(limit("the threshold tends to a limit; " + method()).noting(caveats));
      case UNDECIDED -> undecided();
    };
  }

  private Threshold vanishingExponent() {
    String note =
        "the threshold vanishes as N^−exponent; the error allows for corrections to that law; over these %d sizes it falls with the exponent %s"
            .formatted(sizes, trend.effectiveExponent());
    return row("vanishing_exponent", trend.vanishingExponent(), note).noting(caveats);
  }

  private List<Threshold> undecided() {
    String verdict =
        "undecided whether the threshold vanishes or tends to a limit; " + trend.remedy();
    String known = trend.limitIsKnown() ? method() : "these sizes do not fix it" + bound();
    if (!trend.falls()) {
      return List.of(limit(verdict + "; " + known).noting(caveats));
    }
    String note = "λc falls as N^−exponent over these %d sizes; %s".formatted(sizes, verdict);
    return List.of(
        row("effective_exponent", trend.effectiveExponent(), note).noting(caveats),
        limit("undecided; " + known));
  }

  private String bound() {
    return trend.falls() && trend.fit().highest() > 0
        ? "; at most " + Formats.significant(trend.fit().highest(), 2)
        : "";
  }

  private String method() {
    return "extrapolated from %d sizes as N^−θ, θ = %s".formatted(sizes, trend.fit().exponent());
  }

  private Threshold limit(String note) {
    return row("lambda_c_infinite", trend.limitIsKnown() ? trend.limit() : Estimate.UNKNOWN, note);
  }

  private static Threshold row(String quantity, Estimate value, String note) {
    return Threshold.measured(0, Threshold.ALL, quantity, value, note);
  }
}
