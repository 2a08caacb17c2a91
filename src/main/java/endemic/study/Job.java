package endemic.study;

import endemic.support.StateReader;
import endemic.support.StateWriter;
import java.util.function.Consumer;

/**
 * A task at work on one thread. A job that keeps nothing between slices but its random stream,
 * which is saved for it, can be a lambda.
 */
@FunctionalInterface
public interface Job {

  /**
   * Does one slice of work, best of some milliseconds, and hands over the records that it
   * completes. Slices are counted in steps, never in seconds. A checkpoint falls between two.
   *
   * @return the work done, in the study's unit
   */
  long advance(Consumer<double[]> records);

  /** Writes what {@link #restore} needs to go on exactly as this job would. Changes nothing. */
  default void save(StateWriter out) {}

  /** Brings a job that has just been started to the state that {@link #save} wrote. */
  default void restore(StateReader in) {}
}
