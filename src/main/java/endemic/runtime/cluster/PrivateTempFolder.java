package endemic.runtime.cluster;

import endemic.support.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A temporary folder that only its owner can enter, and that is removed on closing. */
public final class PrivateTempFolder implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PrivateTempFolder.class);

  private final Path folder;

  public PrivateTempFolder() throws IOException {
    folder = Files.createTempDirectory("endemic-");
  }

  /** A path directly inside the folder, whatever the name holds. An ordinary name is kept. */
  public Path file(String name) {
    return folder.resolve(name.replaceAll("[^\\w.-]", "_").replaceFirst("^\\.*$", "_"));
  }

  @Override
  public void close() {
    try {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    } catch (IOException e) {
      LOG.warn("cannot remove {}: {}", folder, AtomicFile.reason(e));
    }
  }
}
