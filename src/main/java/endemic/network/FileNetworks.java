package endemic.network;

import endemic.graph.EdgeKind;
import endemic.graph.Graph;
import endemic.input.NetworkFile;
import endemic.input.options.ReadOptions;
import endemic.settings.InputFiles;
import endemic.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** The network of {@code network.type = file}: where it is, and how large it will be. */
final class FileNetworks {
  /** With weights the pairs stay beside two copies of the rows, and are sorted once more. */
  private static final int PEAK_BYTES_PER_WEIGHTED_ENTRY = 40;

  private static final int ENTRIES_PER_NODE = 10;
  private static final int BYTES_PER_ENTRY = 12;

  private FileNetworks() {}

  static Stream<NetworkSpec> specs(Settings settings) {
    FileNetwork network = network(settings);
    EdgeKind kind = network.kind();
    long entries = network.entries();
    long nodes = entries / ENTRIES_PER_NODE + 1;
    NetworkSize.requireWithinLimits(settings, InputFiles.NETWORK, (double) nodes, (double) entries);
    boolean plain = kind == EdgeKind.PLAIN;
    String description =
        settings.path(InputFiles.NETWORK).getFileName()
            + (kind.weighted() && !Networks.haveContacts(settings) ? ", weighted" : "")
            + (kind.directed() ? ", directed" : "");
    long bytes = Graph.bytes(nodes, entries) + (plain ? 0 : 2 * Float.BYTES * entries);
    long peak =
        entries * (plain ? FileNetwork.PEAK_BYTES_PER_ENTRY : PEAK_BYTES_PER_WEIGHTED_ENTRY);
    return Stream.of(
        new NetworkSpec(
            0,
            description,
            nodes,
            entries,
            bytes,
            peak,
            random -> network.read(),
            Optional.of(network)));
  }

  static FileNetwork network(Settings settings) {
    ReadSettings read = new ReadSettings(settings);
    String name =
        InputFiles.named(settings, InputFiles.NETWORK).orElse("") + "/" + read.graphName();
    return settings.foundOnce(name, FileNetwork.class, () -> find(settings, read.options(), name));
  }

  private static FileNetwork find(Settings settings, ReadOptions options, String name) {
    Path file = settings.path(InputFiles.NETWORK);
    Optional<Path> stored = settings.located(name).filter(StoredGraph::isIntact);
    if (stored.isPresent()) {
      return new FileNetwork(file, options, name, stored, StoredGraph.header(stored.get()).edges());
    }
    if (Files.isReadable(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw settings.invalid(
          InputFiles.NETWORK,
          "names " + file + ", which can be read only once; save it, or give - and pipe it in");
    }
    Networks.readableFile(settings, InputFiles.NETWORK, "");
    // A stored run's file may need other options than these, so its size alone gives the estimate.
    long entries =
        settings.located(name).isPresent()
            ? file.toFile().length() / BYTES_PER_ENTRY
            : NetworkFile.estimateEntries(file, options);
    return new FileNetwork(file, options, name, stored, entries);
  }
}
