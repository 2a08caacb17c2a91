package endemic.input.table;

import static endemic.input.options.NetworkFormat.ADJACENCY_LIST;
import static endemic.input.options.NetworkFormat.ADJACENCY_MATRIX;
import static endemic.input.options.NetworkFormat.AUTO;
import static endemic.input.options.NetworkFormat.EDGE_LIST;

import endemic.input.cells.CellValues;
import endemic.input.cells.Rows;
import endemic.input.cells.Rows.Tagged;
import endemic.input.cells.Separator;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.Remarks;
import endemic.input.decode.TextStart;
import endemic.input.options.EdgeColumns;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What kind of table a file is, and where its data start.
 *
 * @param data the sample from the first row of data on; for a matrix, from its header on
 * @param names the header's cells, one for each column, or none
 * @param firstLine the line after the heading
 */
public record TableLayout(
    NetworkFormat format, RowSample data, List<String> names, long firstLine, Preamble preamble) {

  public static TableLayout of(TextStart head, String ending, EdgeCollector network)
      throws IOException {
    ReadOptions options = network.options();
    RowSample whole = RowSample.of(head, separator(head, options));
    Preamble comments = Preamble.of(whole.comments());
    if (options.format() == ADJACENCY_MATRIX) {
      return new TableLayout(ADJACENCY_MATRIX, whole, List.of(), 1, comments);
    }
    boolean unknown = comments.origin() == Preamble.Origin.UNKNOWN;
    boolean mayCount =
        unknown
            && options.get(Option.HEADER).isEmpty()
            && (options.format() == AUTO || options.format() == EDGE_LIST);
    CountLines counts = mayCount ? CountLines.of(whole) : CountLines.NONE;
    RowSample sample = whole.from(counts.rows());
    Preamble preamble = comments.or(counts);
    Heading heading = Heading.of(sample, header(sample, preamble, options));

    boolean open = !options.settlesLayout();
    OptionalInt matrix =
        open && unknown ? matrixStart(MatrixShape.inNumbers(sample), heading) : OptionalInt.empty();
    int skipped = matrix.orElse(heading.rows());
    RowSample data = sample.from(skipped);
    if (data.size() == 0) {
      throw Problem.noEdges();
    }
    List<String> names = aligned(heading.names(), data);
    if (options.allows(Option.WEIGHTED) && names.isEmpty()) {
      refuseSplitNumbers(heading.names(), data);
    }
    NetworkFormat format = options.format() == AUTO ? EDGE_LIST : options.format();
    if (matrix.isPresent()) {
      format = ADJACENCY_MATRIX;
    } else if (open && ColumnNames.anyEnds(names).isEmpty()) {
      format = kindOfCells(data).orElseGet(() -> kind(data, names, preamble, ending));
    }
    if (format == NetworkFormat.SIF
        && open
        && skipped == 0
        && options.get(Option.HEADER).isEmpty()
        && data.size() > 3
        && !Heading.recurs(data.row(0), data.from(1))) {
      throw new Problem("may be a header or an edge, since its words appear nowhere else")
          .at(data.row(0).number())
          .either(Option.HEADER, "to skip that line", "to read it as an edge");
    }
    return new TableLayout(
        format,
        data,
        names,
        lineAfter(whole, counts.rows() + skipped, network.remarks()),
        preamble);
  }

  /** Whether the first row is a header, where the user or the table's writer settles that. */
  private static Optional<Boolean> header(
      RowSample sample, Preamble preamble, ReadOptions options) {
    if (preamble.origin() == Preamble.Origin.NETWORKX_ADJACENCY) {
      return Optional.of(false);
    }
    if (options.get(Option.HEADER).isPresent()) {
      return options.get(Option.HEADER);
    }

    if (options.contactValues().stream()
        .filter(CellValues::isWord)
        .anyMatch(sample.row(0).cells()::contains)) {
      return Optional.of(true);
    }
    // An empty first cell marks a header only if the column below it holds something.
    boolean indented =
        sample.values(0).isEmpty() && sample.row(0).cells().stream().noneMatch(CellValues::isWord);
    return indented ? Optional.of(false) : Optional.empty();
  }

  /** The format that cells of several parts give away. */
  private static Optional<NetworkFormat> kindOfCells(RowSample data) {
    if (WeightedNeighbour.fill(data)) {
      return Optional.of(ADJACENCY_LIST);
    }
    return data.maxWidth() == 2
        ? ListCells.of(data, EdgeColumns.FIRST_TWO).map(lists -> EDGE_LIST)
        : Optional.empty();
  }

  /** For the log, as in "edge list with commas". */
  public String title() {
    return format.title() + " with " + data.separator().plural();
  }

  public Column column(int index) {
    return data.column(index).under(names);
  }

  /** The rows of the file, from the first row of data on. */
  public Rows rows(Reader in, EdgeCollector network) throws IOException {
    boolean unclear = data.tagged() == Tagged.COMMENT && !data.column(0).isNumeric();
    Rows rows = new Rows(in, data.separator(), unclear ? Tagged.UNCLEAR : data.tagged());
    network.follow(rows::line);
    rows.skipTo(firstLine);
    return rows;
  }

  /** Cytoscape splits at tabs if a file has any, and else at spaces. */
  private static Separator separator(TextStart head, ReadOptions options) {
    if (options.format() != NetworkFormat.SIF) {
      if (WeightedNeighbour.standBetweenSpaces(head)) {
        return Separator.SPACE;
      }
      return Separator.hasBareLists(head) ? Separator.COLON : Separator.detect(head);
    }
    return head.contentLines().anyMatch(line -> line.contains("\t"))
        ? Separator.TAB
        : Separator.SPACE;
  }

  /** The row at which a matrix starts, below any titles. */
  private static OptionalInt matrixStart(RowSample sample, Heading heading) {
    if (ColumnNames.plainEnds(heading.names()).isPresent()) {
      return OptionalInt.empty();
    }
    return IntStream.rangeClosed(0, Math.min(heading.rows(), sample.size() - 1))
        .filter(titles -> MatrixShape.detect(sample.from(titles)).isPresent())
        .findFirst();
  }

  private static NetworkFormat kind(
      RowSample data, List<String> names, Preamble preamble, String ending) {
    NetworkFormat format = TableKind.of(data, preamble, ending);
    // Under a full header, short rows lack attributes, and a nameless first column counts the rows.
    boolean edges =
        names.size() >= data.maxWidth()
            && data.minWidth() > 1
            && (data.minWidth() < data.maxWidth() || names.get(0).isEmpty());
    return format == ADJACENCY_LIST && edges ? EDGE_LIST : format;
  }

  /** R writes row names in a first column for which the header has no cell. */
  private static List<String> aligned(List<String> names, RowSample data) {
    if (names.isEmpty() || data.minWidth() != names.size() + 1) {
      return names;
    }
    boolean rowNames = data.column(0).isDistinct() && data.row(0).quoted();
    return rowNames ? withRowNames(names) : List.of();
  }

  public static List<String> withRowNames(List<String> names) {
    return Stream.concat(Stream.of(""), names.stream()).toList();
  }

  /**
   * A decimal comma without quotes makes two cells of a weight, and the first is another number.
   */
  private static void refuseSplitNumbers(List<String> header, RowSample data) {
    if (header.size() > 2
        && data.separator() == Separator.COMMA
        && data.column(header.size() - 1).isNumeric()
        && data.column(header.size()).all(CellValues::isWhole)
        && !CellValues.countUp(data.column(0).cells())) {
      throw new Problem(
              "has %d cells under a header of %d, as if a comma marked decimals; write weights as 0.5, or name every column",
              data.row(0).width(), header.size())
          .at(data.row(0).number());
    }
  }

  private static long lineAfter(RowSample sample, int rows, Remarks remarks) {
    long last = rows == 0 ? 0 : sample.row(rows - 1).number();
    if (rows == 1) {
      remarks.note("took line %d for a heading", last);
    } else if (rows > 1) {
      remarks.note("took lines %d to %d for headings", sample.row(0).number(), last);
    }
    return last + 1;
  }
}
