package endemic.input;

import static endemic.input.problem.Problem.show;

import endemic.input.cells.CellValues;
import endemic.input.cells.Rows;
import endemic.input.cells.Separator;
import endemic.input.decode.Lines;
import endemic.input.decode.NetworkSource;
import endemic.input.decode.TextDecoder;
import endemic.input.decode.TextStart;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Problem;
import endemic.input.table.Column;
import endemic.input.table.ColumnNames;
import endemic.input.table.RowSample;
import endemic.input.table.RowSample.Line;
import endemic.input.table.TableLayout;
import endemic.support.InputException;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A file with a row for each of some nodes: a table under a header, also as R and pandas write it
 * with the numbers of its rows, or else one label in each line. It may have any compression and
 * character set that a network file may have, or be a workbook.
 *
 * @param header in lower case, with an empty name over the names of rows; in line 0 if there is
 *     none
 */
public record NodeTable(String file, Line header, List<Line> rows, List<String> valueNames) {
  private static final int MOST_TITLES = 10;
  private static final List<Separator> SEPARATORS =
      List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BAR, Separator.SPACE);

  /** The names of the column of labels, the surest first. */
  private static final List<String> NODE_NAMES =
      List.of("(node|vertex)s?([ _.-]?(id|name|label))?", "index|id", "name|label");

  /** What R and pandas call the column of the rows' names. */
  public static final String INDEX = "|unnamed: 0";

  /** What R and pandas call a column that has no name. */
  private static final String MADE_UP = "x|v1|0";

  private static final Pattern FLAG =
      Pattern.compile("(?i)|[01]([.,]0+)?|[tfynx]|true|false|yes|no|ja|nein|oui|non|na|nan");
  private static final Pattern OF_STATE =
      Pattern.compile("status|state|seed|(is.?)?(vacc|immun|infected).*");

  /**
   * Reads a file.
   *
   * @param encoding the character set of the network's file, which this one has unless it is
   *     Unicode
   * @param valueNames the columns beside the labels that the caller knows, in lower case
   */
  public static NodeTable read(Path file, Optional<Charset> encoding, List<String> valueNames) {
    return NetworkFile.attempt(
        file,
        ReadOptions.AUTO,
        (source, unused) -> read(source, file.toString(), encoding, valueNames));
  }

  static NodeTable read(
      NetworkSource source, String file, Optional<Charset> encoding, List<String> valueNames)
      throws IOException {
    Optional<Charset> charset;
    try (TextDecoder in = source.text(Optional.empty())) {
      in.transferTo(Writer.nullWriter());
      charset = encoding.filter(unused -> in.usedLegacy());
    }
    TextStart head = source.head(charset);
    Line header = new Line(0, List.of(), false);
    Separator separator = Separator.TAB;
    for (Separator tried : SEPARATORS) {
      Optional<Line> found = header(head, tried, valueNames);
      if (found.isPresent() && found.get().cells().size() > header.cells().size()) {
        header = found.get();
        separator = tried;
      }
    }
    try (Reader in = source.text(charset)) {
      return header.number() == 0
          ? new NodeTable(file, new Line(0, List.of("node"), false), lines(in), valueNames)
          : new NodeTable(file, header, rows(in, separator, header.number()), valueNames);
    }
  }

  /** The first row that names a known column, or a first row that R or pandas has made up. */
  private static Optional<Line> header(TextStart head, Separator separator, List<String> valueNames)
      throws IOException {
    // Netzschleuder writes the header as a comment.
    String text = head.text().replaceFirst("^# ?(?=(index|id|node)[,;\t])", "");
    RowSample sample;
    try {
      sample = RowSample.of(new TextStart(text, head.complete()), separator);
    } catch (Problem e) {
      return Optional.empty(); // under the wrong separator, quotes may seem not to close
    }
    for (int i = 0; i < Math.min(MOST_TITLES, sample.size()); i++) {
      Line row = sample.row(i);
      RowSample below = sample.from(i + 1);
      List<String> names = row.cells().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
      // A label may hold the word node too, but then the labels below it do.
      boolean ofNodes =
          nodeColumn(names) >= 0
              && !below.values(nodeColumn(names)).contains(row.cell(nodeColumn(names)));
      boolean known =
          !Collections.disjoint(names, valueNames) || (ofNodes && (i == 0 || separator.delimits()));
      boolean lone =
          names.size() == 1
              && names.get(0).matches(MADE_UP)
              && (names.contains("0")
                  ? below.size() > 0 && below.column(0).all(CellValues::isWord)
                  : row.quoted());
      if (known || (i == 0 && (lone || names.get(0).isEmpty()))) {
        boolean rowNames = below.minWidth() == names.size() + 1 && below.row(0).quoted();
        return Optional.of(
            new Line(row.number(), rowNames ? TableLayout.withRowNames(names) : names, false));
      }
    }
    return Optional.empty();
  }

  private static int nodeColumn(List<String> names) {
    return NODE_NAMES.stream()
        .map(pattern -> ColumnNames.indexOf(names, pattern))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  private static List<Line> rows(Reader in, Separator separator, long headerLine)
      throws IOException {
    List<Line> entries = new ArrayList<>();
    Rows rows = new Rows(in, separator, Rows.Tagged.ROW);
    for (rows.skipTo(headerLine + 1); rows.next(); ) {
      entries.add(new Line(rows.line(), rows.row().texts(), false));
    }
    return entries;
  }

  /** One label in each line, without blank lines and those that start with "# ". */
  private static List<Line> lines(Reader in) throws IOException {
    List<Line> entries = new ArrayList<>();
    for (Lines lines = new Lines(in); lines.next(); ) {
      String line = lines.text();
      if (!line.isEmpty() && !(line + " ").startsWith("# ")) {
        boolean quoted = line.length() > 1 && line.startsWith("\"") && line.endsWith("\"");
        String label = quoted ? line.substring(1, line.length() - 1).replace("\"\"", "\"") : line;
        entries.add(new Line(lines.number(), List.of(label), quoted));
      }
    }
    return entries;
  }

  /** The column of the labels: by its name, or as the only one that can hold them. */
  public int labelColumn() {
    List<String> names = header.cells();
    if (nodeColumn(names) >= 0) {
      return nodeColumn(names);
    }
    List<Integer> open =
        IntStream.range(0, names.size())
            .filter(c -> !valueNames.contains(names.get(c)))
            .boxed()
            .toList();
    if (open.size() == 1) {
      return open.get(0);
    }
    if (open.size() == 2 && names.get(0).matches(INDEX)) {
      // The names of the rows are either the labels, or numbers that say where each row stood.
      List<String> index = column(0).cells();
      int other = open.get(1);
      if (column(0).none(CellValues::isNumber)) {
        return 0;
      }
      boolean rising =
          IntStream.range(1, index.size())
              .allMatch(i -> CellValues.weight(index.get(i - 1)) < CellValues.weight(index.get(i)));
      if (column(other).none(CellValues::isNumber)
          || CellValues.countUp(index)
          || (rising && names.get(other).matches(MADE_UP))) {
        return other;
      }
    }
    throw error(
        header.number(), "does not say which column holds the nodes; call that column node");
  }

  public List<String> labels() {
    return column(labelColumn()).cells();
  }

  public Column column(int index) {
    return Column.of(index, rows);
  }

  /**
   * Refuses a table whose rows are to be a list, but in which a column may tell which of them are
   * meant: one of yes and no, one that puts the nodes in two classes, or one of their states.
   */
  public void refuseFlags() {
    for (int c = 0; c < header.cells().size(); c++) {
      Set<String> values = Set.copyOf(column(c).cells());
      boolean words = values.stream().noneMatch(CellValues::isNumber);
      boolean flags =
          values.size() > 1
              && (values.stream().allMatch(FLAG.asMatchPredicate())
                  || (words && values.size() == 2 && rows.size() > 2)
                  || (OF_STATE.matcher(header.cell(c)).matches()
                      && (values.size() <= 4 || values.contains(""))));
      if (flags && c != labelColumn() && !header.cell(c).matches(INDEX)) {
        throw error(
            header.number(),
            "has the column %s, which may flag the nodes that are meant; keep only their rows, and remove that column"
                .formatted(show(header.cell(c))));
      }
    }
  }

  /** The error for a fault in a line, or with the line 0 for one of the whole file. */
  public InputException error(long line, String problem) {
    return new InputException(Problem.place(file, line) + problem);
  }
}
