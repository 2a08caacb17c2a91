package endemic.cli;

import endemic.settings.Durations;
import endemic.support.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that computes: on how many cores, how long, and with whom. */
final class ComputeOptions {
  private static final int MAX_WORKERS = 4096;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Threads that simulate (default: all cores). Results do not depend on it.")
  private int workers = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--max-time",
      paramLabel = "TIME",
      description = "Saves and exits with status 75 after this long, such as 8h or 30m.")
  private @Nullable String maxTime;

  @Option(
      names = "--credentials",
      paramLabel = "FILE",
      description = "The file from `endemic credentials`, which machines need to work together.")
  private @Nullable Path credentials;

  int workers(int least) {
    if (workers < least || workers > MAX_WORKERS) {
      throw new InputException(
          "--workers must be from " + least + " to " + MAX_WORKERS + ", not " + workers);
    }
    return workers;
  }

  Optional<Duration> maxTime() {
    return Optional.ofNullable(maxTime).map(text -> duration("--max-time", text));
  }

  Optional<Path> credentials() {
    return Optional.ofNullable(credentials);
  }

  static Duration duration(String option, String text) {
    return Durations.parse(text)
        .orElseThrow(
            () ->
                new InputException(option + " must be " + Durations.DESCRIPTION + ", not " + text));
  }
}
