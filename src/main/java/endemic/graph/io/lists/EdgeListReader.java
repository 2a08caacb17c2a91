package endemic.graph.io.lists;

import static endemic.graph.io.BadFileException.show;

import endemic.graph.Graph;
import endemic.graph.io.BadFileException;
import endemic.graph.io.EdgeCollector;
import endemic.graph.io.LabelIndex;
import endemic.graph.io.Limits;
import endemic.graph.io.ReadOptions;
import endemic.graph.io.check.ColumnCheck;
import endemic.graph.io.check.ColumnChoices;
import endemic.graph.io.check.Doubt;
import endemic.graph.io.check.LabelCheck;
import endemic.graph.io.check.Remedy;
import endemic.graph.io.check.TwoModeCheck;
import endemic.graph.io.table.CellValues;
import endemic.graph.io.table.ColumnGuess;
import endemic.graph.io.table.ColumnRoles;
import endemic.graph.io.table.EdgeColumns;
import endemic.graph.io.table.FirstRow;
import endemic.graph.io.table.ListCells;
import endemic.graph.io.table.Preamble;
import endemic.graph.io.table.Row;
import endemic.graph.io.table.RowSample;
import endemic.graph.io.table.Rows;
import endemic.graph.io.table.TableLayout;
import endemic.graph.io.table.WeightColumn;
import endemic.support.Formats;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Reads a table with one edge in each row. */
public final class EdgeListReader {
  /** Labels are looked up in batches, so that the reads from memory overlap. */
  private static final int BATCH = 1024;

  private final TableLayout layout;
  private final ReadOptions options;
  private final EdgeCollector network;
  private final LabelIndex labels;
  private final EdgeColumns columns;
  private final Optional<ListCells> lists;
  private final WeightColumn weights;
  private final int maxWidth;
  private final Optional<FirstRow> firstRow;
  private final TwoModeCheck twoMode = new TwoModeCheck();
  private final boolean bipartite;
  private final boolean directed;
  private long firstWordLine;
  private int widest;

  public EdgeListReader(TableLayout layout, EdgeCollector network) {
    this.layout = layout;
    this.options = network.options();
    this.network = network;
    this.bipartite = layout.preamble().isBipartite();
    this.directed =
        layout.preamble().directed() || layout.data().columnsFrom(2).anyMatch("Directed"::equals);
    this.labels = bipartite ? new LabelIndex() : network.labels();
    this.columns = options.columns().orElseGet(() -> guessColumns(layout, network));
    this.lists = options.firstVersion() ? Optional.empty() : ListCells.of(layout.data(), columns);
    this.weights = WeightColumn.of(layout, columns);
    this.maxWidth = options.settlesLayout() ? Integer.MAX_VALUE : maxWidth(layout);
    boolean settled =
        options.header().isPresent()
            || !layout.names().isEmpty()
            || lists.isPresent()
            || layout.preamble().origin() != Preamble.Origin.UNKNOWN;
    this.firstRow = settled ? Optional.empty() : Optional.of(new FirstRow(layout.data(), columns));
    if (!weights.declared()) {
      network.weights().areGuessedFrom(weights.column());
    }
  }

  private static EdgeColumns guessColumns(TableLayout layout, EdgeCollector network) {
    if (layout.preamble().isKonect()) {
      return EdgeColumns.FIRST_TWO;
    }
    return ColumnRoles.namedPair(layout.data(), layout.names())
        .filter(pair -> !network.options().firstVersion())
        .orElseGet(() -> ColumnGuess.of(layout.data(), layout.names(), network));
  }

  /** A wider row has a separator in a label, or is two rows run together. */
  private static int maxWidth(TableLayout layout) {
    RowSample data = layout.data();
    if (!layout.names().isEmpty() && (data.separator().delimits() || !data.isNumeric(0))) {
      return layout.names().size();
    }
    return data.minWidth() == data.maxWidth() ? data.maxWidth() : Integer.MAX_VALUE;
  }

