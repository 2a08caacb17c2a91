package endemic.runtime;

import endemic.runtime.resources.SharedGraphs;
import endemic.study.Task;
import endemic.support.Formats;
import endemic.support.InputException;
import endemic.support.RunException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts the failures of tasks, and words those that end a run. */
public final class TaskFailures {
  private static final Logger LOG = LoggerFactory.getLogger(TaskFailures.class);

  private final int attempts;
  private final Map<Task, Integer> counts = new HashMap<>();

  TaskFailures(int attempts) {
    this.attempts = attempts;
  }

  /** Notes a failure, and tells whether the task is worth another attempt. */
  boolean allowsRetry(Task task, Throwable cause) {
    int count = counts.merge(task, 1, Integer::sum);
    boolean retry =
        count < attempts && !(cause instanceof InputException || cause instanceof OutOfMemoryError);
    if (retry) {
      LOG.warn(
          "the task {} failed ({}); it is given out again, attempt {} of {}",
          task,
          cause.toString(),
          count + 1,
          attempts);
    }
    return retry;
  }

  /** The error with which a worker's machine leaves, if a failure is its own and not the task's. */
  public static Optional<RuntimeException> ofMachine(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return Optional.of(
            new RunException(
                "out of memory; join with fewer --workers or more memory (ENDEMIC_HEAP sets the heap)",
                failure));
      }
      if (cause instanceof SharedGraphs.Mismatch) {
        return Optional.of(
            new RunException(
                "the network came out differently on this machine; install the build of endemic that started the run",
                failure));
      }
    }
    return Optional.empty();
  }

  /** The error that ends a run because {@code what} failed. */
  static RuntimeException fatal(String what, Throwable cause) {
    if (cause instanceof InputException mistake) {
      return mistake;
    }
    LOG.debug("{} failed", what, cause);
    return new RunException(
        what
            + " failed: "
            + cause
            + ". All other work is saved; run.log has the details for a bug report",
        cause);
  }

  /** The error that ends a run whose heap is full, given what it seems to need by now. */
  static RuntimeException outOfMemory(long needed, OutOfMemoryError cause) {
    long heap = Runtime.getRuntime().maxMemory();
    String need =
        needed > heap
            ? "about " + Formats.bytes(needed) + ", and " + Formats.bytes(heap) + " is available"
            : "more than the " + Formats.bytes(heap) + " that is available";
    return new RunException(
        "out of memory: this run needs "
            + need
            + ". Its work is saved; resume with more memory (ENDEMIC_HEAP sets the heap), or with fewer --workers, replicas, rates or realizations",
        cause);
  }
}
