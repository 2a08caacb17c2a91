package endemic.studies.sis;

import endemic.estimate.PeakFit;
import endemic.results.Threshold;
import endemic.studies.sis.points.GridPlan;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.points.Measurements;
import endemic.studies.sis.points.PointPlan;
import endemic.studies.sis.points.PointSearch;
import endemic.studies.sis.points.ReplicaSet;
import endemic.studies.sis.points.ReplicaSets;
import endemic.studies.sis.search.ThresholdSearch;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.NetworkProfile;
import endemic.study.Round;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Measures each λ by itself, as a {@link PointPlan} decides, and fits the peaks to those points.
 */
final class PointScan implements Scan {
  /** Of the chains at the threshold: 100,000 steps. */
  private static final double SHORTEST_LENGTH = 100;

  private final NetworkProfile network;
  private final ScanSettings settings;
  private final ReplicaSets replicaSets;
  private final PointPlan plan;

  PointScan(NetworkProfile network, ScanSettings settings) {
    this.network = network;
    this.settings = settings;
    replicaSets = new ReplicaSets(network.id(), settings);
    plan =
        settings
            .grid()
            .<PointPlan>map(grid -> new GridPlan(grid, settings, settings.replicas().isEmpty()))
            .orElseGet(() -> new PointSearch(network, settings));
  }

  @Override
  public Round next(Measurements completed) {
    replicaSets.all().forEach(replicaSet -> replicaSet.measure(completed));
    double progress = plan.extend(replicaSets);
    return new Round(replicaSets.orders(), progress);
  }

  @Override
  public List<MeasuredPoint> points() {
    return replicaSets.points();
  }

  @Override
  public List<Threshold> thresholds(ThresholdRows rows) {
    return rows.on(MeasuredPoint.curve(points(), PeakFit::of));
  }

  @Override
  public List<ThresholdSearch.Finding> peaks() {
    return List.of();
  }

  @Override
  public ReplicaSet observeAt(double lambda) {
    ReplicaSet nearest =
        Collections.min(
            replicaSets.all(),
            Comparator.comparingDouble(replicaSet -> Math.abs(replicaSet.lambda() - lambda)));
    ReplicaSet replicaSet =
        new ReplicaSet(network.id(), lambda, settings, settings.observables(), nearest.replicas());
    if (settings.isTimed()) {
      replicaSet.sampleFor(
          settings.thresholdShare() * settings.samplingTime().orElseThrow(),
          nearest.relaxationLength());
    } else {
      replicaSet.growTo(Math.max(SHORTEST_LENGTH, settings.thresholdShare() * nearest.length()));
    }
    return replicaSet;
  }
}
