package endemic.input.decode;

import endemic.input.problem.BadFileException;
import endemic.support.Formats;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a tar archive. The library holds each long name and extended header in memory
 * whatever its size, so the bytes that it may read for them are rationed.
 */
final class TarEntries {
  private static final int MAX_NAME_CHARS = 4_096;
  private static final int MAX_HEADER_BYTES = 256 << 10;
  private static final int MAX_BYTES_OF_ALL_HEADERS = 32 << 20;

  private final LimitedStream input;
  private final TarArchiveInputStream tar;
  private long leftForHeaders = MAX_BYTES_OF_ALL_HEADERS;

  TarEntries(InputStream in) {
    input = new LimitedStream(in);
    tar = new TarArchiveInputStream(input);
  }

  /** The content of the current entry. Closing it closes the archive. */
  InputStream content() {
    return tar;
  }

  /** The next entry, or null after the last. */
  @Nullable TarArchiveEntry next() throws IOException {
    if (tar.getCurrentEntry() != null) {
      tar.skip(Long.MAX_VALUE);
    }
    long ration = Math.min(MAX_HEADER_BYTES, leftForHeaders);
    input.left = ration;
    TarArchiveEntry entry = tar.getNextEntry();
    leftForHeaders -= ration - input.left;
    input.left = Long.MAX_VALUE;
    if (entry != null && entry.getName().length() > MAX_NAME_CHARS) {
      throw tooLong();
    }
    return entry;
  }

  private static BadFileException tooLong() {
    return new BadFileException(
        BadFileException.NO_LINE,
        ("has an entry whose name or header is longer than the limit (%s for a name, %d KiB for a header, %d MiB for all);"
                + " unpack the archive and name the network's file")
            .formatted(
                Formats.count(MAX_NAME_CHARS, "character"),
                MAX_HEADER_BYTES >> 10,
                MAX_BYTES_OF_ALL_HEADERS >> 20));
  }

  private static final class LimitedStream extends ProxyInputStream {
    private long left = Long.MAX_VALUE;

    LimitedStream(InputStream in) {
      super(in);
    }

    @Override
    protected void afterRead(int count) {
      left -= Math.max(0, count);
      if (left < 0) {
        throw tooLong();
      }
    }
  }
}
