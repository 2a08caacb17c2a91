package endemic.runtime;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorSystem;
import endemic.results.Results;
import endemic.study.Experiment;
import endemic.study.Ledger;
import endemic.study.Progress;
import endemic.study.Survey;
import endemic.study.Task;
import endemic.support.RunException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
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
    void write(Map<Task, Progress> tasks) throws IOException;
  }

  private final Board<?> board;
  private final ActorSystem<Supervisor.Command> system;

  /** Starts the actors, which take the ledger over and go on from it. */
  public Engine(Experiment<?> experiment, Ledger ledger, Resources resources, Archive archive) {
    board = new Board<>(experiment);
    system =
        ActorSystem.create(
            Supervisor.create(board, ledger, resources, archive), "endemic", Dispatchers.config());
    // This counts only if the supervisor died without a word.
    Throwable crash = new IllegalStateException("the actors ended unexpectedly");
    RunException failure =
        new RunException(
            crash.getMessage() + "; see run.log, and resume from the last checkpoint", crash);
    system
        .getWhenTerminated()
        .whenComplete(
            (done, e) -> board.end(new Outcome(false, Optional.of(failure), Optional.empty())));
  }

  ActorRef<Supervisor.Command> supervisor() {
    return system;
  }

  /** Has the actors save and end. */
  public void stop() {
    system.tell(new Supervisor.Stop());
  }

  /** Waits at most so long for the end, which comes after the last checkpoint. */
  public Optional<Outcome> await(Duration timeout) throws InterruptedException {
    try {
      return Optional.of(board.outcome().get(timeout.toMillis(), TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (ExecutionException e) {
      throw new IllegalStateException("an outcome is never exceptional", e);
    }
  }

  public Pulse pulse() {
    return board.pulse();
  }

  /** A number that rises whenever {@link #results} may have changed. */
  public long revision() {
    return board.revision();
  }

  /** What the completed rounds show, worked out on the calling thread. */
  public Results results() {
    return board.results();
  }

  /** The networks that have been built so far. */
  public List<Survey> surveys() {
    return board.surveys();
  }
}
