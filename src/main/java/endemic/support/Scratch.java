package endemic.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The arrays of node states that one worker hands on from each task to the next. On a large network
 * a new one costs more than a short task does, since the system has to clear its memory and the
 * collector to free it.
 */
public final class Scratch {
  private static final ThreadLocal<Scratch> LENDING = new ThreadLocal<>();

  private final List<byte[]> spare = new ArrayList<>();
  private final List<byte[]> lent = new ArrayList<>();

  /** An array that may hold anything, so the caller has to fill it. */
  public static byte[] bytes(int length) {
    Scratch scratch = LENDING.get();
    return scratch == null ? new byte[length] : scratch.lend(length);
  }

  /** Sets a task up with the arrays of the one before, which must never run again. */
  public <T> T setUp(Supplier<T> task) {
    spare.addAll(lent);
    lent.clear();
    LENDING.set(this);
    try {
      return task.get();
    } finally {
      LENDING.remove();
      spare.clear();
    }
  }

  /** Leaves the arrays to the task that has them, and so in the end to the collector. */
  public void letGo() {
    lent.clear();
  }

  private byte[] lend(int length) {
    spare.removeIf(array -> array.length != length);
    byte[] array = spare.isEmpty() ? new byte[length] : spare.remove(0);
    lent.add(array);
    return array;
  }
}
