package endemic.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Stops the work when its time is up, or when the process is asked to end by Ctrl-C or SIGTERM. */
final class StopTrigger implements AutoCloseable {
  /** After a signal the process ends within this time of having saved its work. */
  private static final long GRACE_MILLIS = 2500;

  /** Waits until what has been stopped has no more work to lose. */
  interface Saved {
    void await() throws InterruptedException;
  }

  private final Thread onSignal;
  private final CompletableFuture<Boolean> alarm = new CompletableFuture<>();

  @SuppressWarnings("FutureReturnValueIgnored") // stopping throws nothing
  StopTrigger(Runnable stop, Saved saved, Optional<Duration> maxTime) {
    onSignal = new Thread(() -> stopAndHalt(stop, saved), "signal");
    Runtime.getRuntime().addShutdownHook(onSignal);
    alarm.thenRun(stop);
    maxTime.ifPresent(
        time -> alarm.completeOnTimeout(true, time.toMillis(), TimeUnit.MILLISECONDS));
  }

  /** The main thread normally ends the process long before this does. */
  private static void stopAndHalt(Runnable stop, Saved saved) {
    stop.run();
    try {
      saved.await();
      Thread.sleep(GRACE_MILLIS);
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
