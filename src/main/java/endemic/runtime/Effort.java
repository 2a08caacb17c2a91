package endemic.runtime;

import java.time.Duration;

/**
 * What the workers have done since this process started.
 *
 * @param work in the study's unit
 * @param working the time that this work took, summed over the workers
 * @param busy the same with the building of networks and all else that workers do
 */
public record Effort(int workers, long work, Duration working, Duration busy) {}
