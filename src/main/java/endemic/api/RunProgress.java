package endemic.api;

import endemic.results.Threshold;
import endemic.run.Status;
import endemic.run.StatusText;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Where a run stands at one moment. */
public final class RunProgress {
  private final Status status;

  RunProgress(Status status) {
    this.status = status;
  }

  /** The estimated share of the work that is done, from 0 to 1. */
  public double fraction() {
    return status.work().progress();
  }

  /** The estimated time to the end, once there is an estimate. */
  public Optional<Duration> timeLeft() {
    return Optional.ofNullable(status.work().secondsLeft())
        .map(seconds -> Duration.ofSeconds(Math.round(seconds)));
  }

  /** The current thresholds of each size and point of a sweep, averaged over its realizations. */
  public List<ThresholdEstimate> thresholds() {
    return status.findings().thresholds().stream().map(RunProgress::estimate).toList();
  }

  private static ThresholdEstimate estimate(Status.Row row) {
    boolean average = row.realization().equals(Threshold.realizationCell(Threshold.ALL));
    int realization = average ? Threshold.ALL : Integer.parseInt(row.realization());
    return new ThresholdEstimate(
        new Threshold(
            row.nodes(),
            realization,
            row.quantity(),
            row.measured(),
            row.estimate(),
            row.note(),
            row.sweep()));
  }

  /** The log's progress line. */
  @Override
  public String toString() {
    return StatusText.line(status);
  }
}
