package endemic.runtime.resources;

import java.lang.ref.SoftReference;

/**
 * Heap that is set aside for saving a run whose memory runs out. Java frees a soft reference before
 * it fails an allocation, so its loss is the warning, and makes the room to act on it.
 */
public final class MemoryReserve {
  private static final int BYTES = 16 << 20;

  /** In pieces, which need no long stretch of free heap. */
  private static final int PIECE_BYTES = 1 << 16;

  private SoftReference<byte[][]> reserve = allocate();

  /** Whether the heap is full. A peak that has passed does not count. */
  public boolean isSpent() {
    if (reserve.get() == null) {
      Runtime heap = Runtime.getRuntime();
      if (heap.maxMemory() - heap.totalMemory() + heap.freeMemory() > 3L * BYTES) {
        reserve = allocate();
      }
    }
    return reserve.get() == null;
  }

  private static SoftReference<byte[][]> allocate() {
    try {
      return new SoftReference<>(new byte[BYTES / PIECE_BYTES][PIECE_BYTES]);
    } catch (OutOfMemoryError e) {
      return new SoftReference<>(null);
    }
  }
}
