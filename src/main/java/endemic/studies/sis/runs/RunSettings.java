package endemic.studies.sis.runs;

import endemic.model.Model;
import endemic.settings.AllowedRange;
import endemic.settings.Settings;
import endemic.study.LedgerSize;
import endemic.study.Replicas;
import endemic.support.Formats;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * How many runs to make.
 *
 * @param runs per network and λ; empty for {@code auto}
 * @param replicas the fewest series of runs at each λ
 * @param growsReplicas whether much work is spread over more of them
 * @param maxSteps the most steps that {@code auto} gives one replica
 */
public record RunSettings(
    OptionalDouble runs, int replicas, boolean growsReplicas, double pointError, double maxSteps) {
  /** The keys of these settings and of the theories, on which no run depends. */
  public static final Set<String> ADJUSTABLE =
      Set.of(
          "sis.runs",
          "sis.point-error",
          "sis.max-steps",
          "sis.shift-exponent",
          "sis.decay.max-runs",
          "sis.decay.fit-from",
          "theory");

  private static final long MOST_RUNS = 1_000_000_000_000_000L;
  private static final double LIMIT_IN_INFECTIONS = 1e6;

  public static RunSettings of(Settings settings, int fewestRuns) {
    return new RunSettings(
        settings.numberOrAuto("sis.runs", AllowedRange.whole(fewestRuns, MOST_RUNS)),
        Replicas.of(settings).orElse(Replicas.USUAL),
        Replicas.of(settings).isEmpty(),
        settings.number("sis.point-error", AllowedRange.between(0, 1)),
        settings.number("sis.max-steps", AllowedRange.between(1e5, 1e18)));
  }

  public static double timeLimit(Settings settings, Model model) {
    return settings
        .numberOrAuto("sis.time-limit", AllowedRange.between(0, 1e15))
        .orElse(rounded(LIMIT_IN_INFECTIONS * model.infectionTime()));
  }

  /** An automatic time, to the two digits that a user might have given. */
  public static double rounded(double time) {
    return Double.parseDouble(Formats.significant(time, 2));
  }

  /**
   * The memory that so many runs at one λ keep, with records of a length. Each task has one more in
   * the making, and a run that has ended leaves no state.
   */
  public long ledgerBytes(double count, long recordLength) {
    long records = RunBatches.covering(count / replicas);
    long tasks = (long) Math.min(count, replicas);
    return tasks * LedgerSize.of(1, (records + 1) * recordLength, 0);
  }
}
