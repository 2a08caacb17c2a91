package endemic.cli;

import endemic.run.Run;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Stops a run when its time is up, or when the process is asked to end by Ctrl-C or SIGTERM. */
final class Stopper implements AutoCloseable {
  /** After a signal the process ends within this time, unless a checkpoint takes longer. */
  private static final long GRACE_MILLIS = 4000;

  private final Thread onSignal;
  private final CompletableFuture<Void> alarm = new CompletableFuture<>();

  Stopper(Run run, Optional<Duration> maxTime) {
    onSignal = new Thread(() -> stopAndHalt(run), "signal");
    Runtime.getRuntime().addShutdownHook(onSignal);
    maxTime.ifPresent(
        time -> {
          Runnable ring =
              () -> {
                if (!alarm.isDone()) {
                  run.stop();
                }
              };
          CompletableFuture.delayedExecutor(time.toMillis(), TimeUnit.MILLISECONDS).execute(ring);
        });
  }

  /** The main thread normally ends the process long before this does. */
  private static void stopAndHalt(Run run) {
    run.stop();
    try {
      Thread.sleep(GRACE_MILLIS);
      run.awaitSaved();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(ExitStatus.STOPPED);
  }

  @Override
  public void close() {
    alarm.cancel(false);
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException e) {
      // A signal has come, and the hook is running.
    }
  }
}
