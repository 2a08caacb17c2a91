package endemic.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One process's hold on a result directory. It is the operating system's lock on a file, so it ends
 * with its process however that dies, and a copy of the directory is not locked.
 */
public final class DirectoryLock implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(DirectoryLock.class);

  /** Closing any channel of a file frees the whole process's lock, so held files are not opened. */
  private static final Set<Path> HELD = new HashSet<>();

  /** A look by {@link #isHeld} takes the lock for an instant, which a few tries outlast. */
  private static final int TRIES = 10;

  private static final long PAUSE_MILLIS = 50;

  private final Path file;
  private final FileChannel channel;

  private DirectoryLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** The lock, or empty if a live process has it. */
  static synchronized Optional<DirectoryLock> acquire(Path file) throws IOException {
    if (Files.exists(file) && HELD.contains(file.toRealPath())) {
      return Optional.empty();
    }
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    for (int tries = 0; tries < TRIES; tries++) {
      if (tryLock(channel, file)) {
        HELD.add(file.toRealPath());
        return Optional.of(new DirectoryLock(file.toRealPath(), channel));
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
    }
    channel.close();
    return Optional.empty();
  }

  private static boolean tryLock(FileChannel channel, Path file) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      LOG.warn(
          "{} cannot be locked on this file system ({}); take care not to start a second run there",
          file,
          e.getMessage());
      return true;
    }
  }

  static synchronized boolean isHeld(Path file) throws IOException {
    if (!Files.exists(file)) {
      return false;
    }
    if (HELD.contains(file.toRealPath())) {
      return true;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
      return channel.tryLock(0, Long.MAX_VALUE, true) == null;
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (DirectoryLock.class) {
      HELD.remove(file);
      channel.close();
    }
  }
}
