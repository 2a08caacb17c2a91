package endemic.report;

import endemic.report.chart.MathLabel;
import endemic.results.Results;
import endemic.results.Threshold;
import endemic.support.Formats;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The thresholds that the page leads with. */
final class Headline {
  private static final int MOST_HEADLINES = 6;
  private static final Set<String> THEORIES = Set.of("hmf", "qmf", "pqmf", "phmf");

  private Headline() {}

  /**
   * A threshold as the page shows it.
   *
   * @param symbol as HTML
   * @param nodes empty for the whole series of sizes
   * @param note as HTML
   */
  record Row(
      String symbol, String value, String source, String nodes, String realization, String note) {}

  /** The summary: measurements first, then predictions, each in the study's order. */
  static List<Threshold> ordered(Results results) {
    return results.summary().stream().sorted(Comparator.comparing(row -> !row.measured())).toList();
  }

  /** What was measured on the whole series of sizes, and on the largest networks. */
  static List<Row> headlines(List<Threshold> summary) {
    List<Threshold> measured = summary.stream().filter(Threshold::measured).toList();
    long largest = measured.stream().mapToLong(Threshold::nodes).max().orElse(0);
    return measured.stream()
        .filter(row -> row.nodes() == largest || (row.nodes() == 0 && row.value().isKnown()))
        .limit(MOST_HEADLINES)
        .map(Headline::row)
        .toList();
  }

  static Row row(Threshold row) {
    return new Row(
        symbol(row.quantity()),
        row.value().toString(),
        row.measured() ? "measured" : "predicted",
        row.nodes() == 0 ? "" : Formats.count(row.nodes()),
        Threshold.realizationCell(row.realization()),
        MathLabel.of(row.note()).html());
  }

  /** {@code lambda_c} as λ with its subscript, {@code hmf} as HMF; other names as in the table. */
  private static String symbol(String quantity) {
    if (THEORIES.contains(quantity)) {
      return quantity.toUpperCase(Locale.ROOT);
    }
    return MathLabel.of(quantity.replaceFirst("^lambda(?=_[a-z0-9]+$)", "λ")).html();
  }
}
