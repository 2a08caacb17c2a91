package endemic.network;

import endemic.graph.io.EdgeLists;
import endemic.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads the settings of {@code network.type = file}. */
final class FileNetworks {
  private FileNetworks() {}

  static List<Blueprint> blueprints(Settings settings) {
    Path file = settings.path("network.path");
    try {
      long edges = Files.size(file) / 4;
      return List.of(
          Blueprint.viaBuilder(
              0,
              String.valueOf(file.getFileName()),
              edges / 2,
              edges,
              random -> EdgeLists.read(file)));
    } catch (IOException e) {
      throw settings.invalid(
          "network.path", "names " + file + ", which cannot be read; check the path");
    }
  }
}
