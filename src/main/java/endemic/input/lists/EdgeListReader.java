package endemic.input.lists;

import static endemic.input.problem.BadFileException.show;

import endemic.graph.Graph;
import endemic.input.cells.Row;
import endemic.input.cells.Rows;
import endemic.input.check.ColumnCheck;
import endemic.input.check.TwoModeCheck;
import endemic.input.check.WordsCheck;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.options.EdgeColumns;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Remedy;
import endemic.input.table.ColumnGuess;
import endemic.input.table.ColumnRoles;
import endemic.input.table.FirstRow;
import endemic.input.table.ListCells;
import endemic.input.table.Preamble;
import endemic.input.table.RowSample;
import endemic.input.table.TableLayout;
import endemic.input.table.WeightColumn;
import endemic.support.Formats;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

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
  private final EdgeEnds ends;
  private final RowDirections directions;
  private long firstWordLine;
  private int widest;

  public EdgeListReader(TableLayout layout, EdgeCollector network) {
    this.layout = layout;
    this.options = network.options();
    this.network = network;
    this.bipartite = layout.preamble().isBipartite();
    this.labels = bipartite ? new LabelIndex() : network.labels();
    this.columns = options.get(Option.COLUMNS).orElseGet(() -> guessColumns(layout, network));
    this.lists = ListCells.of(layout.data(), columns);
    this.ends = new EdgeEnds(layout, columns, labels, options);
    this.directions = RowDirections.of(layout, columns, options.is(Option.DIRECTED));
    this.weights = WeightColumn.of(layout, columns, network);
    this.maxWidth = options.settlesLayout() ? Integer.MAX_VALUE : maxWidth(layout);
    boolean settled =
        options.get(Option.HEADER).isPresent()
            || !layout.names().isEmpty()
            || lists.isPresent()
            || layout.preamble().origin() != Preamble.Origin.UNKNOWN;
    this.firstRow = settled ? Optional.empty() : Optional.of(new FirstRow(layout.data(), columns));
    if (weights.kind() == WeightColumn.Kind.GUESSED) {
      network.weights().areGuessedFrom(weights.column());
    }
  }

  private static EdgeColumns guessColumns(TableLayout layout, EdgeCollector network) {
    if (layout.preamble().isKonect()) {
      return EdgeColumns.FIRST_TWO;
    }
    int weight =
        network.weightReader().choice().map(c -> WeightColumn.find(c, List.of())).orElse(-1);
    if (layout.names().isEmpty() && layout.data().maxWidth() == 3 && weight >= 0 && weight < 3) {
      return new EdgeColumns(weight == 0 ? 1 : 0, weight == 2 ? 1 : 2);
    }
    return ColumnRoles.namedPair(layout.data(), layout.names())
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
            && !options.is(Option.TWO_MODE);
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
    WordsCheck.run(labels, firstWordLine, network);
    CountedNodes.add(layout.preamble(), labels, network);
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
    if (options.get(Option.TWO_MODE).isEmpty() && columns.perNode() == 1) {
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
      network.addEdge((int) numbers[i], (int) numbers[i + 1], directions.ofFile(), Double.NaN);
    }
  }

  private void addEdges(Row row) {
    if (row.width() > maxWidth) {
      throw tooWide(row);
    }
    widest = Math.max(widest, row.width());
    int u = ends.node(row, 0);
    if (lists.isPresent()) {
      double weight = options.usesWeights() ? weight(row, u) : Double.NaN;
      for (String neighbour : lists.get().items(row.text(columns.target()))) {
        network.addEdge(u, labels.end(neighbour, 1), directions.of(row), weight);
      }
    } else {
      addEdge(row, u, ends.node(row, 1));
    }
    if (firstWordLine == 0 && !labels.words().isEmpty()) {
      firstWordLine = network.line();
    }
  }

  private void addEdge(Row row, int u, int v) {
    network.addEdge(u, v, directions.of(row), weight(row, u | v));
    if (firstRow.isPresent()) {
      firstRow.get().see(u, v);
    }
    long source = row.plainNumber(columns.source());
    long target = row.plainNumber(columns.target());
    if ((source | target) >= 0) {
      twoMode.see(source, target);
    }
  }

  /** A row that names nobody, which makes {@code nodes} negative, needs no weight. */
  private double weight(Row row, int nodes) {
    return nodes < 0 ? Double.NaN : weights.of(row, network.weightReader());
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

  /** Files that were joined repeat their header. */
  private boolean isHeaderAgain(Row row) {
    return layout.firstLine() > 1
        && row.width() == layout.names().size()
        && row.plainNumber(columns.source()) < 0
        && row.text(0).equals(layout.names().get(0))
        && row.texts().equals(layout.names());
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
    if (options.is(Option.DIRECTED)) {
      network.note(
          "took arcs from column " + name(columns.source()) + " to " + name(columns.target()));
    } else if (others > 0) {
      network.note(
          "took the nodes from columns "
              + columns.all().stream().map(this::name).collect(Collectors.joining(" and ")));
    }
    if (options.usesWeights() && weights.column() >= 0 && weights.column() < widest) {
      network.note("took the weights from column " + name(weights.column()));
      others--;
    }
    if (others > 0) {
      network.ignore(Formats.count(others, "other column") + " (weights, times or the like)");
    }
  }

  private String name(int column) {
    List<String> names = layout.names();
    return (column + 1) + (column < names.size() ? " (" + show(names.get(column)) + ")" : "");
  }
}
