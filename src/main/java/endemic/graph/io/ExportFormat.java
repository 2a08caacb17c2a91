package endemic.graph.io;

import endemic.graph.Graph;
import endemic.graph.io.table.CellValues;
import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The formats that a network can be written in. Each lists an edge once. */
enum ExportFormat {
  /** Labels are single words that no reader takes for a comment, a quote or a separator. */
  EDGE_LIST("[\\p{L}\\p{N}_][\\p{L}\\p{N}\\p{M}_.@/+-]*+") {
    @Override
    void write(Graph graph, IntFunction<String> labels, Writer out) throws IOException {
      writeEdges(graph, v -> labels.apply(v) + ' ', u -> labels.apply(u) + '\n', out);
    }
  },

  /** Labels hold only characters that XML 1.0 allows. */
  GRAPHML("[^\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\x{FFFE}\\x{FFFF}]*+") {
    @Override
    void write(Graph graph, IntFunction<String> labels, Writer out) throws IOException {
      IntFunction<String> ids = v -> escape(labels.apply(v));
      out.write(
          """
          <?xml version="1.0" encoding="UTF-8"?>
          <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <graph edgedefault="undirected">
          """);
      for (int v = 0; v < graph.nodes(); v++) {
        out.write("    <node id=\"" + ids.apply(v) + "\"/>\n");
      }
      writeEdges(
          graph,
          v -> "    <edge source=\"" + ids.apply(v),
          u -> "\" target=\"" + ids.apply(u) + "\"/>\n",
          out);
      out.write("  </graph>\n</graphml>\n");
    }
  },

  /** Labels are the numbers from 1 to N, and entries lie below the diagonal. */
  MATRIX_MARKET("[1-9]\\d{0,9}") {
    @Override
    boolean holds(String label, Graph graph) {
      return super.holds(label, graph) && Long.parseLong(label) <= graph.nodes();
    }

    @Override
    void write(Graph graph, IntFunction<String> labels, Writer out) throws IOException {
      int[] index =
          IntStream.range(0, graph.nodes()).map(v -> Integer.parseInt(labels.apply(v))).toArray();
      out.write("%%MatrixMarket matrix coordinate pattern symmetric\n");
      out.write(graph.nodes() + " " + graph.nodes() + " " + graph.edges() + "\n");
      for (int v = 0; v < graph.nodes(); v++) {
        for (int i = 0; i < graph.degree(v); i++) {
          int column = index[graph.neighbour(v, i)];
          if (column < index[v]) {
            out.write(index[v] + " " + column + "\n");
          }
        }
      }
    }
  };

  private final Pattern label;

  ExportFormat(String label) {
    this.label = Pattern.compile(label);
  }

  /** Whether the format can hold this label of a graph. */
  boolean holds(String text, Graph graph) {
    return label.matcher(text).matches()
        && (this != EDGE_LIST || CellValues.canonical(text).equals(text));
  }

  abstract void write(Graph graph, IntFunction<String> labels, Writer out) throws IOException;

  private static void writeEdges(
      Graph graph, IntFunction<String> opening, IntFunction<String> closing, Writer out)
      throws IOException {
    for (int v = 0; v < graph.nodes(); v++) {
      String start = opening.apply(v);
      for (int i = 0; i < graph.degree(v); i++) {
        if (graph.neighbour(v, i) > v) {
          out.write(start);
          out.write(closing.apply(graph.neighbour(v, i)));
        }
      }
    }
  }

  /** Tabs and line ends too, which a parser would turn into spaces within an attribute. */
  private static String escape(String label) {
    return label
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("\"", "&quot;")
        .replace("\t", "&#9;")
        .replace("\n", "&#10;")
        .replace("\r", "&#13;");
  }
}
