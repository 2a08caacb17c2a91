package endemic.store;

import endemic.support.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The generations of checkpoints in one folder. It keeps the newest two that are intact. */
public final class Checkpoints {
  private static final Logger LOG = LoggerFactory.getLogger(Checkpoints.class);
  private static final Pattern NAME = Pattern.compile("generation-(\\d{1,18})\\.ckpt");

  private final Path folder;

  /** The generation last read or written, which the next write keeps as the previous one. */
  private long intact = -1;

  Checkpoints(Path folder) {
    this.folder = folder;
  }

  /** The newest intact checkpoint. Each damaged one that is passed over gets a warning. */
  public Optional<Checkpoint> latest(CheckpointFormat.Decoder ofEarlierVersions)
      throws IOException {
    NavigableMap<Long, Path> generations = generations();
    for (Map.Entry<Long, Path> generation : generations.descendingMap().entrySet()) {
      Optional<Checkpoint> checkpoint;
      try {
        checkpoint = CheckpointFormat.read(generation.getValue(), ofEarlierVersions);
      } catch (NoSuchFileException e) {
        if (generations().equals(generations)) {
          throw e;
        }
        return latest(ofEarlierVersions); // a live run has moved on
      }
      if (checkpoint.isPresent()) {
        intact = generation.getKey();
        return checkpoint;
      }
      boolean last = generation.getKey().equals(generations.firstKey());
      LOG.warn(
          "the checkpoint {} is damaged (truncated or corrupt); {}",
          generation.getValue(),
          last
              ? "there is no earlier one, so the work starts afresh"
              : "using the previous generation");
    }
    return Optional.empty();
  }

  /** Adds a generation, and only then removes those that are no longer needed. */
  public void write(Checkpoint checkpoint) throws IOException {
    NavigableMap<Long, Path> older = generations();
    long number = older.isEmpty() ? 1 : older.lastKey() + 1;
    Path file = folder.resolve(String.format(Locale.ROOT, "generation-%08d.ckpt", number));
    AtomicFile.write(file, out -> CheckpointFormat.write(checkpoint, out));
    older.remove(intact);
    intact = number;
    for (Path outdated : older.values()) {
      Files.deleteIfExists(outdated);
    }
  }

  /** The size of the newest file, which is about what its tasks take in memory. */
  public long latestBytes() throws IOException {
    Map.Entry<Long, Path> newest = generations().lastEntry();
    return newest == null ? 0 : Files.size(newest.getValue());
  }

  boolean isEmpty() throws IOException {
    return generations().isEmpty();
  }

  private NavigableMap<Long, Path> generations() throws IOException {
    NavigableMap<Long, Path> generations = new TreeMap<>();
    for (Path file : ResultDirectory.entries(folder)) {
      Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
      if (name.matches()) {
        generations.put(Long.parseLong(name.group(1)), file);
      }
    }
    return generations;
  }
}
