package endemic.run;

import endemic.support.Formats;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A status in words: the log's progress line, and those of the machines. */
public final class StatusText {
  private StatusText() {}

  /** As in {@code 42% | 1.2 G flips, 61 M flips/s | 35 s left | checkpoint 4 s ago}. */
  public static String line(Status status) {
    Status.Work work = status.work();
    StringJoiner line = new StringJoiner(" | ");
    line.add(String.format(Locale.ROOT, "%3.0f%%", Math.floor(100 * work.progress())));
    String speed = ", " + Formats.metric(work.perSecond()) + " " + work.unit() + "/s";
    line.add(
        Formats.metric((double) work.done())
            + " "
            + work.unit()
            + (work.perSecond() > 0 ? speed : ""));
    if (status.state().equals(Status.RUNNING)) {
      Optional.ofNullable(work.stage()).filter(stage -> !stage.isEmpty()).ifPresent(line::add);
      line.add(status.workers() == 0 ? "waiting for workers" : timeLeft(work.secondsLeft()));
    }
    List<Status.Row> known =
        status.findings().thresholds().stream()
            .filter(row -> row.measured() && row.value() != null)
            .toList();
    long largest = known.stream().mapToLong(Status.Row::nodes).max().orElse(0);
    known.stream()
        .filter(row -> row.nodes() == largest && row.sweep().isEmpty())
        .limit(2)
        .forEach(row -> line.add(AnswerText.name(row.quantity()) + " = " + row.estimate()));
    Duration age = Duration.between(Instant.parse(status.checkpointTime()), Instant.now());
    return line.add("checkpoint " + Formats.duration(age) + " ago").toString();
  }

  private static String timeLeft(@Nullable Double seconds) {
    return seconds == null
        ? "time left unknown"
        : Formats.duration(Duration.ofSeconds(seconds.longValue() + 1)) + " left";
  }

  /** A line for each machine, as in {@code node2/4711: 1.2 G flips at 31 M/s per worker, …}. */
  public static List<String> machines(Status status) {
    return status.machines().stream().map(host -> machine(host, status)).toList();
  }

  private static String machine(Status.Host host, Status status) {
    String unit = status.work().unit();
    String past =
        "%s: %s %s, %s %s/s per worker"
            .formatted(
                host.name(),
                Formats.metric((double) host.work()),
                unit,
                Formats.metric(host.workPerWorkerSecond()),
                unit);
    if (host.workers() == 0) {
      return past + (status.state().equals(Status.RUNNING) ? "; gone" : "");
    }
    return "%s; now %s %s/s on %s"
        .formatted(
            past,
            Formats.metric(host.workPerSecond()),
            unit,
            Formats.count(host.workers(), "worker"));
  }
}
