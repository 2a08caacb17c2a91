package endemic.runtime.schedule;

import java.time.Duration;

/**
 * What workers have done since this process started.
 *
 * @param workers how many there are now
 * @param work in the study's unit
 * @param working the time that this work took, summed over the workers
 * @param busy the same with the building of networks and all else that workers do
 * @param present the same with the time that they were idle
 */
public record Effort(int workers, long work, Duration working, Duration busy, Duration present) {
  public static final Effort NONE = new Effort(0, 0, Duration.ZERO, Duration.ZERO, Duration.ZERO);

  public Effort plus(Effort other) {
    return new Effort(
        workers + other.workers,
        work + other.work,
        working.plus(other.working),
        busy.plus(other.busy),
        present.plus(other.present));
  }

  /** The work per second of one worker that is working. */
  public double pace() {
    return work == 0 ? 0 : (double) work / seconds(working);
  }

  /** The share of their time in which the workers were busy. */
  public double load() {
    return seconds(busy) / seconds(present);
  }

  /** The nanoseconds of a large cluster overflow a long. */
  private static double seconds(Duration time) {
    return Math.max(1e-9, (double) time.toSeconds() + 1e-9 * time.toNanosPart());
  }
}
