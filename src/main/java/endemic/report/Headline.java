package endemic.report;

import endemic.report.canvas.MathLabel;
import endemic.results.Conclusion;
import endemic.results.MeanFieldName;
import endemic.results.RepeatedNotes;
import endemic.results.Results;
import endemic.results.Threshold;
import endemic.support.Formats;
import endemic.support.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A threshold or a conclusion, as the page leads with it and as its tables show it.
 *
 * @param swept its value of each swept key
 * @param symbol as HTML
 * @param value empty for a verdict, which is then the note
 * @param nodes empty for the whole series of sizes
 * @param note as HTML
 */
record Headline(
    List<String> swept,
    String symbol,
    String value,
    String source,
    String nodes,
    String realization,
    String note) {
  private static final int MOST_LEADING = 6;
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "lambda_c_infinite",
          "λ_c(∞)",
          "vanishing_exponent",
          "vanishing exponent",
          "effective_exponent",
          "effective exponent",
          "beta_over_nu",
          "β/ν",
          "gamma_over_nu",
          "γ/ν",
          "one_over_nu",
          "1/ν",
          "moment_ratio",
          "⟨ρ²⟩/⟨ρ⟩²",
          "lambda_crossing",
          "λ at the crossing");

  static Headline of(Threshold row, boolean isConclusion, List<String> keys, RepeatedNotes notes) {
    boolean isVerdict = isConclusion && !row.value().isKnown() && !row.note().isEmpty();
    return new Headline(
        keys.stream().map(key -> row.swept().getOrDefault(key, "")).toList(),
        MathLabel.of(symbolOf(row.quantity())).html(),
        isVerdict ? "" : row.value().toString(),
        row.measured() ? "measured" : "predicted",
        row.nodes() == 0 ? "" : Formats.count(row.nodes()),
        Threshold.realizationCell(row.realization()),
        MathLabel.of(notes.shortened(row.note())).html());
  }

  String beforeValue() {
    return Conclusion.beforeValue(symbol);
  }

  /** The summary: measurements first, then predictions, each in the study's order. */
  static List<Threshold> ordered(Results results) {
    return results.summary().stream().sorted(Comparator.comparing(row -> !row.measured())).toList();
  }

  static List<String> sweptKeys(Results results) {
    return Stream.concat(
            results.thresholds().stream().map(Threshold::swept),
            results.conclusions().stream().map(Conclusion::swept))
        .flatMap(point -> point.keySet().stream())
        .distinct()
        .toList();
  }

  /** What was measured on the largest networks, and on the whole series of sizes. */
  static List<Threshold> leading(List<Threshold> summary, List<Threshold> conclusions) {
    List<Threshold> measured =
        summary.stream()
            .filter(row -> row.measured() && (row.nodes() > 0 || row.value().isKnown()))
            .toList();
    List<Threshold> all = Lists.concat(measured, conclusions);
    long largest = all.stream().mapToLong(Threshold::nodes).max().orElse(0);
    return all.stream()
        .filter(row -> row.nodes() == largest || row.nodes() == 0)
        .limit(MOST_LEADING)
        .toList();
  }

  /** {@code lambda_c} as λ_c, {@code hmf} as HMF; unusual names as in the table. */
  static String symbolOf(String quantity) {
    return SYMBOLS.getOrDefault(
        quantity, MeanFieldName.abbreviated(quantity).replaceFirst("^lambda(?=_[a-z0-9]+$)", "λ"));
  }
}
