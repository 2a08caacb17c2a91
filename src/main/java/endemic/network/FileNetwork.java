package endemic.network;

import endemic.graph.Graph;
import endemic.input.NetworkFile;
import endemic.input.options.ReadOptions;
import endemic.support.Caveat;
import endemic.support.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A network file, which is read from its {@link StoredGraph} once there is one. It never keeps the
 * graph.
 */
public final class FileNetwork {
  /** Of a {@link #name}, with its two parts as groups. */
  public static final Pattern NAME = Pattern.compile("(?s)(.*)/(graph-\\p{XDigit}{12}\\.bin)");

  private final Path file;
  private final ReadOptions options;
  private final String name;
  private volatile @Nullable Path stored;
  private volatile @Nullable List<Caveat> caveats;
  private boolean logged;

  FileNetwork(Path file, ReadOptions options, String name, Optional<Path> stored) {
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
  public void storeAt(Path place) throws IOException {
    if (!StoredGraph.isIntact(place)) {
      StoredGraph.write(place, NetworkFile.reading(file, options));
    }
    stored = place;
  }

  synchronized Graph read() {
    Path place = stored;
    NetworkFile.Reading reading;
    if (place == null) {
      reading = NetworkFile.reading(file, options);
    } else {
      StoredGraph.Header header = StoredGraph.header(place);
      reading =
          new NetworkFile.Reading(StoredGraph.read(place), header.summary(), header.caveats());
    }
    caveats = reading.caveats();
    if (logged) {
      return reading.graph(); // each realization reads the file again
    }
    logged = true;
    return reading.logged();
  }

  /** About how many edges reading has to hold. */
  long entries() {
    Path place = stored;
    return place == null
        ? NetworkFile.estimateEntries(file, options)
        : StoredGraph.header(place).edges();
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
