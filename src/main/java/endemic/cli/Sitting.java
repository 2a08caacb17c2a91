package endemic.cli;

import endemic.run.Run;
import endemic.run.Status;
import endemic.run.StatusText;
import endemic.settings.Durations;
import endemic.settings.Settings;
import endemic.store.ResultDirectory;
import endemic.support.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code run}, {@code scan} and {@code resume} share: their options, and running a run. */
final class Sitting {
  private static final Logger LOG = LoggerFactory.getLogger(Sitting.class);
  private static final int MAX_WORKERS = 4096;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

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

  /** The default result directory for an input file: {@code results/NAME}. */
  static Path defaultOut(Path input) {
    String name =
        String.valueOf(input.getFileName())
            .replaceFirst("\\.(gz|bz2|xz|zip)$", "")
            .replaceFirst("(?<=.)\\.\\w{1,7}$", "");
    return Path.of("results", name.equals("-") ? "stdin" : name);
  }

  /** Runs, prints the answer, and returns the exit status. */
  int run(Settings settings, Path out) throws InterruptedException {
    if (workers < 1 || workers > MAX_WORKERS) {
      throw new InputException("--workers must be from 1 to " + MAX_WORKERS + ", not " + workers);
    }
    Optional<Duration> timeLimit =
        Optional.ofNullable(maxTime)
            .map(
                text ->
                    Durations.parse(text)
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "--max-time must be "
                                        + Durations.DESCRIPTION
                                        + ", not "
                                        + text)));
    Run run = new Run(settings, out, workers);
    Log log = ((Main) command.root().userObject()).log();
    Stopper stopper = new Stopper(run, timeLimit);
    try (stopper) {
      Run.Ending ending = run.execute(listener(log));
      if (ending.finished()) {
        LOG.info("finished; the results are in {}", out);
      } else {
        LOG.info("stopped and saved; go on with the same command, or with: endemic resume {}", out);
      }
      command.commandLine().getOut().print(StatusText.answer(ending.status()));
      command.commandLine().getOut().flush();
      return ending.finished() ? ExitStatus.FINISHED : ExitStatus.STOPPED;
    }
  }

  private static Run.Listener listener(Log log) {
    return new Run.Listener() {
      @Override
      public void opened(ResultDirectory directory) {
        log.alsoTo(directory.logFile());
      }

      @Override
      public void progressed(Status status) {
        log.screen().showBar(status);
      }
    };
  }
}
