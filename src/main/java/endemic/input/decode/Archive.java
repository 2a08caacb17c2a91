package endemic.input.decode;

import endemic.input.problem.Problem;
import endemic.support.Formats;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** The members of zip files and of tar files, compressed or not. */
public final class Archive {
  private static final int MAX_MEMBERS = 10_000;
  private static final int MAX_NAME_CHARS = 4_096;
  private static final int MAX_HEADER_BYTES = 256 << 10;
  private static final int MAX_BYTES_OF_ALL_HEADERS = 32 << 20;

  /** A file within an archive. */
  public record Member(String name, long bytes, IOSupplier<InputStream> content) {}

  private Archive() {}

  /** The member of a name, without which the archive is damaged. */
  public static InputStream open(List<Member> members, String name) throws IOException {
    Optional<Member> named =
        members.stream().filter(member -> member.name().equals(name)).findFirst();
    return named.orElseThrow(() -> new IOException("it lacks " + name)).content().get();
  }

  /** The files in an archive, or nothing if this is not an archive. */
  static Optional<List<Member>> members(Path file) throws IOException {
    try (InputStream in = Compression.unwrap(Files.newInputStream(file))) {
      byte[] start = Compression.signature(in).getBytes(StandardCharsets.ISO_8859_1);
      if (ZipArchiveInputStream.matches(start, start.length)) {
        return Optional.of(zipMembers(file));
      }
      return TarArchiveInputStream.matches(start, start.length)
          ? Optional.of(tarMembers(file, in))
          : Optional.empty();
    }
  }

  private static List<Member> zipMembers(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      checkCount(zip.size());
      return zip.stream()
          .filter(entry -> !entry.isDirectory())
          .map(entry -> new Member(entry.getName(), entry.getSize(), () -> openInZip(file, entry)))
          .toList();
    } catch (IllegalArgumentException e) {
      throw new IOException("a member's name is malformed", e);
    }
  }

  /** Checks the size and the sum of the entry, which {@link ZipFile} does not. */
  private static InputStream openInZip(Path file, ZipEntry entry) throws IOException {
    ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    CRC32 sum = new CRC32();
    return new ProxyInputStream(new CheckedInputStream(zip.getInputStream(entry), sum)) {
      private long left = entry.getSize();

      @Override
      protected void afterRead(int count) throws IOException {
        left -= Math.max(0, count);
        if (left < 0 || (count < 0 && sum.getValue() != entry.getCrc())) {
          throw new IOException("the size or the checksum is wrong");
        }
      }

      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }

  /**
   * The library holds a header in memory whatever its size, so the bytes for headers are rationed.
   */
  private static List<Member> tarMembers(Path file, InputStream in) throws IOException {
    long[] left = {MAX_HEADER_BYTES};
    BoundedInputStream counted =
        BoundedInputStream.builder()
            .setInputStream(in)
            .setAfterRead(count -> checkHeader((left[0] -= count) >= 0))
            .get();
    TarArchiveInputStream tar = new TarArchiveInputStream(counted);
    List<Member> members = new ArrayList<>();
    long contents = 0;
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      long start = counted.getCount();
      long size = entry.getSize();
      checkHeader(
          entry.getName().length() <= MAX_NAME_CHARS
              && start - contents <= MAX_BYTES_OF_ALL_HEADERS);
      if (entry.isFile()) {
        members.add(new Member(entry.getName(), size, () -> openInTar(file, start, size)));
        checkCount(members.size());
      }
      left[0] = Long.MAX_VALUE / 2;
      contents += IOUtils.consume(tar);
      left[0] = MAX_HEADER_BYTES;
    }
    IOUtils.consume(in); // the checksum of the compression comes after the last member
    return members;
  }

  private static InputStream openInTar(Path file, long start, long size) throws IOException {
    InputStream in = Compression.unwrap(Files.newInputStream(file));
    IOUtils.skipFully(in, start);
    return BoundedInputStream.builder().setInputStream(in).setMaxCount(size).get();
  }

  private static void checkHeader(boolean withinLimits) {
    if (!withinLimits) {
      throw new Problem(
          "has an entry whose name or header is longer than the limit (4,096 characters for a name, 256 KiB for a header, 32 MiB for all); unpack the archive and name the network's file");
    }
  }

  private static void checkCount(int members) {
    if (members > MAX_MEMBERS) {
      throw new Problem(
          "holds more than %s; unpack it and name the network's file",
          Formats.count(MAX_MEMBERS, "file"));
    }
  }
}
