package endemic.input;

import endemic.graph.Graph;
import endemic.input.binary.ArrayReader;
import endemic.input.binary.SparseMatrixReader;
import endemic.input.check.ColumnCheck;
import endemic.input.check.StructureCheck;
import endemic.input.collect.EdgeCollector;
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
import endemic.input.lists.NodeTable;
import endemic.input.lists.PairsReader;
import endemic.input.lists.SpacedLabelsReader;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Doubt;
import endemic.input.table.TableLayout;
import endemic.support.Formats;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One reading of a file under one set of options, which ends in a graph or in a refusal. */
final class FileParser {
  private final Path file;
  private final ReadOptions options;
  private EdgeCollector network;
  private Optional<ColumnCheck> table = Optional.empty();
  private String title = "";

  /** The archive's member or the sheet that is being read, as messages name it. */
  private String part = "";

  /** A file that cannot be read. */
  static final class Refusal extends Exception {
    final transient Doubt doubt;

    Refusal(Doubt doubt, @Nullable Throwable cause) {
      super(doubt.problem(), cause);
      this.doubt = doubt;
    }
  }

  /** A graph, the line for the log, and the doubts that do not forbid its use. */
  record Parsed(Graph graph, String summary, List<Doubt> doubts, long listed) {}

  private interface Step<T> {
    T on(NetworkSource source) throws IOException;
  }

  FileParser(Path file, ReadOptions options) {
    this.file = file;
    this.options = options;
    this.network = new EdgeCollector(options);
  }

  String part() {
    return part;
  }

  long estimateEntries() throws Refusal {
    return attempt(
        source -> {
          if (source.isSparseMatrix()) {
            try (SparseMatrixReader matrix = new SparseMatrixReader(source.members())) {
              return matrix.entries();
            }
          }
          if (source.isArray()) {
            try (InputStream bytes = source.open()) {
              return Math.min(source.bytes(), new ArrayReader(bytes, network).leastEntries());
            }
          }
          return EntryEstimate.of(head(source), source.bytes());
        });
  }

  Parsed parse() throws Refusal {
    Graph graph = attempt(this::read);
    List<Doubt> doubts = new ArrayList<>();
    new StructureCheck(graph, network, table).doubt().ifPresent(doubts::add);
    doubts.addAll(network.doubts(graph));
    doubts.sort(Comparator.comparing(Doubt::level));
    if (!doubts.isEmpty() && doubts.get(0).level() == Doubt.Level.REFUSAL) {
      throw refusal(doubts.get(0), null);
    }
    String summary =
        "Read "
            + BadFileException.printable(String.valueOf(file.getFileName()))
            + part
            + " as "
            + title
            + ": "
            + network.summary(graph);
    return new Parsed(graph, summary, doubts, network.listed());
  }

  private Graph read(NetworkSource source) throws IOException {
    Graph graph;
    if (source.isSparseMatrix()) {
      title = "sparse matrix of scipy";
      try (SparseMatrixReader matrix = new SparseMatrixReader(source.members())) {
        graph = matrix.read(network);
      }
    } else if (source.isArray()) {
      title = "array of numpy";
      try (InputStream bytes = source.open()) {
        graph = new ArrayReader(bytes, network).read();
      }
    } else {
      graph = readText(source, head(source));
    }
    if (options.is(Option.TWO_MODE) && !graph.label(0).matches("(?s)(left|right)-.*")) {
      throw new BadFileException(
          BadFileException.NO_LINE,
          "is read as "
              + title
              + ", to which network.two-mode does not apply; remove that setting");
    }
    source
        .sheet()
        .ifPresent(
            sheet ->
                sheet
                    .others()
                    .forEach(other -> network.ignore("the sheet " + BadFileException.show(other))));
    return graph;
  }

