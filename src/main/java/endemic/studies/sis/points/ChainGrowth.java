package endemic.studies.sis.points;

/** How chains that are measured out in steps grow from round to round. */
public final class ChainGrowth {
  private static final double LEAST = 1.25;
  private static final double MOST = 4;

  /** Aims a little beyond the estimate, which is noisy, to spare a further round. */
  private static final double MARGIN = 1.1;

  private ChainGrowth() {}

  /** The factor of one round, for chains that are estimated to be so many times too short. */
  static double factor(double shortfall) {
    return shortfall <= 1 ? 1 : Math.min(MOST, Math.max(LEAST, MARGIN * shortfall));
  }

  public static void apply(ReplicaSet replicaSet, double shortfall) {
    replicaSet.growTo(replicaSet.measuredLength() * factor(shortfall));
  }

  /** How many times too short a point is to have so many samples and no sign of its start. */
  public static double forTrust(MeasuredPoint point, double samples) {
    double wanted = Math.max(samples, 4.0 * point.replicas());
    double shortfall = wanted / point.infected().effectiveSamples();
    boolean stationary = point.isRelaxed() && !point.infected().chainsDisagree();
    return Double.isNaN(shortfall) ? MOST : Math.max(shortfall, stationary ? 0 : 1.8);
  }
}