  public void read(Reader in) throws IOException {
    Rows rows = layout.rows(in, network);
    boolean plainPairs =
        columns.equals(EdgeColumns.FIRST_TWO)
            && layout.data().maxWidth() == 2
            && !bipartite
            && !options.twoMode().orElse(false);
    long[] numbers = new long[BATCH];
    while (rows.next()) {
      if (!isHeaderAgain(rows.row())) {
        rows.checkNotCut();
        addEdges(rows.row());
      }
      for (int count = plainPairs ? BATCH : 0; count == BATCH; ) {
        count = rows.nextPairs(numbers);
        addEdges(numbers, count);
      }
    }
    layout.preamble().checkRows(network.listed());
    checkWordsAmongNumbers();
    addDeclaredNodes();
    describe();
  }

  /** The nodes so far, to which a table of nodes may add. */
  public LabelIndex labels() {
    return labels;
  }

  /** Builds the graph, with the two sides of KONECT's bipartite networks told apart. */
  public Graph build() {
    IntFunction<String> keys = labels.function();
    IntFunction<String> sided =
        v -> {
          long key = Long.parseLong(keys.apply(v));
          return LabelIndex.ofMode((int) (key % 2), key / 2);
        };
    Graph graph = network.build(labels.count(), bipartite ? sided : keys);
    firstRow.ifPresent(row -> row.check(graph, network));
    if (!options.settlesLayout()) {
      columnCheck().doubt().ifPresent(network::doubt);
    }
    if (options.twoMode().isEmpty() && columns.perNode() == 1) {
      twoMode.doubt(layout, columns).ifPresent(network::doubt);
    }
    return graph;
  }

  public ColumnCheck columnCheck() {
    return new ColumnCheck(layout, columns);
  }

  private void addEdges(long[] numbers, int count) {
    for (int i = 0; i < count; i += 2) {
      twoMode.see(numbers[i], numbers[i + 1]);
    }
    for (int i = 0; i < count; i++) {
      numbers[i] = labels.node(numbers[i]);
    }
    for (int i = 0; i < count; i += 2) {
      network.addEdge((int) numbers[i], (int) numbers[i + 1], directed, Double.NaN);
    }
  }

  private void addEdges(Row row) {
    if (row.width() > maxWidth) {
      throw tooWide(row);
    }
    widest = Math.max(widest, row.width());
    int u = node(row, 0);
    if (lists.isPresent()) {
      for (String neighbour : lists.get().items(row.text(columns.target()))) {
        network.addEdge(u, labels.end(neighbour, 1), directed, Double.NaN);
      }
    } else {
      addEdge(row, u, node(row, 1));
    }
    if (firstWordLine == 0 && !labels.words().isEmpty()) {
      firstWordLine = network.line();
    }
  }

  private void addEdge(Row row, int u, int v) {
    network.addEdge(u, v, directed, weights.of(row));
    if (firstRow.isPresent()) {
      firstRow.get().see(u, v);
    }
    long source = row.plainNumber(columns.source());
    long target = row.plainNumber(columns.target());
    if ((source | target) >= 0) {
      twoMode.see(source, target);
    }
  }

  private BadFileException tooWide(Row row) {
    boolean numbers =
        row.plainNumber(columns.source()) >= 0 && row.plainNumber(columns.target()) >= 0;
    return new BadFileException(
        BadFileException.THIS_LINE,
        "has %d cells where the table has %d".formatted(row.width(), maxWidth),
        numbers ? List.of(Remedy.columns(columns, "to ignore further cells")) : List.of(),
        "mend the row, with quotes around a label that holds "
            + layout.data().separator().plural());
  }

  /** The node at an edge's first end, side 0, or at its second. */
  private int node(Row row, int side) {
    if (columns.perNode() > 1) {
      return nodeOfParts(row, side);
    }
    int column = side == 0 ? columns.source() : columns.target();
    if (row.isEmpty(column)) {
      return nobody(column);
    }
    return bipartite
        ? labels.node(2 * CellValues.count(row, column, "a node's number") + side)
        : labels.end(row, column, side);
  }

  /** The parts are joined by slashes, and those within a part are escaped. */
  private int nodeOfParts(Row row, int side) {
    StringJoiner label = new StringJoiner("/");
    for (int column : columns.of(side)) {
      String part = CellValues.label(row.text(column));
      if (part.isEmpty()) {
        return nobody(column);
      }
      if (options.missing().orElse(List.of()).contains(part)) {
        return LabelIndex.NOBODY;
      }
      label.add(part.replace("\\", "\\\\").replace("/", "\\/"));
    }
    return labels.end(label.toString(), side);
  }