  private Graph readText(NetworkSource source, TextStart head) throws IOException {
    NetworkFormat format =
        options.format() == NetworkFormat.AUTO
            ? FormatDetector.detect(head, options, source.ending())
            : options.format();
    title = format.title();
    try (InputStream bytes = source.open()) {
      TextDecoder in = new TextDecoder(bytes, encoding(source));
      Graph graph =
          switch (format) {
            case MATRIX_MARKET -> new MatrixMarketReader(in, head, network).read();
            case PAJEK -> new PajekReader(in, network).read();
            case GML -> new GmlReader(in, network).read();
            case GRAPHML -> GraphMlReader.read(in, head, network);
            case GEXF -> GexfReader.read(in, head, network);
            case JSON -> NodeLinkReader.read(in, network);
            case DOT -> new DotReader(in, network).read();
            case METIS -> new MetisReader(in).read(network);
            case DIMACS -> DimacsReader.read(in, network);
            case UCINET -> new UcinetReader(in, network).read();
            case TGF -> TgfReader.read(in, network);
            case PAIRS -> new PairsReader(in, network).read();
            case EDGE_ROWS -> EdgeRowsReader.read(in, head, network);
            case SPACED_LABELS -> SpacedLabelsReader.read(in, network);
            case AUTO, EDGE_LIST, ADJACENCY_LIST, ADJACENCY_MATRIX, SIF ->
                readTable(in, source, TableLayout.of(head, options, source.ending(), network));
          };
      if (in.stopsWithinWord()) {
        network.note("its last line has no line end, so check that it is not cut short");
      }
      if (in.usedLegacy()) {
        network.note("read bytes that are not UTF-8 as windows-1252 (see network.encoding)");
      }
      return graph;
    }
  }

  private Graph readTable(Reader in, NetworkSource source, TableLayout layout) throws IOException {
    title = source.sheet().isPresent() ? layout.format().title() : layout.title();
    if (layout.format() == NetworkFormat.ADJACENCY_MATRIX) {
      return new AdjacencyMatrixReader(layout, options, network).read(in);
    }
    if (layout.format() != NetworkFormat.EDGE_LIST) {
      return AdjacencyListReader.read(in, layout, network);
    }
    EdgeListReader edges = new EdgeListReader(layout, network);
    edges.read(in);
    if (source.nodeTable().isPresent()) {
      part = " (nodes.csv)";
      NodeTable.read(source.nodeTable().get(), options, edges.labels(), network);
      part = source.suffix();
    }
    table = Optional.of(edges.columnCheck());
    return edges.build();
  }

  /** Runs a step on the file, and turns each of its failures into a refusal. */
  private <T> T attempt(Step<T> step) throws Refusal {
    try {
      NetworkSource source = NetworkSource.of(file, options);
      part = source.suffix();
      return step.on(source);
    } catch (BadFileException e) {
      throw refusal(e.asDoubt(network.line()), e);
    } catch (FileSystemException e) {
      throw refusal(0, "cannot be opened; check the path and the permissions", e);
    } catch (IOException e) {
      String cause =
          e instanceof EOFException ? "it ends too early" : String.valueOf(e.getMessage());
      String problem = "is damaged or cut short (%s); copy or download it again";
      throw refusal(network.line(), problem.formatted(BadFileException.printable(cause)), e);
    } catch (OutOfMemoryError e) {
      network = new EdgeCollector(options);
      String heap = Formats.bytes(Runtime.getRuntime().maxMemory());
      throw refusal(0, "does not fit in " + heap + " of memory; give Java a larger heap", e);
    }
  }

  private TextStart head(NetworkSource source) throws IOException {
    try (InputStream bytes = source.open()) {
      TextStart head = TextStart.read(new TextDecoder(bytes, encoding(source)), network::follow);
      network.follow(() -> BadFileException.NO_LINE);
      if (head.complete() && head.text().isBlank()) {
        throw new BadFileException("is empty; check that it was written or copied to its end");
      }
      return head;
    }
  }

  private Optional<Charset> encoding(NetworkSource source) {
    return options.get(Option.ENCODING).filter(given -> source.sheet().isEmpty());
  }

  private Refusal refusal(long line, String problem, Throwable cause) {
    return refusal(Doubt.of(Doubt.Level.REFUSAL, problem, problem).inLine(line), cause);
  }

  /** Lets go of the edges so far, which leaves their memory to the trials of remedies. */
  private Refusal refusal(Doubt doubt, @Nullable Throwable cause) {
    network = new EdgeCollector(options);
    return new Refusal(doubt, cause);
  }
}
