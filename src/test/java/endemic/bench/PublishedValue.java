package endemic.bench;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import endemic.estimate.Estimate;
import endemic.results.Results;
import endemic.results.Table;
import endemic.support.Formats;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A line of {@code experiments/published.csv}: a value from a paper, and where ours stands.
 *
 * @param what the claim; the lines of an experiment that share it are judged together
 * @param value a number, or the columns of our row that add up to the paper's formula, as a+b
 * @param error of a number; if it is empty, two errors span the rounding of the last digit
 * @param where {@code column=cell} conditions, parted by spaces; the last row that meets them
 *     counts
 */
record PublishedValue(
    String experiment,
    String what,
    String value,
    String error,
    String table,
    String where,
    String column) {

  /** Our value less the paper's, with their joint error; and both in words. */
  record Difference(Estimate estimate, String text) {}

  static List<PublishedValue> read(Path file) throws IOException {
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
      return csv.stream().map(PublishedValue::of).toList();
    }
  }

  private static PublishedValue of(NamedCsvRecord row) {
    return new PublishedValue(
        row.getField("experiment"),
        row.getField("what"),
        row.getField("value"),
        row.getField("value_error"),
        row.getField("table"),
        row.getField("where"),
        row.getField("column"));
  }

  /** Unknown where the run has no such row, no value or no error, or an undecided series. */
  Difference differenceIn(Results results) {
    Table found = results.table(table);
    OptionalInt last = IntStream.range(0, found.rows().size()).filter(i -> meets(found, i)).max();
    if (last.isEmpty()) {
      return new Difference(Estimate.UNKNOWN, table + ".csv has no row with " + where);
    }
    int row = last.getAsInt();
    Estimate paper = paperIn(found, row);
    Estimate ours = new Estimate(found.numbers(column)[row], errorIn(results, found, row));
    String nodes = cell(found, "nodes", row);
    String both =
        "paper %s, ours %s%s"
            .formatted(
                isFormula() ? Formats.significant(paper.value(), 4) : value,
                ours,
                nodes.isEmpty() ? "" : " at N = " + Formats.count(Long.parseLong(nodes)));
    String note = cell(found, "note", row);
    if (note.contains("undecided")) {
      return new Difference(Estimate.UNKNOWN, both + " (" + note + ")");
    }
    if (!ours.isKnown() && note.startsWith("agrees with 0") && paper.value() == 0) {
      return new Difference(new Estimate(0, 0), "paper 0, and our threshold vanishes");
    }
    return new Difference(
        new Estimate(ours.value() - paper.value(), Math.hypot(ours.error(), paper.error())), both);
  }

  private boolean meets(Table found, int row) {
    return Stream.of(where.split(" ", -1))
        .filter(condition -> !condition.isEmpty())
        .map(condition -> condition.split("=", 2))
        .allMatch(pair -> found.texts(pair[0]).get(row).equals(pair[1]));
  }

  private boolean isFormula() {
    return Character.isLetter(value.charAt(0));
  }

  private Estimate paperIn(Table found, int row) {
    if (isFormula()) {
      return new Estimate(
          Stream.of(value.split("\\+", -1)).mapToDouble(term -> found.numbers(term)[row]).sum(), 0);
    }
    BigDecimal number = new BigDecimal(value);
    return new Estimate(
        number.doubleValue(),
        error.isEmpty() ? number.ulp().doubleValue() / 4 : Double.parseDouble(error));
  }

  /** A predicted threshold is exact, while a measurement without an error cannot be judged. */
  private double errorIn(Results results, Table found, int row) {
    if (table.equals("thresholds") && !results.thresholds().get(row).measured()) {
      return 0;
    }
    return found.numbers(column + "_error")[row];
  }

  private static String cell(Table found, String column, int row) {
    return found.columns().contains(column) ? found.texts(column).get(row) : "";
  }
}
