package endemic.store;

import endemic.results.Table;
import endemic.support.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import org.slf4j.LoggerFactory;

/**
 * The results of a directory with their tables, figures and report, which are replaced together.
 *
 * <p>A new set is written into a folder of its own. Renaming that folder commits it, and from then
 * on whoever opens the directory finishes the exchange. {@code results.zip} lists the files of its
 * set, so that no others are touched, and is the last to move.
 */
public final class Outputs {
  private static final String COMMITTED = ".outputs";

  private final Path root;

  public Outputs(Path root) {
    this.root = root;
  }

  public Optional<StoredResults> read() throws IOException {
    Path committed = root.resolve(COMMITTED).resolve(ResultsFile.NAME);
    Path file = Files.exists(committed) ? committed : root.resolve(ResultsFile.NAME);
    return Files.exists(file) ? Optional.of(ResultsFile.read(file)) : Optional.empty();
  }

  public boolean exist() {
    return Files.exists(root.resolve(ResultsFile.NAME)) || Files.exists(root.resolve(COMMITTED));
  }

  /** The files of the present set, relative to the directory. */
  public List<String> files() throws IOException {
    Path file = root.resolve(ResultsFile.NAME);
    return Files.exists(file) ? ResultsFile.files(file) : List.of();
  }

  /** Takes files that are in the directory already as the set of some results. */
  public void adopt(StoredResults stored, List<String> files) throws IOException {
    ResultsFile.write(root.resolve(ResultsFile.NAME), stored, files);
  }

  /**
   * Replaces the present set by these results, their tables and further files, or changes nothing.
   */
  public void replace(StoredResults stored, Map<String, byte[]> further) throws IOException {
    deleteLeftovers();
    Path staged = AtomicFile.partial(root.resolve(COMMITTED));
    try {
      Map<String, AtomicFile.Content> files = new TreeMap<>();
      for (Table table : stored.results().allTables()) {
        files.put(table.name() + ".csv", out -> CsvFile.write(table, CsvFile::inert, out));
      }
      further.forEach((name, bytes) -> files.put(name, out -> out.write(bytes)));
      for (Map.Entry<String, AtomicFile.Content> file : files.entrySet()) {
        AtomicFile.write(withFolder(staged.resolve(file.getKey())), file.getValue());
      }
      ResultsFile.write(staged.resolve(ResultsFile.NAME), stored, files.keySet());
      finishExchange();
      Files.move(staged, root.resolve(COMMITTED), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      delete(staged);
    }
    finishExchange();
  }

  /** Of writers that were killed. Other partial files may be those of a live run. */
  private void deleteLeftovers() throws IOException {
    for (Path file : ResultDirectory.entries(root)) {
      String name = String.valueOf(file.getFileName());
      if (AtomicFile.isLeftover(file)
          && (name.contains(COMMITTED) || name.contains(ResultsFile.NAME))) {
        delete(file);
      }
    }
  }

  /** The old files go before the first new one comes, so that two sets are never seen together. */
  public void finishExchange() throws IOException {
    Path committed = root.resolve(COMMITTED);
    Path list = committed.resolve(ResultsFile.NAME);
    if (Files.exists(list)) {
      List<String> fresh = ResultsFile.files(list);
      List<String> waiting =
          fresh.stream().filter(name -> Files.exists(committed.resolve(name))).toList();
      for (String old : files()) {
        if (waiting.contains(old) || !fresh.contains(old)) {
          Files.deleteIfExists(inside(old));
        }
      }
      for (String name : waiting) {
        spareUsersFile(inside(name));
        Files.move(
            committed.resolve(name), withFolder(inside(name)), StandardCopyOption.ATOMIC_MOVE);
      }
      Files.move(list, root.resolve(ResultsFile.NAME), StandardCopyOption.ATOMIC_MOVE);
    }
    delete(committed);
  }

  /** A file that no set has listed is the user's, and keeps its content under another name. */
  private static void spareUsersFile(Path file) throws IOException {
    Path aside = file;
    while (Files.exists(aside)) {
      aside = aside.resolveSibling("own-" + aside.getFileName());
    }
    if (!aside.equals(file)) {
      Files.move(file, aside);
      LoggerFactory.getLogger(Outputs.class).warn("your file {} is now {}", file, aside);
    }
  }

  /** A directory may come from someone else, so its list counts for plain names alone. */
  private Path inside(String name) throws IOException {
    if (!name.matches("(figures/)?\\w[\\w.+-]*")) {
      throw new IOException(ResultsFile.NAME + " lists a file outside its directory");
    }
    return root.resolve(name);
  }

  private static Path withFolder(Path file) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    return file;
  }

  static void delete(Path path) throws IOException {
    if (Files.exists(path)) {
      PathUtils.delete(path);
    }
  }
}
