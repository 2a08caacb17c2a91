package endemic.runtime.cluster;

import endemic.support.Formats;
import java.util.concurrent.atomic.LongAdder;

/** Counts what passes through links in both directions. Safe to use from any thread. */
public final class TrafficCounter {
  /** What {@link WireSerializer} adds to a frame's content. */
  private static final int HEADER_BYTES = 24;

  private final LongAdder frames = new LongAdder();
  private final LongAdder bytes = new LongAdder();
  private final LongAdder tasks = new LongAdder();

  void count(WireMessage.Frame frame) {
    frames.increment();
    bytes.add(HEADER_BYTES + frame.bytes().length);
  }

  public void countTask() {
    tasks.increment();
  }

  @Override
  public String toString() {
    return "%s in %s of %s in all"
        .formatted(
            Formats.count(tasks.sum(), "task"),
            Formats.count(frames.sum(), "message"),
            Formats.count(bytes.sum(), "byte"));
  }
}
