package endemic.graph.io;

import endemic.graph.Graph;
import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;

/** Writes one {@code u v} per line, each edge once. */
final class EdgeListWriter {
  private EdgeListWriter() {}

  static void write(Graph graph, IntFunction<String> labels, Writer out) throws IOException {
    for (int v = 0; v < graph.nodes(); v++) {
      String first = labels.apply(v) + ' ';
      for (int i = 0; i < graph.degree(v); i++) {
        int u = graph.neighbour(v, i);
        if (u > v) {
          out.write(first + labels.apply(u) + '\n');
        }
      }
    }
  }
}
