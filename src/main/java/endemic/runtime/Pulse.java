package endemic.runtime;

import java.time.Instant;
import java.util.Map;

/**
 * The state of a run at one moment.
 *
 * @param progress the estimated share of the work that is done
 * @param machines the effort of each machine that has taken part, by name, in the order of joining
 * @param saved when the last checkpoint was written
 */
public record Pulse(double progress, Map<String, Effort> machines, Instant saved) {
  /** Before any work. */
  public static Pulse initial() {
    return new Pulse(0, Map.of(), Instant.now());
  }

  /** Of all machines together. */
  public Effort effort() {
    return machines.values().stream().reduce(Effort.NONE, Effort::plus);
  }
}
