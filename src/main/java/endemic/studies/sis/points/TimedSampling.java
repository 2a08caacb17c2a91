package endemic.studies.sis.points;

import endemic.studies.sis.setup.ScanSettings;
import endemic.study.Order;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A replica set that runs for the sampling time that the user gave, in stages that yield early
 * estimates.
 *
 * @param points what the last complete stage shows
 * @param orders those of the next stage
 * @param progress the share of the time that is done with them
 */
public record TimedSampling(List<MeasuredPoint> points, List<Order> orders, double progress) {
  private static final double STAGE_FACTOR = 8;
  private static final double SHORTEST_STAGE = 500;
  private static final int EARLY_STAGES = 2;

  /** An automatic relaxation is this share of the sampling time, and doubles while too short. */
  private static final double RELAXATION_SHARE = 0.2;

  private static final double SHORTEST_RELAXATION = 50;
  private static final int MOST_DOUBLINGS = 4;

  /** For so many chains and a time in durations of an infection. */
  public static TimedSampling of(ReplicaSet set, ScanSettings settings, int replicas, double time) {
    boolean given = settings.relaxationTime().isPresent();
    List<MeasuredPoint> points = List.of();
    for (int stage = -EARLY_STAGES; stage <= (given ? 0 : MOST_DOUBLINGS); stage++) {
      double part = time * StrictMath.pow(STAGE_FACTOR, Math.min(0, stage));
      if (stage < 0 && part < SHORTEST_STAGE) {
        continue;
      }
      double relaxation =
          given
              ? 0
              : BlockEnds.after(
                  BlockEnds.covering(Math.scalb(relaxation(part), Math.max(0, stage))));
      List<Order> orders = set.order(replicas, relaxation + part).toList();
      if (set.length() >= relaxation + part) {
        points =
            IntStream.rangeClosed(0, set.spec().intervals())
                .mapToObj(rate -> set.point(rate, relaxation))
                .toList();
      }
      if (!orders.isEmpty()) {
        return new TimedSampling(points, orders, part / time);
      }
      if (stage >= 0 && points.stream().allMatch(MeasuredPoint::isRelaxed)) {
        break;
      }
    }
    return new TimedSampling(points, List.of(), 1);
  }

  /** The automatic relaxation that goes with a sampling time, before any doubling. */
  public static double relaxation(double samplingTime) {
    return Math.max(SHORTEST_RELAXATION, RELAXATION_SHARE * samplingTime);
  }
}
