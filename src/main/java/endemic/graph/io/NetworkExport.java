package endemic.graph.io;

import endemic.graph.Graph;
import endemic.support.InputException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a network to a file. */
public final class NetworkExport {
  private NetworkExport() {}

  public static void write(Graph graph, Path file) {
    try (Writer out = Files.newBufferedWriter(file)) {
      EdgeListWriter.write(graph, graph::label, out);
    } catch (IOException e) {
      throw new InputException(file + ": cannot be written; check the directory", e);
    }
  }
}
