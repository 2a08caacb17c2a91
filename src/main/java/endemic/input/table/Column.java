package endemic.input.table;

import static endemic.input.problem.Problem.show;

import endemic.input.cells.CellValues;
import endemic.input.collect.LabelIndex;
import endemic.input.table.RowSample.Line;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column of a table's first rows.
 *
 * @param index counted from 0
 * @param title its cell in the header, or empty
 * @param cells one for each row
 * @param values the cells that are not empty, each once
 */
public record Column(int index, String title, List<String> cells, Set<String> values) {
  private static final Pattern CLOCK =
      Pattern.compile(
          "1\\d{9}(\\d{3})?(\\.\\d++)?|[89]\\d{8}|(19|20)\\d\\d[01]\\d[0-3]\\d|\\d{4}[-/]\\d\\d?[-/]\\d\\d?.*|\\d\\d?:\\d\\d.*|\\d\\d?[/.]\\d\\d?[/.]\\d{4}.*");

  public static Column of(int index, List<Line> rows) {
    List<String> cells = rows.stream().map(row -> row.cell(index)).toList();
    Set<String> values = new HashSet<>(cells);
    values.remove("");
    return new Column(index, "", cells, values);
  }

  Column under(List<String> header) {
    return new Column(index, index < header.size() ? header.get(index) : "", cells, values);
  }

  /** Whether the letters and digits of its title match a pattern in lower case. */
  public boolean isNamed(String pattern) {
    return ColumnNames.normal(title).matches(pattern);
  }

  public boolean all(Predicate<String> test) {
    return values.stream().allMatch(test);
  }

  public boolean any(Predicate<String> test) {
    return values.stream().anyMatch(test);
  }

  public boolean none(Predicate<String> test) {
    return !any(test);
  }

  /** The number of rows whose cell passes a test. */
  long count(Predicate<String> test) {
    return cells.stream().filter(test).count();
  }

  /** Whether each row has a value of its own. */
  public boolean isDistinct() {
    return values.size() == cells.size();
  }

  /** Whether it holds numbers, but for a few rows. */
  public boolean isNumeric() {
    long numbers = count(CellValues::isNumber);
    return numbers > 0 && 10 * count(CellValues::isWord) <= numbers;
  }

  public boolean hasFractions() {
    return any(CellValues::isFraction);
  }

  /** Whether it holds the attributes that networkx writes. */
  boolean holdsDictionaries() {
    return any(cell -> cell.startsWith("{"));
  }

  /** Whether it holds dates, times of the day or Unix times. */
  boolean holdsClockTimes() {
    return !values.isEmpty() && all(CLOCK.asMatchPredicate());
  }

  /** Whether its name or its cells are those of times. */
  boolean isSurelyTime() {
    return isNamed(ColumnNames.TIME) || holdsClockTimes();
  }

  /** The same, or whether it is a long column of many rising whole numbers. */
  boolean isLikelyTime() {
    boolean many = cells.size() >= 10 && 4 * values.size() > Math.min(cells.size(), 100);
    return isSurelyTime() || (many && !hasFractions() && isSorted());
  }

  /** Whether it holds numbers, or dates that start with the year, which never fall. */
  boolean isSorted() {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    return IntStream.range(1, filled.size())
        .allMatch(i -> inOrder(filled.get(i - 1), filled.get(i)));
  }

  private static boolean inOrder(String earlier, String later) {
    return CellValues.weight(earlier) <= CellValues.weight(later)
        || (later.matches("\\d{4}-\\d\\d-\\d\\d.*") && earlier.compareTo(later) <= 0);
  }

  /** The share of the values of two columns that both have. */
  public double overlap(Column other) {
    long shared = values.stream().filter(other.values::contains).count();
    return (double) shared / Math.max(1, values.size() + other.values.size() - shared);
  }

  /** The range of its values, in which anything but a whole number from 0 up counts as -1. */
  public LongSummaryStatistics range() {
    return values.stream().mapToLong(LabelIndex::plainNumber).summaryStatistics();
  }

  /** As messages name it. */
  @Override
  public String toString() {
    return "column " + (index + 1) + (title.isEmpty() ? "" : " (" + show(title) + ")");
  }
}