  private int nobody(int emptyColumn) {
    if (options.skipIncompleteRows()) {
      return LabelIndex.NOBODY;
    }
    List<Remedy> remedies = new ArrayList<>(List.of(Remedy.skipIncompleteRows()));
    if (layout.data().column(emptyColumn).findAny().isEmpty()) {
      remedies = ColumnChoices.pairs(layout.data(), layout.names(), Optional.of(columns));
    }
    throw new BadFileException(
        BadFileException.THIS_LINE,
        "has no node in column " + (emptyColumn + 1),
        remedies,
        "mend the row");
  }

  /** Files that were joined repeat their header. */
  private boolean isHeaderAgain(Row row) {
    return layout.firstLine() > 1
        && row.width() == layout.names().size()
        && row.plainNumber(columns.source()) < 0
        && row.text(0).equals(layout.names().get(0))
        && row.texts().equals(layout.names());
  }

  /** Among numbered nodes a word is likely a missing value or a footer. */
  private void checkWordsAmongNumbers() {
    List<String> words = labels.words();
    if (words.isEmpty()
        || 2 * words.size() >= labels.count()
        || CellValues.isNumber(words.get(0))) {
      return;
    }
    if (words.stream().allMatch(CellValues::isMissing)
        && !options.missing().equals(Optional.of(List.of()))) {
      throw new BadFileException(
          firstWordLine,
          "has the missing value %s for a node".formatted(show(words.get(0))),
          List.of(Remedy.missing(words, options)),
          "remove such rows");
    }
    if (!words.stream().allMatch(word -> LabelCheck.isMarker(word) || CellValues.isMissing(word))) {
      String problem =
          "has %s among numbered nodes, the first %s"
              .formatted(Formats.count(words.size(), "word"), show(words.get(0)));
      network.doubt(
          Doubt.of(Doubt.Level.DETAIL, "words among numbered nodes", problem)
              .inLine(firstWordLine)
              .mendedBy(List.of(), "remove such rows if they are totals, remarks or slips"));
    }
  }

  /** KONECT numbers its nodes from 1, so those that no row names are known. SNAP's are not. */
  private void addDeclaredNodes() {
    Preamble preamble = layout.preamble();
    long declared = preamble.nodes() + preamble.secondNodes();
    if (declared <= labels.count()) {
      return;
    }
    int sides = bipartite ? 2 : 1;
    long[] sizes = {preamble.nodes(), preamble.secondNodes()};
    if (preamble.isKonect()
        && labels.allNumbers(key -> key >= sides && key / sides <= sizes[(int) (key % sides)])) {
      Limits.declaredNodes(declared, network.entries(), 2);
      for (int side = 0; side < sides; side++) {
        for (long number = 1; number <= sizes[side]; number++) {
          labels.node(sides * number + side);
        }
      }
    } else if (preamble.origin() == Preamble.Origin.COUNTED && addNumbersUpTo(declared)) {
      network.note("added the isolated nodes that its first line counts");
    } else {
      network.note("its heading counts " + Formats.count(declared, "node") + ", not all named");
    }
  }

  /** Adds the nodes 1 to {@code count}, or as many from 0, if all labels are among them. */
  private boolean addNumbersUpTo(long count) {
    long first = labels.allNumbers(id -> id > 0) ? 1 : 0;
    if (!labels.allNumbers(id -> id < first + count)) {
      return false;
    }
    LongStream.range(first, first + Limits.declaredNodes(count, network.entries(), 1))
        .forEach(labels::node);
    return true;
  }

  private void describe() {
    if (bipartite) {
      network.note("bipartite, with the nodes of the two columns kept apart");
    }
    if (lists.isPresent()) {
      network.note(
          "took each cell of column " + name(columns.target()) + " for a list of neighbours");
    }
    int others = widest - columns.all().size();
    if (others > 0) {
      network.note(
          "took the nodes from columns "
              + columns.all().stream().map(this::name).collect(Collectors.joining(" and ")));
      network.ignore(Formats.count(others, "other column") + " (weights, times or the like)");
    }
  }

  private String name(int column) {
    List<String> names = layout.names();
    return (column + 1) + (column < names.size() ? " (" + show(names.get(column)) + ")" : "");
  }
}
