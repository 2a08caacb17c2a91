package endemic.support;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Reads what a {@link StateWriter} wrote. */
public final class StateReader {
  private final ByteBuffer buffer;

  public StateReader(byte[] bytes) {
    buffer = ByteBuffer.wrap(bytes);
  }

  public int readInt() {
    return buffer.getInt();
  }

  public long readLong() {
    return buffer.getLong();
  }

  public double readDouble() {
    return buffer.getDouble();
  }

  public int[] readInts() {
    int[] values = new int[readLength(Integer.BYTES)];
    buffer.asIntBuffer().get(values);
    buffer.position(buffer.position() + values.length * Integer.BYTES);
    return values;
  }

  public double[] readDoubles() {
    double[] values = new double[readLength(Double.BYTES)];
    buffer.asDoubleBuffer().get(values);
    buffer.position(buffer.position() + values.length * Double.BYTES);
    return values;
  }

  public byte[] readBytes() {
    byte[] values = new byte[readLength(1)];
    buffer.get(values);
    return values;
  }

  public String readText() {
    return new String(readBytes(), StandardCharsets.UTF_8);
  }

  private int readLength(int bytesEach) {
    int length = readInt();
    if (length < 0 || (long) length * bytesEach > buffer.remaining()) {
      throw new IllegalStateException("an array of length " + length + " overruns the saved state");
    }
    return length;
  }

  /** The bytes that have been read so far. */
  public int position() {
    return buffer.position();
  }

  public void skip(int bytes) {
    buffer.position(buffer.position() + bytes);
  }
}
