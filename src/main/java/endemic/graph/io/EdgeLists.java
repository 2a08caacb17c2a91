package endemic.graph.io;

import endemic.graph.Graph;
import endemic.graph.GraphBuilder;
import endemic.support.InputException;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Reads edge lists of one {@code u v} per line, plain or gzipped. */
public final class EdgeLists {
  private EdgeLists() {}

  public static Graph read(Path file) {
    Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();
    GraphBuilder builder = new GraphBuilder();
    try (InputStream raw = Files.newInputStream(file);
        BufferedReader lines =
            new BufferedReader(
                new InputStreamReader(
                    file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw,
                    StandardCharsets.UTF_8))) {
      int number = 0;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        number++;
        if (line.isBlank() || line.startsWith("#")) {
          continue;
        }
        String[] ends = line.strip().split("\\s+", -1);
        if (ends.length != 2) {
          throw new InputException(file + ":" + number + ": write each edge as two labels");
        }
        builder.addEdge(
            ids.computeIfAbsent(ends[0], unused -> ids.size()),
            ids.computeIfAbsent(ends[1], unused -> ids.size()));
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read: " + e.getMessage(), e);
    }
    String[] labels = new String[ids.size()];
    ids.forEach((label, id) -> labels[id] = label);
    return builder.build(labels.length, id -> labels[id]);
  }
}
