package endemic.runtime;

import endemic.settings.Settings;
import java.time.Duration;

/** The settings that the supervisor follows. */
public record RuntimeSettings(Duration checkpointInterval, int attempts) {
  public static RuntimeSettings of(Settings settings) {
    return new RuntimeSettings(
        settings.duration("checkpoint.interval"), settings.integer("runtime.attempts", 1, 1000));
  }
}
