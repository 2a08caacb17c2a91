package endemic.network;

import endemic.graph.Graph;
import endemic.input.options.EdgeColumns;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.settings.InputFiles;
import endemic.settings.Settings;
import endemic.settings.SweepPoint;
import endemic.support.Digests;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads the settings of {@code network.type = file}. */
final class FileNetworks {
  private static final int MAX_COLUMN = 1_000_000;

  /** While the graph is built, each listed edge is held as a pair and in two rows. */
  private static final int PEAK_BYTES_PER_ENTRY = 16;

  /** With weights the pairs stay beside two copies of the rows, and are sorted once more. */
  private static final int PEAK_BYTES_PER_WEIGHTED_ENTRY = 40;

  private static final int ENTRIES_PER_NODE = 10;
  private static final int BYTES_PER_ENTRY = 12;

  /** Their order is part of the names of stored graphs. */
  private static final List<String> READING =
      List.of(
          "format",
          "columns",
          "header",
          "encoding",
          "sheet",
          "missing",
          "skip-incomplete-rows",
          "skip-zero-weights",
          "merge-similar-labels",
          "two-mode",
          "weighted",
          "weight",
          "directed");

  private FileNetworks() {}

  static List<NetworkSpec> specs(Settings settings) {
    ReadOptions options = options(settings);
    Path file = settings.path(InputFiles.NETWORK);
    String name =
        InputFiles.named(settings, InputFiles.NETWORK).orElse("") + "/" + graphName(settings);
    Optional<Path> stored = settings.located(name).filter(StoredGraph::isIntact);
    if (stored.isEmpty()) {
      requireFile(settings, file);
    }
    FileNetwork network = new FileNetwork(file, options, name, stored);
    // A stored run's file may need other options than these, so its size alone gives the estimate.
    long entries =
        stored.isEmpty() && settings.located(name).isPresent()
            ? file.toFile().length() / BYTES_PER_ENTRY
            : network.entries();
    long nodes = entries / ENTRIES_PER_NODE + 1;
    boolean hasWeights = options.is(Option.WEIGHTED) || options.is(Option.DIRECTED);
    return List.of(
        new NetworkSpec(
            0,
            file.getFileName()
                + (options.is(Option.WEIGHTED) ? ", weighted" : "")
                + (options.is(Option.DIRECTED) ? ", directed" : ""),
            nodes,
            entries,
            Graph.bytes(nodes, entries) + (hasWeights ? 2 * Float.BYTES * entries : 0),
            (hasWeights ? PEAK_BYTES_PER_WEIGHTED_ENTRY : PEAK_BYTES_PER_ENTRY) * entries,
            random -> network.read(),
            Optional.of(network)));
  }

  private static void requireFile(Settings settings, Path file) {
    if (Files.isReadable(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw settings.invalid(
          InputFiles.NETWORK,
          "names " + file + ", which can be read only once; save it, or give - and pipe it in");
    }
    Networks.readableFile(settings, InputFiles.NETWORK, "");
  }

  /** What is left to detection does not count, so a later release's new options change no name. */
  private static String graphName(Settings settings) {
    String given =
        READING.stream()
            .map(key -> key + "=" + SweepPoint.identity(settings, "network." + key))
            .filter(option -> !option.endsWith("=auto"))
            .collect(Collectors.joining("\n"));
    return "graph-" + Digests.ofText(given).substring(0, 12) + ".bin";
  }

  private static ReadOptions options(Settings settings) {
    Given given = new Given(settings);
    given.add(Option.FORMAT, key -> settings.choice(key, NetworkFormat.class));
    given.addUnlessAuto(Option.COLUMNS, key -> columns(settings, key));
    given.addUnlessAuto(Option.HEADER, settings::flag);
    given.addUnlessAuto(Option.ENCODING, key -> charset(settings, key));
    given.addUnlessAuto(Option.SHEET, settings::text);
    given.addUnlessAuto(
        Option.MISSING,
        key -> settings.texts(key).equals(List.of("none")) ? List.of() : settings.texts(key));
    given.add(Option.SKIP_INCOMPLETE_ROWS, settings::flag);
    given.addUnlessAuto(Option.SKIP_ZERO_WEIGHTS, settings::flag);
    given.addUnlessAuto(Option.MERGE_SIMILAR_LABELS, settings::flag);
    given.addUnlessAuto(Option.TWO_MODE, settings::flag);
    given.add(Option.WEIGHTED, settings::flag);
    if (given.options.is(Option.WEIGHTED)) {
      given.addUnlessAuto(Option.WEIGHT, settings::text);
    }
    given.add(Option.DIRECTED, settings::flag);
    ReadOptions options = given.options;
    if (!options.columnsSuitFormat()) {
      throw settings.invalid(
          "network.columns", "is for edge lists alone; set it or network.format to auto");
    }
    if (options.usesWeights() && options.get(Option.SKIP_ZERO_WEIGHTS).equals(Optional.of(false))) {
      throw settings.invalid(
          "network.skip-zero-weights",
          "cannot be false with network.weighted, where an edge of weight 0 transmits nothing; remove it");
    }
    return options;
  }

  /** Options as they are taken from the settings, each by a reader of its key. */
  private static final class Given {
    private final Settings settings;
    private ReadOptions options = ReadOptions.AUTO;

    Given(Settings settings) {
      this.settings = settings;
    }

    <T> void add(Option<T> option, Function<String, T> read) {
      options = options.with(option, read.apply(option.key()));
    }

    <T> void addUnlessAuto(Option<T> option, Function<String, T> read) {
      if (!settings.isAuto(option.key())) {
        add(option, read);
      }
    }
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

  static Optional<Charset> encoding(Settings settings) {
    String key = Option.ENCODING.key();
    return settings.isAuto(key) ? Optional.empty() : Optional.of(charset(settings, key));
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
