package endemic.input.lists;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.cells.Rows;
import endemic.input.check.ColumnCheck;
import endemic.input.check.FirstRowCheck;
import endemic.input.check.LabelCheck;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.collect.Remarks;
import endemic.input.options.EdgeColumns;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Problem;
import endemic.input.table.Column;
import endemic.input.table.ColumnNames;
import endemic.input.table.ListCells;
import endemic.input.table.NodeColumns;
import endemic.input.table.Preamble;
import endemic.input.table.RowSample;
import endemic.input.table.RowValues;
import endemic.input.table.TableLayout;
import endemic.input.table.WeightColumn;
import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a table with one edge in each row. */
public final class EdgeListReader {
  /** Labels are looked up in batches, so that the reads from memory overlap. */
  private static final int BATCH = 1024;

  private final TableLayout layout;
  private final ReadOptions options;
  private final EdgeCollector network;
  private final LabelIndex labels;
  private final NodeColumns choice;
  private final EdgeColumns columns;
  private final Optional<ListCells> lists;
  private final boolean bipartite;
  private final int maxWidth;

  /** The column that calls each edge directed or undirected, as Gephi's Type does, or -1. */
  private final int typeColumn;

  private long firstWordLine;

  public EdgeListReader(TableLayout layout, EdgeCollector network) {
    this.layout = layout;
    this.options = network.options();
    this.network = network;
    bipartite = layout.preamble().isBipartite();
    labels = bipartite ? new LabelIndex() : network.labels();
    choice = new NodeColumns(layout, network);
    columns = choice.ends();
    lists = ListCells.of(layout.data(), columns);
    maxWidth = options.settlesLayout() ? Integer.MAX_VALUE : maxWidth(layout);
    typeColumn =
        choice
            .others()
            .filter(EdgeListReader::isType)
            .mapToInt(Column::index)
            .findFirst()
            .orElse(-1);
    Remarks remarks = network.remarks();
    if (layout.data().maxWidth() > 2 || !columns.equals(EdgeColumns.FIRST_TWO)) {
      Stream<String> taken = columns.all().stream().map(c -> layout.column(c).toString());
      remarks.note("took the nodes from " + taken.collect(Collectors.joining(" and ")));
    }
    if (lists.isPresent()) {
      remarks.note("took %s for lists of neighbours", layout.column(columns.target()));
    }
    if (layout.column(columns.source()).isNamed(ColumnNames.OF_INFECTOR)) {
      network.directions().areHinted("names who infected whom");
    }
    new WeightColumn(layout, choice, network).settle();
  }

  private static boolean isType(Column column) {
    return column.isNamed("directed")
        || column.any(
            cell -> cell.equalsIgnoreCase("directed") || cell.equalsIgnoreCase("undirected"));
  }

  /** A wider row has a separator in a label, or is two rows run together. */
  private static int maxWidth(TableLayout layout) {
    RowSample data = layout.data();
    if (!layout.names().isEmpty() && (data.separator().delimits() || !data.column(0).isNumeric())) {
      return layout.names().size();
    }
    return data.minWidth() == data.maxWidth() ? data.maxWidth() : Integer.MAX_VALUE;
  }

  public NodeColumns columns() {
    return choice;
  }

  public void read(Reader in) throws IOException {
    Rows rows = layout.rows(in, network);
    RowValues values = new RowValues(rows.row(), layout);
    boolean plainPairs =
        columns.equals(EdgeColumns.FIRST_TWO)
            && layout.data().maxWidth() == 2
            && !bipartite
            && !options.is(Option.TWO_MODE);
    long[] numbers = new long[BATCH];
    while (rows.next()) {
      if (!isHeaderAgain(rows.row())) {
        rows.checkNotCut();
        addEdges(rows.row(), values);
      }
      for (int count = plainPairs ? BATCH : 0; count == BATCH; ) {
        count = rows.nextPairs(numbers);
        addEdges(numbers, count);
      }
    }
    layout.preamble().checkRows(network.listed());
    LabelCheck.wordsAmongNumbers(network, firstWordLine);
    CountedNodes.add(layout.preamble(), labels, network);
  }

