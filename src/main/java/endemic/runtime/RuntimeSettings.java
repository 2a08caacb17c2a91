package endemic.runtime;

import endemic.settings.Settings;
import java.time.Duration;

/** The settings that the actors follow. */
public record RuntimeSettings(Duration checkpointInterval, int attempts, Duration lostAfter) {
  /** Heartbeats come every second. */
  private static final Duration LEAST_SILENCE = Duration.ofSeconds(2);

  public static RuntimeSettings of(Settings settings) {
    Duration lostAfter = settings.duration("cluster.lost-after");
    if (lostAfter.compareTo(LEAST_SILENCE) < 0) {
      throw settings.invalid("cluster.lost-after", "must be 2s or more");
    }
    return new RuntimeSettings(
        settings.duration("checkpoint.interval"),
        settings.integer("runtime.attempts", 1, 1000),
        lostAfter);
  }
}
