package endemic.input.decode;

import endemic.input.problem.Problem;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Takes gzip, bzip2 and xz off a stream. All three check a sum. */
final class Compression {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int SIGNATURE_BYTES = 512;
  private static final int MAX_LAYERS = 3;
  private static final int XZ_MEMORY_KIB = 256 << 10;

  private Compression() {}

  /** The content of a stream, which is closed with it or on failure. */
  static InputStream unwrap(InputStream raw) throws IOException {
    try {
      InputStream in = new BufferedInputStream(raw, BUFFER_BYTES);
      for (int layer = 0; kind(in).matches("gz|bzip2|xz|zstd"); layer++) {
        if (layer == MAX_LAYERS || kind(in).equals("zstd")) {
          throw new Problem(
              "is compressed with zstd, or more than %s times over; unpack it first", MAX_LAYERS);
        }
        in =
            new BufferedInputStream(
                new CompressorStreamFactory(true, XZ_MEMORY_KIB).createCompressorInputStream(in),
                BUFFER_BYTES);
      }
      return in;
    } catch (IOException | Problem e) {
      raw.close();
      throw e;
    }
  }

  private static String kind(InputStream in) throws IOException {
    signature(in); // fails on damage, which the library would report as it does plain content
    try {
      return CompressorStreamFactory.detect(in);
    } catch (CompressorException uncompressed) {
      return "";
    }
  }

  /** The first bytes of a buffered stream, one to a character. They stay in the stream. */
  static String signature(InputStream in) throws IOException {
    in.mark(SIGNATURE_BYTES);
    byte[] bytes = in.readNBytes(SIGNATURE_BYTES);
    in.reset();
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
