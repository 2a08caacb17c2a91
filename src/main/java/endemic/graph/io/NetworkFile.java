package endemic.graph.io;

import endemic.graph.Graph;
import endemic.support.Formats;
import endemic.support.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A network in a file of any supported format, compression and character set. */
public final class NetworkFile {
  private static final Logger LOG = LoggerFactory.getLogger(NetworkFile.class);

  /** A graph, and the line for the log that tells how it was read. */
  record Reading(Graph graph, String summary) {}

  private interface Step<T> {
    T on(Source source, Head head) throws IOException;
  }

  private final Path file;
  private final ReadOptions options;
  private Collector network = new Collector();

  /** The archive's member that is being read, as messages name it. */
  private String member = "";

  private NetworkFile(Path file, ReadOptions options) {
    this.file = file;
    this.options = options;
  }

  /** Reads the file as a simple undirected graph, and logs what that took. */
  public static Graph read(Path file, ReadOptions options) {
    Reading reading = reading(file, options);
    LOG.info("{}", reading.summary());
    return reading.graph();
  }

  /** About how many edges the file lists, repeats included, judged from its start and its size. */
  public static long estimateEntries(Path file, ReadOptions options) {
    return new NetworkFile(file, options)
        .attempt((source, head) -> EntryEstimate.of(head, source.bytes()));
  }

  static Reading reading(Path file, ReadOptions options) {
    NetworkFile reader = new NetworkFile(file, options);
    return reader.attempt(reader::parse);
  }

  private Reading parse(Source source, Head head) throws IOException {
    NetworkFormat format =
        options.format() == NetworkFormat.AUTO ? FormatDetector.detect(head) : options.format();
    try (InputStream bytes = source.open()) {
      Decoder in = new Decoder(bytes, options.encoding());
      String title = format.title();
      Graph graph;
      switch (format) {
        case MATRIX_MARKET -> graph = new MatrixMarketReader(in, head, network).read();
        case PAJEK -> graph = new PajekReader(in, network).read();
        case GML -> graph = new GmlReader(in, network).read();
        case GRAPHML -> graph = GraphMlReader.read(in, head, network);
        default -> {
          Layout layout = Layout.of(head, options, source.ending(), network);
          title = layout.title();
          graph = parseTable(in, source, layout);
        }
      }
      if (in.stopsWithinWord()) {
        network.note("its last line has no line end, so check that it is not cut short");
      }
      if (in.usedLegacy()) {
        network.note("read bytes that are not UTF-8 as windows-1252 (see network.encoding)");
      }
      String name = file.getFileName() + source.suffix();
      return new Reading(graph, "Read " + name + " as " + title + ": " + network.summary(graph));
    }
  }

  private Graph parseTable(Reader in, Source source, Layout layout) throws IOException {
    if (layout.format() == NetworkFormat.ADJACENCY_MATRIX) {
      return new AdjacencyMatrixReader(layout, options, network).read(in);
    }
    if (layout.format() != NetworkFormat.EDGE_LIST) {
      return AdjacencyListReader.read(in, layout, network);
    }
    Labels labels = new Labels();
    EdgeListReader edges = new EdgeListReader(layout, options, labels, network);
    edges.read(in);
    if (source.nodeTable().isPresent()) {
      member = " (nodes.csv)";
      NodeTable.read(source.nodeTable().get(), options, labels, network);
    }
    return network.build(labels.count(), edges.labels());
  }

  /** Runs a step on the file, and turns each of its failures into a message for the user. */
  private <T> T attempt(Step<T> step) {
    try {
      Source source = Source.of(file);
      member = source.suffix();
      return step.on(source, head(source));
    } catch (BadFileException e) {
      throw error(e.lineOr(network.line()), String.valueOf(e.getMessage()), e);
    } catch (FileSystemException e) {
      throw error(0, "cannot be opened; check the path and the permissions", e);
    } catch (IOException e) {
      String cause =
          e instanceof EOFException ? "it ends too early" : String.valueOf(e.getMessage());
      String problem = "is damaged or cut short (%s); copy or download it again";
      throw error(network.line(), problem.formatted(BadFileException.printable(cause)), e);
    } catch (OutOfMemoryError e) {
      network = new Collector();
      String heap = Formats.bytes(Runtime.getRuntime().maxMemory());
      throw error(0, "does not fit in " + heap + " of memory; give Java a larger heap", e);
    }
  }

  private Head head(Source source) throws IOException {
    try (InputStream bytes = source.open()) {
      Head head = Head.read(new Decoder(bytes, options.encoding()), network);
      network.follow(() -> BadFileException.NO_LINE);
      if (head.complete() && head.text().isBlank()) {
        throw new BadFileException("is empty; check that it was written or copied to its end");
      }
      return head;
    }
  }

  private InputException error(long line, String problem, Throwable cause) {
    return new InputException(file + member + (line > 0 ? ":" + line : "") + ": " + problem, cause);
  }
}
