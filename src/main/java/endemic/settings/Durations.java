package endemic.settings;

import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigValueFactory;
import java.time.Duration;
import java.util.Optional;

/** Times as users write them, in settings and on the command line. */
public final class Durations {
  /** Completes "must be …". */
  public static final String DESCRIPTION = "a time above 0 with its unit, such as 30s, 5m or 8h";

  private Durations() {}

  /** The time, or empty if it is malformed. A bare number is: HOCON would take milliseconds. */
  public static Optional<Duration> parse(String text) {
    String spelt = text.strip().replaceFirst("min$", "m");
    if (!spelt.matches(".*[a-z]")) {
      return Optional.empty();
    }
    try {
      return Optional.of(ConfigValueFactory.fromAnyRef(spelt).atKey("t").getDuration("t"))
          .filter(time -> time.toMillis() > 0);
    } catch (ConfigException e) {
      return Optional.empty();
    }
  }
}
