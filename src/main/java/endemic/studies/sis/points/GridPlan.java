package endemic.studies.sis.points;

import endemic.studies.sis.setup.ScanSettings;
import endemic.support.Formats;
import endemic.support.InputException;
import java.util.List;

/** Measures the λ that the user gave: for the given time, or until each χ is precise enough. */
public final class GridPlan implements PointPlan {
  /** The first length of a chain: 200,000 steps. */
  private static final double FIRST_LENGTH = 200;

  private static final int MOST_TASKS = 2_000_000;

  /**
   * Chains of 10^7 steps, with so many independent samples each, grow in number and not in length.
   */
  private static final double AMPLE_LENGTH = 1e4;

  private static final double AMPLE_SAMPLES = 50;
  private static final int MOST_CHAINS = 256;

  private final boolean addsChains;
  private final List<Double> grid;
  private final ScanSettings settings;

  public GridPlan(List<Double> grid, ScanSettings settings, boolean addsChains) {
    this.addsChains = addsChains;
    int replicas = settings.usualReplicas();
    if ((long) grid.size() * replicas > MOST_TASKS) {
      throw new InputException(
          "lambda has %s and replicas is %d, which is over %s per network; split the grid over several runs"
              .formatted(
                  Formats.count(grid.size(), "value"),
                  replicas,
                  Formats.count(MOST_TASKS, "task")));
    }
    this.grid = grid;
    this.settings = settings;
  }

  @Override
  public double extend(ReplicaSets replicaSets) {
    if (settings.isTimed()) {
      TimedSampling sampling = new TimedSampling(settings);
      return grid.stream()
          .map(replicaSets::at)
          .mapToDouble(sampling::extend)
          .average()
          .orElseThrow();
    }
    double expected = 0;
    for (double lambda : grid) {
      ReplicaSet replicaSet = replicaSets.at(lambda);
      if (replicaSet.point().isEmpty()) {
        replicaSet.growTo(FIRST_LENGTH);
        expected += 1000 * FIRST_LENGTH;
      } else {
        double shortfall = shortfall(replicaSet.measured());
        expected +=
            Math.max(
                replicaSet.length(),
                Math.min(
                    replicaSet.length() * shortfall,
                    settings.maxSteps() / PointChain.STEPS_PER_MARK));
        grow(replicaSet, shortfall);
      }
    }
    return Math.min(1, replicaSets.length() / expected);
  }

  private void grow(ReplicaSet replicaSet, double shortfall) {
    MeasuredPoint point = replicaSet.measured();
    int wanted = (int) Math.ceil(point.replicas() * ChainGrowth.factor(shortfall));
    boolean ample =
        replicaSet.length() >= AMPLE_LENGTH
            && point.hasSamples(AMPLE_SAMPLES * point.replicas())
            && point.doubts().isEmpty();
    if (addsChains && ample && wanted <= MOST_CHAINS) {
      replicaSet.spreadTo(wanted);
    } else {
      ChainGrowth.apply(replicaSet, shortfall);
    }
  }

  /** How many times longer the chains would have to be. */
  private double shortfall(MeasuredPoint point) {
    double forError = point.chi().value() == 0 ? 0 : point.chi().shortfall(settings.pointError());
    return Math.max(forError, ChainGrowth.forTrust(point, 4 * MeasuredPoint.ENOUGH_SAMPLES));
  }
}
