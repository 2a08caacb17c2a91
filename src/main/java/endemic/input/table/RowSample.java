package endemic.input.table;

import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.cells.Rows;
import endemic.input.cells.Rows.Tagged;
import endemic.input.cells.Separator;
import endemic.input.decode.TextStart;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The first rows of a table, from which its layout is inferred.
 *
 * @param comments the comment lines above the first row, without their marks
 * @param complete whether these are all of the table's rows
 * @param lacksLineEnd whether the file ends within the last of these rows
 * @param columns those that have been asked for, by their index
 */
public record RowSample(
    Separator separator,
    Tagged tagged,
    List<String> comments,
    List<Line> rows,
    boolean complete,
    boolean lacksLineEnd,
    Map<Integer, Column> columns) {

  /** A row with its cells in canonical spelling; {@code number} is its last line in the file. */
  public record Line(long number, List<String> cells, boolean quoted) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    public int width() {
      return cells.size();
    }
  }

  public static RowSample of(TextStart head, Separator separator) throws IOException {
    List<Line> rows = read(head, separator, Tagged.ROW);
    Tagged tagged = hasTagsAsLabels(rows) ? Tagged.ROW : Tagged.COMMENT;
    if (tagged == Tagged.COMMENT && rows.stream().anyMatch(row -> Rows.isTag(row.cell(0)))) {
      rows = read(head, separator, tagged);
    }
    if (rows.isEmpty()) {
      throw head.complete()
          ? Problem.noEdges()
          : Limits.tooLong("what stands before the first row", TextStart.MAX_CHARS);
    }
    List<String> comments =
        head.text()
            .lines()
            .limit(rows.get(0).number() - 1)
            .map(String::strip)
            .filter(line -> line.startsWith("#") || line.startsWith("%"))
            .map(line -> line.replaceFirst("^[#%]+ *", ""))
            .toList();
    char last = head.text().charAt(head.text().length() - 1);
    boolean lacksLineEnd = head.complete() && last > ' ' && last != separator.symbol();
    return new RowSample(
        separator, tagged, comments, rows, head.complete(), lacksLineEnd, new HashMap<>());
  }

  /** Hashtags show as such in the second column, or under a header, where CSV has no comments. */
  private static boolean hasTagsAsLabels(List<Line> rows) {
    boolean headed =
        !rows.isEmpty()
            && !Rows.isTag(rows.get(0).cell(0))
            && ColumnNames.plainEnds(rows.get(0).cells()).isPresent();
    return rows.stream().anyMatch(row -> Rows.isTag(row.cell(1)) && CellValues.isWord(row.cell(1)))
        || (headed && rows.stream().noneMatch(row -> CellValues.isNumber(row.cell(0))));
  }

  private static List<Line> read(TextStart head, Separator separator, Tagged tagged)
      throws IOException {
    Rows rows = new Rows(new StringReader(head.text()), separator, tagged);
    List<Line> lines = new ArrayList<>();
    try {
      while (rows.next()) {
        List<String> cells = rows.row().texts().stream().map(CellValues::canonical).toList();
        lines.add(new Line(rows.line(), cells, rows.row().isQuoted(0)));
      }
    } catch (Problem e) {
      // The head may end within quotes. Any real fault is met again when the file is read.
      if (head.complete() || lines.isEmpty()) {
        throw e;
      }
    }
    return lines;
  }

  public int size() {
    return rows.size();
  }

  public Line row(int index) {
    return rows.get(index);
  }

  /** This sample without its first rows. */
  public RowSample from(int first) {
    return first == 0 ? this : with(rows.subList(first, size()));
  }

  private RowSample with(List<Line> others) {
    return new RowSample(
        separator, tagged, comments, others, complete, lacksLineEnd, new HashMap<>());
  }

  public int minWidth() {
    return rows.stream().mapToInt(Line::width).min().orElse(0);
  }

  public int maxWidth() {
    return rows.stream().mapToInt(Line::width).max().orElse(0);
  }

  public Column column(int index) {
    return columns.computeIfAbsent(index, unused -> Column.of(index, rows));
  }

  /** The cells of this column and of all to its right that are not empty. */
  public Stream<String> columnsFrom(int column) {
    return rows.stream()
        .flatMap(row -> row.cells().stream().skip(column))
        .filter(c -> !c.isEmpty());
  }

  /** The cells of some columns that are not empty, each once. */
  public Set<String> values(int... indices) {
    Set<String> values = new HashSet<>();
    IntStream.of(indices).forEach(index -> values.addAll(column(index).values()));
    return values;
  }

  /** The cells of a line that is no row, such as a comment. */
  public List<String> split(String line) {
    Row row = new Row(separator);
    return row.split(line.toCharArray(), 0, line.length()) ? row.texts() : List.of();
  }

  /** This sample with the cells of each row changed. */
  RowSample map(UnaryOperator<List<String>> change) {
    return with(
        rows.stream()
            .map(row -> new Line(row.number, change.apply(row.cells), row.quoted))
            .toList());
  }
}
