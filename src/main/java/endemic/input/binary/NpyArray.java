package endemic.input.binary;

import static endemic.input.decode.NetworkSource.ARRAY_MAGIC;

import endemic.input.cells.CellValues;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** An array in numpy's .npy format, read element by element in the order in which it is stored. */
public final class NpyArray {

  private static final int MAX_HEADER_BYTES = 1 << 16;
  private static final int BUFFER_BYTES = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("'descr': *'([<>|=])(b1|[iu][1248]|f[248]|[SU]\\d{1,4})'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\(((?:\\d{1,12}L?,? *){0,32})\\)");

  private final InputStream in;
  private final char kind;
  private final int itemBytes;
  private final boolean byColumns;
  private final List<Long> shape;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).flip();

  /** Reads the header from a stream that the caller closes. */
  NpyArray(InputStream in) throws IOException {
    this.in = in;
    String header = readHeader(in);
    Matcher type = TYPE.matcher(header);
    Matcher sizes = SHAPE.matcher(header);
    if (!type.find() || !sizes.find()) {
      throw new Problem(
          header.contains("'|O'")
              ? "holds pickled Python objects, which are never loaded; save a plain array with numpy.save, or a sparse one with scipy.sparse.save_npz"
              : "is not an array of plain numbers or text; convert it with astype before saving it");
    }
    kind = type.group(2).charAt(0);
    itemBytes = Integer.parseInt(type.group(2).substring(1)) * (kind == 'U' ? 4 : 1);
    byColumns = header.contains("'fortran_order': True");
    shape =
        Pattern.compile("\\d++")
            .matcher(sizes.group(1))
            .results()
            .map(size -> Long.parseLong(size.group()))
            .toList();
    buffer.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if (itemBytes == 0) {
      throw Problem.noEdges();
    }
  }

  private static String readHeader(InputStream in) throws IOException {
    byte[] start = IOUtils.readFully(in, ARRAY_MAGIC.length() + 2);
    if (!new String(start, StandardCharsets.ISO_8859_1).startsWith(ARRAY_MAGIC)) {
      throw new IOException("it is not in numpy's format");
    }
    byte[] size =
        IOUtils.readFully(in, start[ARRAY_MAGIC.length()] == 1 ? Short.BYTES : Integer.BYTES);
    long length =
        ByteBuffer.wrap(Arrays.copyOf(size, Long.BYTES)).order(ByteOrder.LITTLE_ENDIAN).getLong();
    if (length > MAX_HEADER_BYTES) {
      throw Limits.tooLong("the array's header", MAX_HEADER_BYTES);
    }
    return new String(IOUtils.readFully(in, (int) length), StandardCharsets.ISO_8859_1);
  }

  List<Long> shape() {
    return shape;
  }

  /** The length of an array of one dimension. */
  long length() {
    return shape.isEmpty() ? 1 : shape.get(0);
  }

  /** Whether the first index runs fastest, as in Fortran. */
  boolean byColumns() {
    return byColumns;
  }

  private boolean holdsText() {
    return kind == 'S' || kind == 'U';
  }

  double nextNumber() throws IOException {
    if (holdsText()) {
      return CellValues.weight(nextText());
    }
    if (kind != 'f') {
      return (double) nextInteger();
    }
    fill();
    return switch (itemBytes) {
      case Double.BYTES -> buffer.getDouble();
      case Float.BYTES -> buffer.getFloat();
      default -> halfPrecision(buffer.getShort());
    };
  }

  /** Whether the elements are single bytes, in which a graph without weights is handed over. */
  boolean holdsBytes() {
    return itemBytes == 1;
  }

  /** The next element as a cell of a table would spell it. */
  String nextValue() throws IOException {
    return kind == 'f' ? Double.toString(nextNumber()) : nextText();
  }

  /** The next element as an index, which must be at least 0 and below {@code bound}. */
  long nextIndex(long bound) throws IOException {
    double index = nextNumber();
    if (!(index >= 0 && index < (double) bound && index == Math.rint(index))) {
      throw new IOException("an index lies outside the matrix");
    }
    return (long) index;
  }

  /** The next element as a label; a number of floating point must be a whole one. */
  String nextText() throws IOException {
    if (holdsText()) {
      fill();
      byte[] bytes = new byte[itemBytes];
      buffer.get(bytes);
      Charset charset =
          kind == 'S'
              ? StandardCharsets.UTF_8
              : Charset.forName(buffer.order() == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
      return new String(bytes, charset).replace("\0", "");
    }
    if (kind != 'f') {
      return kind == 'u' ? Long.toUnsignedString(nextInteger()) : Long.toString(nextInteger());
    }
    double id = nextNumber();
    double exactUpTo =
        itemBytes == Double.BYTES ? 0x1p53 : itemBytes == Float.BYTES ? 0x1p24 : 0x1p11;
    if (!Double.isNaN(id) && (id != Math.rint(id) || Math.abs(id) > exactUpTo)) {
      throw new Problem(
          "has %s for a node, which is no whole number or has lost digits; save the edges as integers",
          id);
    }
    return Double.isNaN(id) ? "NaN" : Long.toString((long) id);
  }

  /** Reads to the end of the stream, where a checksum may stand. */
  void finish() throws IOException {
    if (buffer.hasRemaining() || in.read(new byte[1]) >= 0) {
      throw new Problem("goes on after its array; save one array in each file");
    }
  }

  private long nextInteger() throws IOException {
    fill();
    long signed =
        switch (itemBytes) {
          case Long.BYTES -> buffer.getLong();
          case Integer.BYTES -> buffer.getInt();
          case Short.BYTES -> buffer.getShort();
          default -> buffer.get();
        };
    return kind == 'u' ? signed & (-1L >>> (Long.SIZE - Byte.SIZE * itemBytes)) : signed;
  }

  /** IEEE 754 binary16: a sign, 5 bits of exponent and 10 of fraction. */
  private static double halfPrecision(short bits) {
    int exponent = (bits >> 10) & 0x1F;
    int fraction = bits & 0x3FF;
    double size =
        exponent == 0x1F
            ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
            : Math.scalb((double) (exponent == 0 ? 2 * fraction : 0x400 + fraction), exponent - 25);
    return bits < 0 ? -size : size;
  }

  private void fill() throws IOException {
    if (buffer.remaining() < itemBytes) {
      buffer.compact();
      int count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
      buffer.position(buffer.position() + count).flip();
      if (buffer.remaining() < itemBytes) {
        throw new EOFException();
      }
    }
  }
}
