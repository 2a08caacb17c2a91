package endemic.support;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Collects binary state, big-endian. {@link StateReader} reads it back in the same order. */
public final class StateWriter {
  private ByteBuffer buffer = ByteBuffer.allocate(128);

  public void writeInt(int value) {
    room(Integer.BYTES).putInt(value);
  }

  public void writeLong(long value) {
    room(Long.BYTES).putLong(value);
  }

  public void writeDouble(double value) {
    room(Double.BYTES).putDouble(value);
  }

  /** Writes the first {@code count} values, after their number. */
  public void writeInts(int[] values, int count) {
    writeInt(count);
    room((long) count * Integer.BYTES).asIntBuffer().put(values, 0, count);
    buffer.position(buffer.position() + count * Integer.BYTES);
  }

  public void writeDoubles(double[] values) {
    writeInt(values.length);
    room((long) values.length * Double.BYTES).asDoubleBuffer().put(values);
    buffer.position(buffer.position() + values.length * Double.BYTES);
  }

  public void writeBytes(byte[] values) {
    writeInt(values.length);
    room(values.length).put(values);
  }

  public void writeText(String text) {
    writeBytes(text.getBytes(StandardCharsets.UTF_8));
  }

  public byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private ByteBuffer room(long bytes) {
    if (buffer.remaining() < bytes) {
      long needed = buffer.position() + bytes;
      long capacity = needed + Math.min(needed, 1 << 24);
      buffer = ByteBuffer.allocate(Math.toIntExact(capacity)).put(buffer.flip());
    }
    return buffer;
  }
}
