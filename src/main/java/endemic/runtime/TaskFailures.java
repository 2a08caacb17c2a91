package endemic.runtime;

import endemic.network.NetworkId;
import endemic.results.SweptValues;
import endemic.runtime.resources.Resources;
import endemic.runtime.resources.SharedGraphs;
import endemic.runtime.schedule.Schedule;
import endemic.study.Task;
import endemic.study.Workload;
import endemic.support.Formats;
import endemic.support.InputException;
import endemic.support.RunException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts the failures of tasks, and words those that end a run. */
public final class TaskFailures {
  private static final Logger LOG = LoggerFactory.getLogger(TaskFailures.class);

  private final Workload workload;
  private final Resources resources;
  private final int attempts;
  private final Map<Task, Integer> counts = new HashMap<>();

  private @Nullable RuntimeException fatal;
  private @Nullable OutOfMemoryError fullHeap;

  TaskFailures(Workload workload, Resources resources, int attempts) {
    this.workload = workload;
    this.resources = resources;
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

  /** Notes that the run ends because {@code what} failed. The first such failure counts. */
  void noteFatal(NetworkId network, String what, Throwable cause) {
    if (cause instanceof OutOfMemoryError full) {
      noteFullHeap(full);
    } else if (fatal == null && cause instanceof InputException mistake) {
      fatal = SweptValues.at(workload.sweptValues(network), mistake);
    } else if (fatal == null) {
      LOG.debug("{} failed", what, cause);
      fatal =
          new RunException(
              "%s failed: %s. All other work is saved; run.log has the details for a bug report"
                  .formatted(what, cause),
              cause);
    }
  }

  void noteFullHeap(OutOfMemoryError cause) {
    fullHeap = cause;
  }

  /**
   * What has ended the run. Ask once the work is saved, as it takes memory to work out the need.
   */
  Optional<RuntimeException> fatal(Schedule schedule) {
    return fatal == null && fullHeap != null && !schedule.isFinished()
        ? Optional.of(
            outOfMemory(resources.needed(workload) + schedule.expectedLedgerBytes(), fullHeap))
        : Optional.ofNullable(fatal);
  }

  /** The error that ends a run whose heap is full, given what it seems to need by now. */
  private static RuntimeException outOfMemory(long needed, OutOfMemoryError cause) {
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
