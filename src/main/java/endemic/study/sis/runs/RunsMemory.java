package endemic.study.sis.runs;

import endemic.study.LedgerSize;

/** The memory that the runs on one network keep. A run that has ended leaves no state. */
final class RunsMemory {
  /** Where {@code auto} typically ends. The records grow only as the logarithm of the runs. */
  private static final double AUTOMATIC_RUNS = 1e4;

  /** A search for the lifespan's peak tries about so many rates. */
  static final int SEARCHED_RATES = 30;

  private static final int OUTBREAK_COLUMNS = 10;
  private static final int DECAY_COLUMNS = 13;

  private RunsMemory() {}

  static long ofOutbreaks(RunSettings settings, int rates) {
    double runs = settings.runs().orElse(AUTOMATIC_RUNS);
    return rates
        * (tasks(runs, settings.replicas(), OutbreakCounts.LENGTH)
            + LedgerSize.ofRows(1, OUTBREAK_COLUMNS));
  }

  static long ofDecay(DecaySettings settings) {
    int times = settings.times().length;
    double runs = settings.runs().runs().orElse(settings.maxRuns());
    return settings.grid().size()
        * (tasks(runs, settings.runs().replicas(), DecayCurve.empty(times).length)
            + LedgerSize.ofRows(times, DECAY_COLUMNS));
  }

  /** Each task has its records, and one more in the making. */
  private static long tasks(double runs, int replicas, long recordLength) {
    long records = RunBatches.covering(runs / replicas);
    long tasks = (long) Math.min(runs, replicas);
    return tasks * LedgerSize.of(1, (records + 1) * recordLength, 0);
  }
}
