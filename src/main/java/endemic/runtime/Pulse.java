package endemic.runtime;

import java.time.Instant;

/**
 * The state of a run at one moment.
 *
 * @param progress the estimated share of the work that is done
 * @param saved when the last checkpoint was written
 */
public record Pulse(double progress, Effort effort, Instant saved) {}
