package endemic.network;

import endemic.graph.io.NetworkFile;
import endemic.graph.io.NetworkFormat;
import endemic.graph.io.ReadOptions;
import endemic.graph.io.table.EdgeColumns;
import endemic.settings.Settings;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads the settings of {@code network.type = file}. */
final class FileNetworks {
  private static final int MAX_COLUMN = 1_000_000;

  /** While the graph is built, each listed edge is held as a pair and in two rows. */
  private static final int PEAK_BYTES_PER_ENTRY = 16;

  private static final int ENTRIES_PER_NODE = 10;

  private FileNetworks() {}

  static List<NetworkSpec> specs(Settings settings) {
    Path file = settings.path("network.path");
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      boolean pipe = Files.isReadable(file) && !Files.isDirectory(file);
      throw settings.invalid(
          "network.path",
          pipe
              ? "names " + file + ", which can be read only once; save it, or give - and pipe it in"
              : "names " + file + ", which is not a file that can be read; check the path");
    }
    ReadOptions options = options(settings);
    long entries = NetworkFile.estimateEntries(file, options);
    CheckedFile checked = new CheckedFile(file, options);
    return List.of(
        new NetworkSpec(
            0,
            String.valueOf(file.getFileName()),
            entries / ENTRIES_PER_NODE + 1,
            entries,
            PEAK_BYTES_PER_ENTRY * entries,
            random -> checked.read(),
            checked::caveats));
  }

  private static ReadOptions options(Settings settings) {
    ReadOptions options =
        new ReadOptions(
            settings.choice("network.format", NetworkFormat.class),
            unlessAuto(settings, "network.columns", key -> columns(settings, key)),
            unlessAuto(settings, "network.header", settings::flag),
            unlessAuto(settings, "network.encoding", key -> charset(settings, key)),
            unlessAuto(settings, "network.sheet", settings::text),
            unlessAuto(
                settings,
                "network.missing",
                key ->
                    settings.texts(key).equals(List.of("none")) ? List.of() : settings.texts(key)),
            settings.flag("network.skip-incomplete-rows"),
            unlessAuto(settings, "network.skip-zero-weights", settings::flag),
            unlessAuto(settings, "network.merge-similar-labels", settings::flag),
            unlessAuto(settings, "network.two-mode", settings::flag),
            settings.integer("network.reader-version", 1, 2) == 1);
    if (!options.columnsSuitFormat()) {
      throw settings.invalid(
          "network.columns", "is for edge lists alone; set it or network.format to auto");
    }
    return options;
  }

  private static <T> Optional<T> unlessAuto(
      Settings settings, String key, Function<String, T> read) {
    return settings.isAuto(key) ? Optional.empty() : Optional.of(read.apply(key));
  }

  private static EdgeColumns columns(Settings settings, String key) {
    List<Integer> columns = settings.integers(key, 1, MAX_COLUMN);
    if (columns.size() % 2 != 0 || new HashSet<>(columns).size() < columns.size()) {
      throw settings.invalid(
          key,
          "must be auto or two different columns, such as [2, 3], or four where two columns name each node");
    }
    return new EdgeColumns(columns.stream().map(column -> column - 1).toList());
  }

  private static Charset charset(Settings settings, String key) {
    try {
      return Charset.forName(settings.text(key));
    } catch (IllegalArgumentException e) {
      throw settings.invalid(
          key, "must be auto or a character set, such as UTF-8, windows-1250 or Shift_JIS");
    }
  }
}
