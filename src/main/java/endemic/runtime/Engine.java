package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import endemic.runtime.resources.Resources;
import endemic.study.Ledger;
import endemic.study.Task;
import endemic.study.Workload;
import endemic.support.RunException;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The actors of one run, as the rest of the program sees them. Safe to use from any thread. */
public final class Engine {
  /** Keeps the progress of all tasks. */
  @FunctionalInterface
  public interface Archive {
    void write(Map<Task, Ledger.Entry> tasks) throws IOException;
  }

  private final PublishedState published;
  private final ActorSystem<Supervisor.Command> system;

  /** Starts the actors, which take the ledger over and go on from it. */
  public Engine(Workload workload, Ledger ledger, Resources resources, Archive archive) {
    published = new PublishedState(workload);
    system =
        ActorSystem.create(
            Supervisor.create(published, ledger, resources, archive),
            "endemic",
            Dispatchers.config());
    // This counts only if the supervisor died without a word.
    Throwable crash = new IllegalStateException("the actors ended unexpectedly");
    RunException failure =
        new RunException(
            crash.getMessage() + "; see run.log, and resume from the last checkpoint", crash);
    system
        .getWhenTerminated()
        .whenComplete(
            (done, e) ->
                published.end(new Termination(false, Optional.of(failure), Optional.empty())));
  }

  public ActorRef<Supervisor.Command> supervisor() {
    return system;
  }

  /** Has the actors save and end. */
  public void stop() {
    system.tell(new Supervisor.Stop());
  }

  /** Waits at most so long for the end, which comes after the last checkpoint. */
  public Optional<Termination> await(Duration timeout) throws InterruptedException {
    try {
      return Optional.of(published.outcome().get(timeout.toMillis(), TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (ExecutionException e) {
      throw new IllegalStateException("an outcome is never exceptional", e);
    }
  }

  public PublishedState state() {
    return published;
  }
}
