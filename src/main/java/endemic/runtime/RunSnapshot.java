package endemic.runtime;

import endemic.runtime.schedule.Effort;
import java.time.Instant;
import java.util.Map;

/**
 * The state of a run at one moment.
 *
 * @param progress the estimated share of the work that is done
 * @param stage that of the oldest open network, if its study names one
 * @param machines the effort of each machine that has taken part, by name, in the order of joining
 * @param saved when the last checkpoint was written
 */
public record RunSnapshot(
    double progress, String stage, Map<String, Effort> machines, Instant saved) {
  /** Before any work. */
  public static RunSnapshot initial() {
    return new RunSnapshot(0, "", Map.of(), Instant.now());
  }

  /** Of all machines together. */
  public Effort effort() {
    return machines.values().stream().reduce(Effort.NONE, Effort::plus);
  }
}
