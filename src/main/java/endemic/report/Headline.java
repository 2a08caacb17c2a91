package endemic.report;

import endemic.report.canvas.MathLabel;
import endemic.results.Conclusion;
import endemic.results.MeanFieldName;
import endemic.results.Results;
import endemic.results.Threshold;
import endemic.support.Formats;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The numbers that the page leads with: thresholds, and what else the study has measured. */
final class Headline {
  private static final int MOST_HEADLINES = 6;
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "lambda_c_infinite", "λ_c(∞)",
          "vanishing_exponent", "vanishing exponent",
          "effective_exponent", "effective exponent", "beta_over_nu", "β/ν", "gamma_over_nu", "γ/ν", "one_over_nu", "1/ν", "moment_ratio", "⟨ρ²⟩/⟨ρ⟩²");

  private Headline() {}

  /**
   * A threshold or conclusion as the page shows it.
   *
   * @param swept its value of each swept key
   * @param symbol as HTML
   * @param value empty for a verdict, which is then the note
   * @param nodes empty for the whole series of sizes
   * @param note as HTML
   */
  record Row(
      List<String> swept,
      String symbol,
      String value,
      String source,
      String nodes,
      String realization,
      String note) {
    String beforeValue() {
      return Conclusion.beforeValue(symbol);
    }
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
  static List<Row> headlines(List<Threshold> summary, List<Conclusion> conclusions) {
    List<Threshold> measured = summary.stream().filter(Threshold::measured).toList();
    long largest =
        Stream.concat(
                measured.stream().map(Threshold::nodes),
                conclusions.stream().map(Conclusion::nodes))
            .reduce(0L, Math::max);
    return Stream.concat(
            measured.stream()
                .filter(
                    row -> row.nodes() == largest || (row.nodes() == 0 && row.value().isKnown()))
                .map(row -> row(row, List.of())),
            conclusions.stream()
                .filter(row -> row.nodes() == largest || row.nodes() == 0)
                .map(row -> row(row, List.of())))
        .limit(MOST_HEADLINES)
        .toList();
  }

  static Row row(Threshold row, List<String> keys) {
    return new Row(
        cells(row.swept(), keys),
        MathLabel.of(symbol(row.quantity())).html(),
        row.value().toString(),
        row.measured() ? "measured" : "predicted",
        nodes(row.nodes()),
        Threshold.realizationCell(row.realization()),
        MathLabel.of(row.note()).html());
  }

  static Row row(Conclusion row, List<String> keys) {
    return new Row(
        cells(row.swept(), keys),
        MathLabel.of(row.label()).html(),
        row.value().isKnown() || row.note().isEmpty() ? row.value().toString() : "",
        "measured",
        nodes(row.nodes()),
        "",
        MathLabel.of(row.note()).html());
  }

  private static List<String> cells(Map<String, String> point, List<String> keys) {
    return keys.stream().map(key -> point.getOrDefault(key, "")).toList();
  }

  private static String nodes(long nodes) {
    return nodes == 0 ? "" : Formats.count(nodes);
  }

  /** {@code lambda_c} as λ_c, {@code hmf} as HMF; unusual names as in the table. */
  static String symbol(String quantity) {
    return SYMBOLS.getOrDefault(
        quantity, MeanFieldName.abbreviated(quantity).replaceFirst("^lambda(?=_[a-z0-9]+$)", "λ"));
  }
}
