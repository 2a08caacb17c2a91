package endemic.studies.sis;

import endemic.results.Threshold;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.points.Measurements;
import endemic.studies.sis.points.PointChain;
import endemic.studies.sis.points.ReplicaSet;
import endemic.studies.sis.search.ThresholdSearch;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.NetworkProfile;
import endemic.study.Round;
import java.util.List;

/** The scan of {@code lambda = auto}: a {@link ThresholdSearch}, which pools its chains over λ. */
final class PooledScan implements Scan {
  /** The share of the steps on the peak that count as those of the points next to the threshold. */
  private static final double NEAREST_SHARE = 2.0 / 7;

  private static final double SHORTEST_OBSERVATION = 1e5;

  /** An observing chain has to forget its start by itself, in so many times the mixing steps. */
  private static final double OBSERVATION_MIXINGS = 2;

  private static final int MOST_OBSERVERS = 512;

  private final NetworkProfile network;
  private final ScanSettings settings;
  private final ThresholdSearch search;

  PooledScan(NetworkProfile network, ScanSettings settings) {
    this.network = network;
    this.settings = settings;
    search =
        new ThresholdSearch(
            network,
            settings.search(),
            lambda -> ReplicaSet.ofSearch(network.id(), lambda, settings));
  }

  @Override
  public Round next(Measurements completed) {
    return search.next(completed);
  }

  @Override
  public List<MeasuredPoint> points() {
    return search.points();
  }

  @Override
  public List<Threshold> thresholds(ThresholdRows rows) {
    return rows.on(peaks());
  }

  @Override
  public List<ThresholdSearch.Finding> peaks() {
    return search.findings();
  }

  @Override
  public ReplicaSet observeAt(double lambda) {
    double steps =
        Math.max(
            SHORTEST_OBSERVATION, settings.thresholdShare() * NEAREST_SHARE * search.stepsOnPeak());
    double shortest = Math.max(1e6, OBSERVATION_MIXINGS * search.mixingSteps());
    int replicas =
        settings.replicas().orElse((int) Math.max(1, Math.min(MOST_OBSERVERS, steps / shortest)));
    ReplicaSet replicaSet =
        new ReplicaSet(network.id(), lambda, settings, settings.observables(), replicas);
    replicaSet.growTo(Math.max(SHORTEST_OBSERVATION, steps / replicas) / PointChain.STEPS_PER_MARK);
    return replicaSet;
  }
}
