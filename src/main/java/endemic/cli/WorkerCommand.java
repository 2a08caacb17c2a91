package endemic.cli;

import endemic.run.Studies;
import endemic.runtime.Offer;
import endemic.runtime.Volunteer;
import endemic.runtime.cluster.Credentials;
import endemic.runtime.cluster.Endpoint;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code endemic worker}. */
@Command(
    name = "worker",
    description = "Lends this machine's cores to a run that is started with --listen.",
    footer = {
      "  endemic worker --join node1:7355 --credentials cluster.pem",
      "  endemic worker --join localhost:7355 --workers 2 --wait 1h"
    })
final class WorkerCommand implements Callable<Integer> {
  @Option(
      names = "--join",
      required = true,
      paramLabel = "HOST:PORT",
      description = "The --listen address of the run.")
  private String join = "";

  @Option(
      names = "--wait",
      paramLabel = "TIME",
      description =
          "How long to look for the run, at the start and after losing it (default: 10m).")
  private String wait = "10m";

  @Option(
      names = "--bind",
      paramLabel = "HOST:PORT",
      description = "Where the run reaches this machine (default: a free port).")
  private @Nullable String bind;

  @Mixin private Shift shift;

  @Override
  public Integer call() throws InterruptedException {
    Duration patience = Shift.duration("--wait", wait);
    Volunteer volunteer =
        new Volunteer(
            Endpoint.parse("--join", join),
            Optional.ofNullable(bind).map(text -> Endpoint.parse("--bind", text)),
            shift.credentials().map(Credentials::read),
            Offer.of(shift.workers(1), Studies::experiment));
    Stopper stopper = new Stopper(volunteer::stop, volunteer::awaitLeft, shift.maxTime());
    try (stopper) {
      return volunteer.serve(patience) ? ExitStatus.FINISHED : ExitStatus.STOPPED;
    }
  }
}
