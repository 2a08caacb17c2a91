package endemic.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;

/** Work per second over the last half minute, or as far back as it takes to see some. */
final class WorkRate {
  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

  private record Reading(long time, long work) {}

  private final Deque<Reading> recent = new ArrayDeque<>();

  /** The speed, given all work so far. */
  double read(long work) {
    long now = System.nanoTime();
    if (recent.isEmpty() || recent.getLast().work() != work) {
      recent.add(new Reading(now, work));
    }
    while (recent.size() > 2 && now - recent.getFirst().time() > 30 * SECOND) {
      recent.remove();
    }
    Reading first = recent.getFirst();
    return (double) (work - first.work()) * SECOND / (double) Math.max(1, now - first.time());
  }
}
