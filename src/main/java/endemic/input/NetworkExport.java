package endemic.input;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.collect.LabelIndex;
import endemic.support.AtomicFile;
import endemic.support.Formats;
import endemic.support.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes a network in the format that a file's ending names. The file appears whole or not at all.
 */
public final class NetworkExport {
  private static final Logger LOG = LoggerFactory.getLogger(NetworkExport.class);
  private static final int BUFFER = 1 << 16;
  private static final Map<String, ExportFormat> ENDINGS =
      Map.of(
          "txt", ExportFormat.EDGE_LIST,
          "edges", ExportFormat.EDGE_LIST,
          "edgelist", ExportFormat.EDGE_LIST,
          "graphml", ExportFormat.GRAPHML,
          "mtx", ExportFormat.MATRIX_MARKET);

  private final Path file;
  private final ExportFormat format;
  private final boolean gzipped;

  /** Checks the file's name and place, so that a mistake shows before the network is built. */
  public NetworkExport(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    ExportFormat named = ENDINGS.get(name.replaceFirst("\\.gz$", "").replaceFirst(".*\\.|.*", ""));
    if (named == null) {
      throw new InputException(
          file + ": the ending names no format; use .txt, .graphml or .mtx, with or without .gz");
    }
    if (Files.isDirectory(file) || !Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
      throw new InputException(
          file + ": cannot be written; name a file in a directory that exists");
    }
    this.file = file;
    this.format = named;
    this.gzipped = name.endsWith(".gz");
  }

  /** Writes the graph, logs what the format has lost of it, and returns those losses. */
  public List<String> write(Graph graph) {
    List<String> losses = new ArrayList<>();
    IntFunction<String> labels = labels(graph, losses);
    if (graph.immune() > 0) {
      losses.add(
          "The remaining network is written, without the "
              + Formats.count(graph.immune(), "immunized node")
              + ".");
    }
    if (graph.factors().isPresent()) {
      losses.add("The factors of model.node-rates are not written.");
    }
    int nodes = ExportFormat.nodes(graph);
    int isolated = nodes - graph.degrees().nodesWithAtLeast(1);
    if (format == ExportFormat.EDGE_LIST && isolated > 0) {
      losses.add(
          "An edge list leaves out the %s; .graphml and .mtx keep them."
              .formatted(Formats.count(isolated, "isolated node")));
    }
    try {
      AtomicFile.write(file, bytes -> writeTo(bytes, graph, labels));
    } catch (IOException e) {
      String cause = AtomicFile.reason(e);
      throw new InputException(
          file + ": cannot be written (" + cause + "); check the permissions and the free space",
          e);
    }
    LOG.info(
        "Wrote {} and {} to {}",
        Formats.count(nodes - (format == ExportFormat.EDGE_LIST ? isolated : 0), "node"),
        Formats.count(graph.edges(), "edge"),
        file);
    losses.forEach(LOG::warn);
    return losses;
  }

  /** The user's labels if the format can hold them all, and else numbers. */
  private IntFunction<String> labels(Graph graph, List<String> losses) {
    Optional<String> unfit = firstUnfit(graph, graph::label);
    if (unfit.isEmpty()) {
      return graph::label;
    }
    int first = format == ExportFormat.MATRIX_MARKET ? 1 : 0;
    IntFunction<String> shifted = v -> Long.toString(LabelIndex.plainNumber(graph.label(v)) + 1);
    if (first == 1 && firstUnfit(graph, shifted).isEmpty()) {
      losses.add("Matrix Market counts from 1, so node k is row k + 1.");
      return shifted;
    }
    losses.add(
        "The format cannot hold the label %s, so nodes are numbered from %d by falling degree%s."
            .formatted(
                show(unfit.get()),
                first,
                format == ExportFormat.GRAPHML ? "" : "; .graphml keeps labels"));
    return v -> Integer.toString(first + v);
  }

  private Optional<String> firstUnfit(Graph graph, IntFunction<String> labels) {
    return IntStream.range(0, ExportFormat.nodes(graph))
        .mapToObj(labels)
        .filter(label -> !format.holds(label, graph))
        .findFirst();
  }

  private void writeTo(OutputStream bytes, Graph graph, IntFunction<String> labels)
      throws IOException {
    try (OutputStream packed = gzipped ? new GZIPOutputStream(bytes, BUFFER) : bytes;
        Writer out =
            new BufferedWriter(new OutputStreamWriter(packed, StandardCharsets.UTF_8), BUFFER)) {
      format.write(graph, labels, out);
    }
  }
}
