package endemic.api;

import endemic.run.Run;
import endemic.run.Status;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;

/** A study at work in the background. The JVM does not exit by itself before it has ended. */
public final class StudyRun {
  private final Run run;
  private final FutureTask<Run.Ending> ending;

  StudyRun(Run run, Consumer<RunProgress> listener) {
    this.run = run;
    Run.Listener relay =
        new Run.Listener() {
          @Override
          public void progressed(Status status) {
            listener.accept(new RunProgress(status));
          }
        };
    ending = new FutureTask<>(() -> run.execute(relay));
    new Thread(ending, "endemic-run").start();
  }

  /** Has the run save and end soon. Starting the same request there again resumes it. */
  public void cancel() {
    run.stop();
  }

  /** Whether {@link #await} would return at once. */
  public boolean isDone() {
    return ending.isDone();
  }

  /**
   * Waits for the end.
   *
   * @return the results, which after {@link #cancel} are those so far
   * @throws EndemicException if the run failed
   */
  public StudyResult await() throws InterruptedException {
    try {
      return new StudyResult(ending.get());
    } catch (ExecutionException e) {
      return EndemicException.translating(
          () -> {
            throw e.getCause() instanceof RuntimeException cause
                ? cause
                : new IllegalStateException(e.getCause());
          });
    }
  }
}
