package endemic.studies.sis.points;

import endemic.studies.sis.setup.ScanSettings;

/**
 * Runs replica sets for the sampling time that the user gave, in stages that yield early estimates.
 */
public final class TimedSampling {
  private static final double STAGE_FACTOR = 8;
  private static final double SHORTEST_STAGE = 500;
  private static final int STAGES = 2;

  /** An automatic relaxation is this share of the sampling time, and doubles while too short. */
  private static final double RELAXATION_SHARE = 0.2;

  private static final double SHORTEST_RELAXATION = 50;
  private static final int MOST_DOUBLINGS = 4;

  private final ScanSettings settings;
  private final double time;

  TimedSampling(ScanSettings settings) {
    this.settings = settings;
    this.time = settings.samplingTime().orElseThrow();
  }

  /** Orders a replica set's next stage, if it has one, and returns the share done after that. */
  double extend(ReplicaSet replicaSet) {
    double before = replicaSet.length();
    for (int stage = STAGES; stage >= 0; stage--) {
      double part = time / StrictMath.pow(STAGE_FACTOR, stage);
      if ((stage == 0 || part >= SHORTEST_STAGE)
          && before < BlockEnds.after(BlockEnds.covering(part))) {
        replicaSet.sampleFor(part, relaxation(part));
        return part / time;
      }
    }
    if (settings.relaxationTime().isEmpty() && !replicaSet.measured().isRelaxed()) {
      double longer = 2 * replicaSet.relaxationLength();
      if (longer <= 1.5 * relaxation(time) * (1 << MOST_DOUBLINGS)) {
        replicaSet.sampleFor(Math.max(time, before - longer + 1), longer);
      }
    }
    return 1;
  }

  /** The automatic relaxation that goes with a sampling time, before any doubling. */
  public static double relaxation(double samplingTime) {
    return Math.max(SHORTEST_RELAXATION, RELAXATION_SHARE * samplingTime);
  }
}
