package endemic.runtime;

import endemic.runtime.schedule.Effort;
import java.time.Duration;

/** Adds up the effort of one machine, over all the times that it has joined. */
final class EffortCounter {
  private Effort effort = Effort.NONE;
  private long updated = System.nanoTime();

  /** Notes that so many workers have come, or gone if the number is negative. */
  void add(int workers) {
    effort = effort().plus(new Effort(workers, 0, Duration.ZERO, Duration.ZERO, Duration.ZERO));
  }

  void count(Worker.Worked worked) {
    Duration busy = Duration.ofNanos(worked.nanos());
    Duration working = worked.work() > 0 ? busy : Duration.ZERO;
    effort = effort.plus(new Effort(0, worked.work(), working, busy, Duration.ZERO));
  }

  Effort effort() {
    long now = System.nanoTime();
    Duration present = Duration.ofNanos(now - updated).multipliedBy(effort.workers());
    updated = now;
    effort = effort.plus(new Effort(0, 0, Duration.ZERO, Duration.ZERO, present));
    return effort;
  }
}
