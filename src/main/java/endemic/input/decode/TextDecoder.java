package endemic.input.decode;

import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;
import static org.apache.commons.io.ByteOrderMark.UTF_8;

import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Turns bytes into text. A byte-order mark decides, then the user, then an XML declaration; the
 * rest is UTF-8, with windows-1252 for bytes that are not. Different bytes then still give
 * different labels, so a file in another code page keeps its structure.
 */
public final class TextDecoder extends Reader {
  private static final int BUFFER = 1 << 16;
  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final Pattern XML_ENCODING =
      Pattern.compile("(?is)\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](?!utf)([a-z][\\w.-]*).*");

  private final BOMInputStream in;
  private final CharsetDecoder decoder;
  private final boolean lenient;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private boolean ended;
  private boolean usedLegacy;
  private char last;

  /** Reads a buffered stream, which is closed with this. */
  TextDecoder(InputStream raw, Optional<Charset> given) throws IOException {
    String start = Compression.signature(raw);
    Matcher declared = XML_ENCODING.matcher(start);
    in =
        BOMInputStream.builder()
            .setInputStream(raw)
            .setByteOrderMarks(UTF_8, UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE)
            .get();
    Optional<String> named =
        Optional.ofNullable(in.getBOMCharsetName()).or(() -> given.map(Charset::name));
    String unmarked =
        declared.matches() && Charset.isSupported(declared.group(1)) ? declared.group(1) : "UTF-8";
    // UTF-16 shows in the zero half of each ASCII character.
    if (start.matches("(?s)\0?([^\0]\0){3}.*")) {
      unmarked = start.startsWith("\0") ? "UTF-16BE" : "UTF-16LE";
    }
    decoder = Charset.forName(named.orElse(unmarked)).newDecoder();
    lenient = given.isEmpty() && decoder.charset().equals(StandardCharsets.UTF_8);
  }

  /** Whether the text read so far stops within a word or a number. */
  public boolean stopsWithinWord() {
    return Character.isLetterOrDigit(last);
  }

  /** Whether some bytes were not UTF-8. */
  public boolean usedLegacy() {
    return usedLegacy;
  }

  @Override
  public int read(char[] out, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      refill();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(out, offset, count);
    last = count == 0 ? last : out[offset + count - 1];
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void refill() throws IOException {
    bytes.compact();
    int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(0, count)).flip();
    CoderResult result = decoder.decode(bytes, chars.clear(), ended);
    while (result.isError() && lenient && chars.hasRemaining()) {
      usedLegacy = true;
      byte value = bytes.get();
      chars.put(
          new String(new byte[] {value}, LEGACY)
              .replace('\uFFFD', (char) Byte.toUnsignedInt(value)));
      result = decoder.decode(bytes, chars, ended);
    }
    if (!chars.flip().hasRemaining() && result.isError()) {
      throw new Problem(
          "is not valid %s text; it is damaged, or network.encoding must name its character set",
          decoder.charset());
    }
  }
}
