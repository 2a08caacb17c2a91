package endemic.input.table;

import endemic.input.cells.CellValues;
import endemic.input.options.EdgeColumns;
import endemic.input.table.RowSample.Line;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What stands above the data of a table. A row is a heading if it has the names of columns or words
 * where the data have numbers, and its cells do not come again as labels.
 *
 * @param rows the number of rows, titles and header, that hold no data
 * @param names the header's cells, or none; a comment may give them too
 */
public record Heading(int rows, List<String> names) {
  private static final int MAX_ROWS = 20;
  private static final int COLUMNS_SEEN = 20;
  private static final String OF_LISTS =
      "(?i)(\\w+[ _])?(neighbou?rs|friends|contacts|partners|targets|links|connections|adjacen\\w*)";
  private static final Heading NONE = new Heading(0, List.of());

  /** {@code header} is what the user says of the first row. */
  static Heading of(RowSample sample, Optional<Boolean> header) {
    if (header.equals(Optional.of(false))) {
      return NONE;
    }
    Heading found =
        named(sample).or(() -> unlikeTheData(sample)).or(() -> commented(sample)).orElse(NONE);
    boolean follows =
        header.isPresent()
            ? found.equals(NONE)
            : found.names.isEmpty() && isHeaderOfPandasOrLists(sample.from(found.rows));
    return follows ? new Heading(found.rows + 1, sample.row(found.rows).cells()) : found;
  }

  /** Whether the first row is 0, 1, … above a column without whole numbers, or "name, friends". */
  private static boolean isHeaderOfPandasOrLists(RowSample sample) {
    if (sample.size() < 2) {
      return false;
    }
    Line first = sample.row(0);
    RowSample below = sample.from(1);
    if (first.width() == 2 && first.cell(1).matches(OF_LISTS)) {
      return !recurs(first, below);
    }
    return first.cell(0).equals("0")
        && CellValues.countUp(first.cells())
        && below.maxWidth() == first.width()
        && below.minWidth() > 1
        && IntStream.range(0, Math.min(below.size() > 2 ? COLUMNS_SEEN : 2, first.width()))
            .anyMatch(column -> below.column(column).none(CellValues::isWhole));
  }

  /** A header whose names give the two ends, with any titles above it and units below it. */
  private static Optional<Heading> named(RowSample sample) {
    for (int i = 0; i < Math.min(MAX_ROWS, sample.size()); i++) {
      Optional<EdgeColumns> ends = ColumnNames.anyEnds(sample.row(i).cells());
      if (ends.isPresent() && isHeader(sample, i, ends.get())) {
        RowSample below = sample.from(i + 1);
        boolean units =
            below.size() > 1 && ends.get().all().stream().allMatch(c -> startsWithUnit(below, c));
        return Optional.of(new Heading(i + (units ? 2 : 1), sample.row(i).cells()));
      }
    }
    return Optional.empty();
  }

  private static boolean startsWithUnit(RowSample rows, int column) {
    String first = rows.row(0).cell(column);
    return first.isEmpty()
        || (!CellValues.isNumber(first) && rows.from(1).column(column).all(CellValues::isNumber));
  }

  private static boolean isHeader(RowSample sample, int index, EdgeColumns ends) {
    Line row = sample.row(index);
    boolean plain = ColumnNames.plainEnds(row.cells()).isPresent();
    RowSample below = sample.from(index + 1);
    Set<String> labels = below.values(ends.source(), ends.target());
    Predicate<Line> isTitle =
        above ->
            !(labels.contains(above.cell(0)) && CellValues.isWord(above.cell(0)))
                && !above.cells().stream().allMatch(CellValues::isNumber)
                && (plain || above.width() != row.width() || below.column(0).isNumeric());
    return (plain && index == 0)
        || (sample.rows().stream().limit(index).allMatch(isTitle)
            && !recurs(row, below)
            && (plain || (below.size() > 0 && !resembles(row.cell(ends.source()), labels))));
  }

  /** Titles, and a header whose names mean nothing here. */
  private static Optional<Heading> unlikeTheData(RowSample sample) {
    RowSample data = sample.from(Math.min(MAX_ROWS, sample.size() / 2));
    List<Integer> numeric =
        IntStream.range(0, Math.min(COLUMNS_SEEN, data.maxWidth()))
            .filter(column -> data.column(column).isNumeric())
            .boxed()
            .toList();
    int rows = 0;
    for (int i = 0; i < Math.min(MAX_ROWS, sample.size() - 1); i++) {
      Line row = sample.row(i);
      if (row.cells().stream().limit(2).allMatch(CellValues::isNumber)
          || recurs(row, sample.from(i + 1))) {
        break;
      }
      boolean overNumbers =
          numeric.stream().anyMatch(column -> CellValues.isWord(row.cell(column)))
              && numeric.stream().noneMatch(c -> c < 2 && CellValues.isNumber(row.cell(c)));
      boolean ofNodes =
          ColumnNames.nameNodes(row.cells())
              && !resembles(row.cell(0), sample.from(i + 1).values(0, 1));
      if (overNumbers
          || ofNodes
          || (row.cell(0).isEmpty() && row.width() > 2)
          || isTitle(row, data)) {
        rows = i + 1;
      }
    }
    if (rows == 0) {
      return Optional.empty();
    }
    Line last = sample.row(rows - 1);
    int missing = sample.from(rows).maxWidth() - last.width();
    boolean header = last.width() > 1 && (missing == 0 || missing == 1);
    return Optional.of(new Heading(rows, header ? last.cells() : List.of()));
  }

  /** A phrase above rows that all have another width. */
  private static boolean isTitle(Line row, RowSample data) {
    return data.minWidth() == data.maxWidth()
        && data.minWidth() > 1
        && (data.separator().delimits()
            ? row.width() == 1 && row.cell(0).contains(" ")
            : row.width() > data.maxWidth()
                && row.cells().stream().limit(3).allMatch(CellValues::isWord));
  }

  /** SNAP and Netzschleuder write the header as a comment. */
  private static Optional<Heading> commented(RowSample sample) {
    return sample.comments().stream()
        .skip(Math.max(0, sample.comments().size() - MAX_ROWS))
        .map(sample::split)
        .filter(
            names ->
                names.size() >= sample.maxWidth()
                    && (sample.separator().delimits() || names.size() == sample.minWidth()))
        .filter(names -> ColumnNames.anyEnds(names).isPresent() || ColumnNames.isOfNodeTable(names))
        .reduce((earlier, later) -> later)
        .map(names -> new Heading(0, names));
  }

  /** Whether a word at the start of a row comes again, other than in a copy of the row. */
  static boolean recurs(Line row, RowSample below) {
    List<String> words = row.cells().stream().limit(3).filter(CellValues::isWord).toList();
    return below.rows().stream()
        .anyMatch(
            other ->
                !other.cells().equals(row.cells()) && !Collections.disjoint(other.cells(), words));
  }

  /** Whether a label is built like one of these: node1 like node7, or u like w. */
  public static boolean resembles(String label, Set<String> labels) {
    return labels.stream().map(Heading::shape).anyMatch(shape(label)::equals);
  }

  private static String shape(String label) {
    return label
        .replaceAll("\\d++", "0")
        .replaceFirst("^\\p{L}$|(?<=[_ -])\\p{L}$|(?<=\\p{Ll})\\p{Lu}$", "a");
  }
}
