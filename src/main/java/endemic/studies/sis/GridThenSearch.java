package endemic.studies.sis;

import endemic.results.Threshold;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.points.Measurements;
import endemic.studies.sis.points.ReplicaSet;
import endemic.studies.sis.search.ThresholdSearch;
import endemic.studies.sis.setup.ScanSettings;
import endemic.study.NetworkProfile;
import endemic.study.Round;
import java.util.List;
import java.util.Optional;

/**
 * Measures the given rates of a disease. If they do not bracket the threshold it then searches for
 * that, so that each rate can be told as a multiple of it. The points are those of the given rates.
 */
final class GridThenSearch implements Scan {
  /** The share of the work that the given rates are taken for. */
  private static final double GRID_SHARE = 0.5;

  private final NetworkProfile network;
  private final ScanSettings settings;
  private final PointScan grid;
  private Optional<Scan> search = Optional.empty();

  GridThenSearch(NetworkProfile network, ScanSettings settings) {
    this.network = network;
    this.settings = settings;
    grid = new PointScan(network, settings);
  }

  @Override
  public Round next(Measurements completed) {
    if (search.isPresent()) {
      return search.get().next(completed).within(GRID_SHARE, 1);
    }
    Round round = grid.next(completed);
    if (!round.isEnd() || grid.threshold(network, settings).isKnown()) {
      return round.within(0, GRID_SHARE);
    }
    search = Optional.of(new PooledScan(network, settings));
    return next(Measurements.NONE);
  }

  @Override
  public List<MeasuredPoint> points() {
    return grid.points();
  }

  @Override
  public List<Threshold> thresholds(ThresholdRows rows) {
    return search.orElse(grid).thresholds(rows);
  }

  @Override
  public List<ThresholdSearch.Finding> peaks() {
    return search.orElse(grid).peaks();
  }

  @Override
  public ReplicaSet observeAt(double lambda) {
    return grid.observeAt(lambda);
  }
}
