package endemic.input;

import endemic.input.cells.Row;
import endemic.input.cells.Rows;
import endemic.input.cells.Separator;
import endemic.input.decode.Lines;
import endemic.input.decode.NetworkSource;
import endemic.input.decode.TextDecoder;
import endemic.input.options.ReadOptions;
import endemic.input.problem.BadFileException;
import endemic.support.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A file with a row for each of some nodes, in any compression and character set that a network
 * file may have, or as a workbook.
 *
 * @param encoding the character set of the network's file, which this one has unless it is Unicode
 */
public record NodeFile(Path file, Optional<Charset> encoding) {
  /** The name of the column of labels. */
  public static final String NODE = "node";

  private static final int MOST_TITLES = 10;
  private static final List<Separator> SEPARATORS =
      List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BAR, Separator.SPACE);

  /** The cells of a row, up to the last that is not empty. */
  public record Entry(long line, List<String> cells) {
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** Rows under a header, whose cells are in lower case. */
  public record NodeRows(Entry header, List<Entry> rows) {
    public List<String> labels() {
      int column = header.cells().indexOf(NODE);
      return rows.stream().map(row -> row.cell(column)).toList();
    }
  }

  private interface Step<T> {
    T on(TextDecoder in) throws IOException;
  }

  /**
   * The table below the first row that has the cell {@code node} and passes a test. That row shows
   * the separator, and titles above it are passed over.
   */
  public Optional<NodeRows> table(Predicate<List<String>> isHeader) {
    for (Separator separator : SEPARATORS) {
      Optional<NodeRows> table =
          read(in -> table(new Rows(in, separator, Rows.Tagged.ROW), isHeader));
      if (table.isPresent()) {
        return table;
      }
    }
    return Optional.empty();
  }

  private static Optional<NodeRows> table(Rows rows, Predicate<List<String>> isHeader)
      throws IOException {
    Optional<Entry> header = header(rows, isHeader);
    if (header.isEmpty()) {
      return Optional.empty();
    }
    List<Entry> entries = new ArrayList<>();
    while (rows.next()) {
      entries.add(new Entry(rows.line(), rows.row().texts()));
    }
    return Optional.of(new NodeRows(header.get(), entries));
  }

  private static Optional<Entry> header(Rows rows, Predicate<List<String>> isHeader)
      throws IOException {
    try {
      for (int i = 0; i <= MOST_TITLES && rows.next(); i++) {
        List<String> names = lowerCase(rows.row());
        if (names.contains(NODE) && isHeader.test(names)) {
          return Optional.of(new Entry(rows.line(), names));
        }
      }
      return Optional.empty();
    } catch (BadFileException e) {
      // Under the wrong separator, quotes may seem not to close.
      return Optional.empty();
    }
  }

  private static List<String> lowerCase(Row row) {
    return row.texts().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
  }

  /** The column {@code node} of a table, or else whole lines. */
  public NodeRows labels() {
    NodeRows lines = lines();
    return table(names -> true).filter(table -> isHeader(table, lines)).orElse(lines);
  }

  /** A label may hold the word node too, so below titles only a row with delimiters is a header. */
  private static boolean isHeader(NodeRows table, NodeRows lines) {
    return table.labels().stream().noneMatch(NODE::equalsIgnoreCase)
        && lines.rows().stream()
            .filter(row -> row.line() == table.header().line())
            .anyMatch(row -> row.equals(lines.rows().get(0)) || row.cell(0).matches(".*[,;\t].*"));
  }

  /** The file as one label in each line, without blank lines and those that start with "# ". */
  private NodeRows lines() {
    return read(
        in -> {
          List<Entry> entries = new ArrayList<>();
          for (Lines lines = new Lines(in, 1 << 16); lines.next(); ) {
            String line =
                new String(lines.chars(), lines.start(), lines.end() - lines.start()).strip();
            if (!line.isEmpty() && !(line + " ").startsWith("# ")) {
              entries.add(new Entry(lines.number(), List.of(unquoted(line))));
            }
          }
          return new NodeRows(new Entry(0, List.of(NODE)), entries);
        });
  }

  private static String unquoted(String line) {
    return line.length() > 1 && line.startsWith("\"") && line.endsWith("\"")
        ? line.substring(1, line.length() - 1).replace("\"\"", "\"")
        : line;
  }

  private <T> T read(Step<T> step) {
    return read(encoding.filter(unused -> !isUnicode()), step);
  }

  private boolean isUnicode() {
    return read(
        Optional.empty(),
        in -> {
          in.transferTo(Writer.nullWriter());
          return !in.usedLegacy();
        });
  }

  private <T> T read(Optional<Charset> charset, Step<T> step) {
    try (InputStream bytes = NetworkSource.of(file, ReadOptions.AUTO).open()) {
      return step.on(new TextDecoder(bytes, charset));
    } catch (BadFileException e) {
      throw new InputException(place(e.asDoubt(0).line()) + e.getMessage(), e);
    } catch (IOException e) {
      throw new InputException(
          place(0) + "cannot be read, or is damaged or cut short; check the path, or copy it again",
          e);
    }
  }

  /** The error for a fault in a line, or with the line 0 for one of the whole file. */
  public InputException error(long line, String problem) {
    return new InputException(place(line) + problem);
  }

  private String place(long line) {
    return BadFileException.printable(file.toString()) + (line > 0 ? ":" + line : "") + ": ";
  }
}
