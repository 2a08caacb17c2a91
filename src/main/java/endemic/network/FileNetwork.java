package endemic.network;

import endemic.graph.EdgeKind;
import endemic.graph.Graph;
import endemic.input.NetworkFile;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.support.Caveat;
import endemic.support.InputException;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A network file, which is read from its {@link StoredGraph} once there is one. It keeps no graph
 * but one that was read to tell its kind, until that is asked for.
 */
public final class FileNetwork {
  /** Of a {@link #name}, with its two parts as groups. */
  public static final Pattern NAME = Pattern.compile("(?s)(.*)/(graph-\\p{XDigit}{12}\\.bin)");

  /** While the graph is built, each listed edge is held as a pair and in two rows. */
  static final int PEAK_BYTES_PER_ENTRY = 16;

  private final Path file;
  private final ReadOptions options;
  private final String name;
  private final long entries;
  private volatile @Nullable Path stored;
  private volatile @Nullable List<Caveat> caveats;
  private @Nullable EdgeKind kind;
  private SoftReference<NetworkFile.Reading> ahead = new SoftReference<>(null);
  private boolean logged;

  FileNetwork(Path file, ReadOptions options, String name, Optional<Path> stored, long entries) {
    this.entries = entries;
    this.file = file;
    this.options = options;
    this.name = name;
    this.stored = stored.orElse(null);
  }

  /** The file's path in the settings, and then as a last part a file name for these options. */
  public String name() {
    return name;
  }

  /** Makes sure that a place has the graph. */
  public synchronized void storeAt(Path place) throws IOException {
    if (!StoredGraph.isIntact(place)) {
      StoredGraph.write(place, fromFile());
    }
    ahead.clear();
    stored = place;
  }

  synchronized Graph read() {
    Path place = stored;
    NetworkFile.Reading reading = place == null ? fromFile() : StoredGraph.read(place);
    caveats = reading.caveats();
    if (logged) {
      return reading.graph(); // each realization reads the file again
    }
    logged = true;
    return reading.logged();
  }

  private NetworkFile.Reading fromFile() {
    NetworkFile.Reading reading = ahead.get();
    ahead.clear();
    return reading == null ? NetworkFile.reading(file, options) : reading;
  }

  /** About how many edges reading has to hold. */
  long entries() {
    return entries;
  }

  /** Whether the graph has weights and directions. Where the file decides that, it is read. */
  synchronized EdgeKind kind() {
    if (kind == null) {
      boolean open =
          options.get(Option.WEIGHTED).isEmpty() || options.get(Option.DIRECTED).isEmpty();
      EdgeKind found = open ? declaredKind() : EdgeKind.PLAIN;
      kind =
          EdgeKind.of(
              options.get(Option.WEIGHTED).orElse(found.weighted()),
              options.get(Option.DIRECTED).orElse(found.directed()));
    }
    return kind;
  }

  /**
   * A file that is too large or faulty counts as plain, and is refused once its graph is needed.
   */
  private EdgeKind declaredKind() {
    Path place = stored;
    if (place != null) {
      return StoredGraph.kind(place);
    }
    if (PEAK_BYTES_PER_ENTRY * entries > Runtime.getRuntime().maxMemory()) {
      return EdgeKind.PLAIN;
    }
    try {
      NetworkFile.Reading reading = NetworkFile.reading(file, options);
      ahead = new SoftReference<>(reading);
      caveats = reading.caveats();
      return reading.graph().kind();
    } catch (InputException e) {
      return EdgeKind.PLAIN;
    }
  }

  /** The warnings about the file. Without a stored graph, asking may cost a reading. */
  public List<Caveat> caveats() {
    Path place = stored;
    List<Caveat> known = caveats;
    if (known == null) {
      known = place == null ? readCaveats() : StoredGraph.header(place).caveats();
      caveats = known;
    }
    return known;
  }

  private List<Caveat> readCaveats() {
    try {
      return NetworkFile.reading(file, options).caveats();
    } catch (InputException e) {
      return List.of(
          new Caveat(
              "network not checked",
              "The network could not be checked again: " + e.getMessage() + "."));
    }
  }
}
