package endemic.graph.io;

import static endemic.graph.io.BadFileException.show;

import endemic.support.Formats;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Reads a table with one edge in each row. */
final class EdgeListReader {
  /** Labels are looked up in batches, so that the reads from memory overlap. */
  private static final int BATCH = 1024;

  private final Layout layout;
  private final Collector network;
  private final Labels labels;
  private final Columns columns;
  private final int maxWidth;
  private final Optional<FirstRow> firstRow;
  private final boolean bipartite;
  private long firstWordLine;
  private int widest;

  EdgeListReader(Layout layout, ReadOptions options, Labels labels, Collector network) {
    this.layout = layout;
    this.network = network;
    this.labels = labels;
    this.bipartite = layout.preamble().isBipartite();
    this.columns = options.columns().orElseGet(() -> guessColumns(layout, network));
    boolean told = options.columns().isPresent() || options.format() != NetworkFormat.AUTO;
    this.maxWidth = told ? Integer.MAX_VALUE : maxWidth(layout);
    boolean settled =
        options.header().isPresent()
            || !layout.names().isEmpty()
            || layout.preamble().origin() != Preamble.Origin.UNKNOWN;
    this.firstRow = settled ? Optional.empty() : Optional.of(new FirstRow(layout.data(), columns));
  }

  private static Columns guessColumns(Layout layout, Collector network) {
    return layout.preamble().isKonect()
        ? Columns.FIRST_TWO
        : ColumnGuess.of(layout.data(), layout.names(), network);
  }

  /** A wider row has a separator in a label, or is two rows run together. */
  private static int maxWidth(Layout layout) {
    Sample data = layout.data();
    if (!layout.names().isEmpty() && (data.separator().delimits() || !data.isNumeric(0))) {
      return layout.names().size();
    }
    return data.minWidth() == data.maxWidth() ? data.maxWidth() : Integer.MAX_VALUE;
  }

  void read(Reader in) throws IOException {
    Rows rows = layout.rows(in, network);
    boolean plainPairs = columns.equals(Columns.FIRST_TWO) && layout.data().maxWidth() == 2;
    long[] numbers = new long[BATCH];
    while (rows.next()) {
      if (!isHeaderAgain(rows.row())) {
        rows.checkNotCut();
        addEdge(rows.row());
      }
      for (int count = plainPairs && !bipartite ? BATCH : 0; count == BATCH; ) {
        count = rows.nextPairs(numbers);
        addEdges(numbers, count);
      }
    }
    layout.preamble().checkRows(network.entries());
    firstRow.ifPresent(row -> row.check(labels.count(), network.entries()));
    checkWordsAmongNumbers();
    addDeclaredNodes();
    describe();
  }

  /** The labels of the nodes, with the two sides of a bipartite network told apart. */
  IntFunction<String> labels() {
    IntFunction<String> keys = labels.function();
    if (!bipartite) {
      return keys;
    }
    return v -> {
      long key = Long.parseLong(keys.apply(v));
      return (key % 2 == 0 ? "left-" : "right-") + key / 2;
    };
  }

  private void addEdges(long[] numbers, int count) {
    for (int i = 0; i < count; i++) {
      numbers[i] = labels.node(numbers[i]);
    }
    for (int i = 0; i < count; i += 2) {
      network.addEdge((int) numbers[i], (int) numbers[i + 1]);
    }
  }

  private void addEdge(Row row) {
    if (row.width() > maxWidth) {
      throw new BadFileException(
          ("has %d cells where the table has %d; put quotes around a label that holds %s, or set"
                  + " network.columns to ignore further cells")
              .formatted(row.width(), maxWidth, layout.data().separator().plural()));
    }
    widest = Math.max(widest, row.width());
    int u = node(row, columns.source(), 0);
    int v = node(row, columns.target(), 1);
    network.addEdge(u, v);
    if (firstRow.isPresent()) {
      firstRow.get().see(u, v, labels);
    }
    if (firstWordLine == 0 && !labels.words().isEmpty()) {
      firstWordLine = network.line();
    }
  }

  private int node(Row row, int column, int side) {
    if (row.isEmpty(column)) {
      throw new BadFileException(
          ("has no node in column %d; mend the row, or set network.format = adjacency-list if a row"
                  + " may hold a node without edges")
              .formatted(column + 1));
    }
    return bipartite
        ? labels.node(2 * Cells.count(row, column, "a node's number") + side)
        : labels.node(row, column);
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
    if (words.isEmpty() || 2 * words.size() >= labels.count() || Cells.isNumber(words.get(0))) {
      return;
    }
    if (words.stream().allMatch(Cells::isMissing)) {
      throw new BadFileException(
          firstWordLine,
          "has the missing value %s for a node; remove such rows".formatted(show(words.get(0))));
    }
    network.note(
        "found %s among numbered nodes, the first %s in line %d"
            .formatted(Formats.count(words.size(), "word"), show(words.get(0)), firstWordLine));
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
    } else {
      network.note("its comments count " + Formats.count(declared, "node") + ", not all named");
    }
  }

  private void describe() {
    if (bipartite) {
      network.note("bipartite, with the nodes of the two columns kept apart");
    }
    if (layout.preamble().directed() || layout.data().columnsFrom(2).anyMatch("Directed"::equals)) {
      network.ignore("directions");
    }
    if (widest > 2) {
      network.note(
          "took the nodes from columns "
              + name(columns.source())
              + " and "
              + name(columns.target()));
      network.ignore(Formats.count(widest - 2, "other column") + " (weights, times or the like)");
    }
  }

  private String name(int column) {
    List<String> names = layout.names();
    return (column + 1) + (column < names.size() ? " (" + show(names.get(column)) + ")" : "");
  }
}
