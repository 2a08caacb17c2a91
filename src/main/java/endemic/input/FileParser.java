package endemic.input;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.binary.ArrayReader;
import endemic.input.binary.NpzArrays;
import endemic.input.binary.SparseMatrixReader;
import endemic.input.cells.CellValues;
import endemic.input.check.LabelCheck;
import endemic.input.check.StructureCheck;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.collect.Remarks;
import endemic.input.decode.NetworkSource;
import endemic.input.decode.TextDecoder;
import endemic.input.decode.TextStart;
import endemic.input.formats.DimacsReader;
import endemic.input.formats.DotReader;
import endemic.input.formats.GexfReader;
import endemic.input.formats.GmlReader;
import endemic.input.formats.GraphMlReader;
import endemic.input.formats.MatrixMarketReader;
import endemic.input.formats.MetisReader;
import endemic.input.formats.NodeLinkReader;
import endemic.input.formats.PajekReader;
import endemic.input.formats.TgfReader;
import endemic.input.formats.UcinetReader;
import endemic.input.lists.AdjacencyListReader;
import endemic.input.lists.AdjacencyMatrixReader;
import endemic.input.lists.EdgeListReader;
import endemic.input.lists.EdgeRowsReader;
import endemic.input.lists.PairsReader;
import endemic.input.lists.SpacedLabelsReader;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Problem;
import endemic.input.table.NodeColumns;
import endemic.input.table.TableLayout;
import endemic.support.Formats;
import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Hands the content of a file to the reader of its format, and checks the graph that comes of it.
 */
final class FileParser {
  private final NetworkSource source;
  private final EdgeCollector network;
  private final ReadOptions options;
  private Optional<NodeColumns> table = Optional.empty();
  private String title = "";

  FileParser(NetworkSource source, EdgeCollector network) {
    this.source = source;
    this.network = network;
    this.options = network.options();
  }

  long estimateEntries() throws IOException {
    try (NpzArrays arrays = new NpzArrays(source)) {
      if (source.isSparseMatrix()) {
        return new SparseMatrixReader(arrays, network).entries();
      }
      return source.isArray()
          ? Math.min(source.bytes(), new ArrayReader(arrays, network).leastEntries())
          : EntryEstimate.of(head(), source.bytes());
    }
  }

  /** {@code name} is that of the file without its directory, as results pass it around. */
  NetworkFile.Reading parse(String name) throws IOException {
    Graph graph = read();
    if (options.is(Option.TWO_MODE) && !graph.label(0).matches("(?s)(left|right)-.*")) {
      throw Problem.ofFile(
          "is read as %s, to which network.two-mode does not apply; remove that setting", title);
    }
    StructureCheck.run(graph, network, table);
    new LabelCheck(graph, network).run();
    Remarks remarks = network.remarks();
    source.otherSheets().forEach(other -> remarks.note("ignored the sheet %s", show(other)));
    String summary =
        "Read %s as %s: %s and %s%s"
            .formatted(
                Problem.printable(name),
                title,
                Formats.count(graph.nodes(), "node"),
                Formats.count(graph.edges(), "edge"),
                remarks.notes());
    return new NetworkFile.Reading(graph, summary, remarks.caveats(name));
  }

  private Graph read() throws IOException {
    if (source.isSparseMatrix() || source.isArray()) {
      title = source.isSparseMatrix() ? "sparse matrix of scipy" : "array of numpy";
      try (NpzArrays arrays = new NpzArrays(source)) {
        return source.isSparseMatrix()
            ? new SparseMatrixReader(arrays, network).read()
            : new ArrayReader(arrays, network).read();
      }
    }
    TextStart head = head();
    NetworkFormat format =
        options.format() == NetworkFormat.AUTO
            ? FormatDetector.detect(head, options, source.ending())
            : options.format();
    title = format.title();
    try (TextDecoder in = source.text(options.get(Option.ENCODING))) {
      Graph graph =
          switch (format) {
            case MATRIX_MARKET -> new MatrixMarketReader(in, head, network).read();
            case PAJEK -> new PajekReader(in, network).read();
            case GML -> new GmlReader(in, network).read();
            case GRAPHML -> new GraphMlReader(network).read(in, head);
            case GEXF -> new GexfReader(network).read(in, head);
            case JSON -> NodeLinkReader.read(in, network);
            case DOT -> new DotReader(in, network).read();
            case METIS -> new MetisReader(in).read(network);
            case DIMACS -> DimacsReader.read(in, network);
            case UCINET -> new UcinetReader(in, network).read();
            case TGF -> TgfReader.read(in, network);
            case PAIRS -> PairsReader.read(in, network);
            case EDGE_ROWS -> EdgeRowsReader.read(in, head, network);
            case SPACED_LABELS -> SpacedLabelsReader.read(in, network);
            case AUTO, EDGE_LIST, ADJACENCY_LIST, ADJACENCY_MATRIX, SIF ->
                readTable(in, TableLayout.of(head, source.ending(), network));
          };
      if (in.stopsWithinWord()) {
        network.remarks().note("its last line has no line end, so check that it is not cut short");
      }
      if (in.usedLegacy()) {
        network
            .remarks()
            .note("read bytes that are not UTF-8 as windows-1252 (see network.encoding)");
      }
      return graph;
    }
  }

  private Graph readTable(Reader in, TableLayout layout) throws IOException {
    title = source.ending().equals("xlsx") ? layout.format().title() : layout.title();
    if (layout.format() == NetworkFormat.ADJACENCY_MATRIX) {
      return new AdjacencyMatrixReader(layout, network).read(in);
    }
    if (layout.format() != NetworkFormat.EDGE_LIST) {
      return AdjacencyListReader.read(in, layout, network);
    }
    EdgeListReader edges = new EdgeListReader(layout, network);
    table = Optional.of(edges.columns());
    edges.read(in);
    if (source.nodeTable().isPresent()) {
      addIsolatedNodes(
          NodeTable.read(
              source.nodeTable().get(), "nodes.csv", options.get(Option.ENCODING), List.of()));
    }
    return edges.build();
  }

  private void addIsolatedNodes(NodeTable nodes) {
    if (nodes.header().number() == 0) {
      network.remarks().note("ignored nodes.csv, which has no column index or id");
      return;
    }
    LabelIndex labels = network.labels();
    int known = labels.count();
    BitSet listed = new BitSet();
    nodes.labels().stream()
        .filter(label -> !label.isEmpty())
        .mapToInt(label -> labels.node(CellValues.label(label)))
        .filter(node -> node != LabelIndex.NOBODY)
        .forEach(listed::set);
    if (listed.nextClearBit(0) < known) {
      throw Problem.ofFile(
          "names nodes that nodes.csv beside it does not list; unpack the archive and name the edges' file");
    }
    network
        .remarks()
        .note("nodes.csv adds %s", Formats.count(labels.count() - known, "isolated node"));
  }

  private TextStart head() throws IOException {
    TextStart head = source.head(options.get(Option.ENCODING));
    if (head.complete() && head.text().isBlank()) {
      throw new Problem("is empty; check that it was written or copied to its end");
    }
    return head;
  }
}
