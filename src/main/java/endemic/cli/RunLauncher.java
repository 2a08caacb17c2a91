package endemic.cli;

import endemic.run.AnswerText;
import endemic.run.Run;
import endemic.run.Status;
import endemic.runtime.cluster.Credentials;
import endemic.runtime.cluster.Endpoint;
import endemic.runtime.remote.ListenSettings;
import endemic.settings.Settings;
import endemic.store.ResultDirectory;
import endemic.support.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code run}, {@code scan} and {@code resume} share: their options, and running a run. */
final class RunLauncher {
  private static final Logger LOG = LoggerFactory.getLogger(RunLauncher.class);

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Mixin private ComputeOptions compute;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Lets `endemic worker` on other machines join; --workers may then be 0.")
  private @Nullable String listen;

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
    Optional<Duration> timeLimit = compute.maxTime();
    Run run = new Run(settings, out, compute.workers(listen == null ? 1 : 0), listening(out));
    LogSetup log = ((Main) command.root().userObject()).log();
    StopTrigger trigger = new StopTrigger(run::stop, run::awaitSaved, timeLimit);
    try (trigger) {
      Run.Ending ending = run.execute(listener(log));
      if (ending.finished()) {
        LOG.info("finished; the results are in {}", out);
      } else {
        LOG.info("stopped and saved; go on with the same command, or with: endemic resume {}", out);
      }
      ConsoleLog.print(command, AnswerText.of(ending.status()));
      return ending.finished() ? ExitStatus.FINISHED : ExitStatus.STOPPED;
    }
  }

  private Optional<ListenSettings> listening(Path out) {
    Optional<Path> secret = compute.credentials();
    if (listen == null) {
      if (secret.isPresent()) {
        throw new InputException(
            "--credentials is for a run that workers join; add --listen HOST:PORT");
      }
      return Optional.empty();
    }
    if (secret.isPresent()
        && secret.get().toAbsolutePath().normalize().startsWith(out.toAbsolutePath().normalize())) {
      throw new InputException(
          secret.get() + " is secret, and results get passed on; move it out of " + out);
    }
    Endpoint endpoint = Endpoint.parse("--listen", listen);
    if (endpoint.address().isLoopbackAddress() && !listen.matches("(localhost|127\\.|\\[).*")) {
      LOG.warn(
          "--listen {} means {} here, which no other machine can reach; give this machine's address on their network",
          listen,
          endpoint);
    }
    return Optional.of(new ListenSettings(endpoint, secret.map(Credentials::read)));
  }

  private static Run.Listener listener(LogSetup log) {
    return new Run.Listener() {
      @Override
      public void opened(ResultDirectory directory) {
        log.add(new LogFile(directory.logFile()));
      }

      @Override
      public void progressed(Status status) {
        log.screen().showBar(status);
      }
    };
  }
}
