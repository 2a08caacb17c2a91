package endemic.input.decode;

import endemic.input.problem.BadFileException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Takes gzip, bzip2 and xz off a stream, known by their first bytes. All three check a sum. */
public final class Compression {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int SIGNATURE_BYTES = 512;
  private static final int MAX_LAYERS = 3;
  private static final int XZ_MEMORY_KIB = 256 << 10;
  private static final Pattern BZIP2 = Pattern.compile("BZh[1-9](1AY&SY|\\x17rE8P)");

  private Compression() {}

  /** The content of a stream, which is closed with it or on failure. */
  public static InputStream unwrap(InputStream raw) throws IOException {
    try {
      InputStream in = new BufferedInputStream(raw, BUFFER_BYTES);
      for (int layer = 0; layer <= MAX_LAYERS; layer++) {
        Optional<InputStream> inner = decompressor(in);
        if (inner.isEmpty()) {
          return in;
        }
        in = new BufferedInputStream(inner.get(), BUFFER_BYTES);
      }
      throw new BadFileException(
          "is compressed more than " + MAX_LAYERS + " times over; unpack it first");
    } catch (IOException | BadFileException e) {
      raw.close();
      throw e;
    }
  }

  /** The first bytes of a buffered stream, one to a character. They stay in the stream. */
  static String signature(InputStream in) throws IOException {
    in.mark(SIGNATURE_BYTES);
    byte[] bytes = in.readNBytes(SIGNATURE_BYTES);
    in.reset();
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static Optional<InputStream> decompressor(InputStream in) throws IOException {
    String signature = signature(in);
    if (signature.startsWith("\037\213")) {
      return Optional.of(
          GzipCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get());
    }
    if (BZIP2.matcher(signature).lookingAt()) {
      return Optional.of(new BZip2CompressorInputStream(in, true));
    }
    if (signature.startsWith("\3757zXZ\0")) {
      return Optional.of(new XZInputStream(in, XZ_MEMORY_KIB));
    }
    if (signature.startsWith("(\265/\375")) {
      throw new BadFileException(
          "is compressed with zstd, which is not supported; unpack it with zstd -d");
    }
    return Optional.empty();
  }
}
