package endemic.runtime.resources;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Lets about as many of a machine's workers compute at once as it has cores. Hundreds of busy
 * threads on two cores would leave none for the signal handler, the checkpoint and the compiler.
 */
public final class CoreLimit {
  /** Twice the cores, in case Java sees fewer than there are. */
  public static final int WORKERS = Math.max(4, 2 * Runtime.getRuntime().availableProcessors());

  private static final long WAIT_MILLIS = 250;

  private final Semaphore cores = new Semaphore(WORKERS, true);

  /** Waits for a core as long as it takes. */
  public <T> T compute(Supplier<T> work) {
    cores.acquireUninterruptibly();
    try {
      return work.get();
    } finally {
      cores.release();
    }
  }

  /**
   * Does the work if a core comes free soon, so that the caller can read its messages otherwise.
   */
  public void computeIfFree(Runnable work) {
    try {
      if (cores.tryAcquire(WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
        try {
          work.run();
        } finally {
          cores.release();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