  /** Builds the graph, with the two sides of KONECT's bipartite networks told apart. */
  public Graph build() {
    IntFunction<String> keys = labels.function();
    IntFunction<String> sided =
        v -> {
          long key = Long.parseLong(keys.apply(v));
          return LabelIndex.ofMode((int) (key % 2), key / 2);
        };
    Graph graph = network.build(labels.count(), bipartite ? sided : keys, Map.of());
    if (options.get(Option.HEADER).isEmpty()
        && layout.names().isEmpty()
        && lists.isEmpty()
        && layout.preamble().origin() == Preamble.Origin.UNKNOWN) {
      new FirstRowCheck(layout.data(), columns, graph, network).run();
    }
    new ColumnCheck(layout, choice, network).run(graph);
    return graph;
  }

  private void addEdges(long[] numbers, int count) {
    for (int i = 0; i < count; i++) {
      numbers[i] = labels.node(numbers[i]);
    }
    Direction direction = layout.preamble().direction();
    for (int i = 0; i < count; i += 2) {
      network.addEdge((int) numbers[i], (int) numbers[i + 1], direction, Double.NaN);
    }
  }

  private void addEdges(Row row, RowValues values) {
    if (row.width() > maxWidth) {
      throw new Problem(
          "has %d cells where the table has %d; mend the row, with quotes around a label or a number that holds %s",
          row.width(), maxWidth, layout.data().separator().plural());
    }
    int u = node(row, 0);
    if (lists.isPresent()) {
      for (String neighbour : lists.get().items(row.text(columns.target()))) {
        network.addEdge(u, labels.end(neighbour, 1), direction(row), values);
      }
    } else {
      network.addEdge(u, node(row, 1), direction(row), values);
    }
    if (firstWordLine == 0 && !labels.words().isEmpty()) {
      firstWordLine = network.line();
    }
  }

  /** The node at an edge's first end, side 0, or at its second. */
  private int node(Row row, int side) {
    int first = side == 0 ? columns.source() : columns.target();
    if (columns.perNode() == 1 && !row.isEmpty(first)) {
      return bipartite
          ? labels.node(2 * CellValues.count(row, first, "a node's number") + side)
          : labels.end(row, first, side);
    }
    // The parts of a label are joined by slashes, and those within a part are escaped.
    StringJoiner label = new StringJoiner("/");
    for (int column : columns.of(side)) {
      String part = CellValues.label(row.text(column));
      if (part.isEmpty() && !options.is(Option.SKIP_INCOMPLETE_ROWS)) {
        throw lacksNode(layout.column(column));
      }
      if (part.isEmpty() || options.missing().contains(part)) {
        return LabelIndex.NOBODY;
      }
      label.add(part.replace("\\", "\\\\").replace("/", "\\/"));
    }
    return labels.end(label.toString(), side);
  }

  /**
   * A grouped table leaves its first node out where it repeats, and to skip such rows loses edges.
   */
  private Problem lacksNode(Column column) {
    Problem problem = new Problem("has no node in column %d", column.index() + 1);
    if (column.index() == Collections.min(columns.all())
        && network.listed() > 0
        && !column.isNamed(ColumnNames.OF_INFECTOR)) {
      return problem.or(
          "write it in every row, even where it is that of the row above, or remove the row");
    }
    if (column.values().isEmpty()) {
      return choice.offerOthers(problem).or("mend the row");
    }
    return problem
        .offer(Option.SKIP_INCOMPLETE_ROWS, true, "if such a row holds no contact")
        .or("mend the row");
  }

  private Direction direction(Row row) {
    String type = typeColumn < 0 ? "" : row.text(typeColumn);
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "directed", "true", "yes", "1" -> Direction.ONE_WAY;
      case "undirected", "mutual", "false", "no", "0" -> Direction.BOTH_WAYS;
      default -> {
        if (!type.isEmpty() && options.allows(Option.DIRECTED)) {
          throw new Problem(
              "has %s where Directed or Undirected should be; mend the row", show(type));
        }
        yield layout.preamble().direction();
      }
    };
  }

  /** Files that were joined repeat their header. */
  private boolean isHeaderAgain(Row row) {
    return layout.firstLine() > 1
        && row.width() == layout.names().size()
        && row.plainNumber(columns.source()) < 0
        && row.text(0).equals(layout.names().get(0))
        && row.texts().equals(layout.names());
  }
}
