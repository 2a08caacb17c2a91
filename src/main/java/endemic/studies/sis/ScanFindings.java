package endemic.studies.sis;

import endemic.estimate.Estimate;
import endemic.results.Threshold;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.studies.sis.predict.PredictedValues;
import endemic.studies.sis.search.ThresholdSearch;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the scan of one network has found.
 *
 * @param pooled whether the points are those of a {@link PooledScan}
 * @param simulated whether the scan has all its points
 * @param peaks the threshold, and after it any further peaks of χ
 * @param searched those peaks in full, if a search has found them
 * @param observed the points with samples, by rising λ
 * @param critical the one of those that lies at the threshold
 * @param ranked the chains that have observed the nodes for their ranking
 */
record ScanFindings(
    NetworkProfile network,
    boolean pooled,
    boolean simulated,
    List<MeasuredPoint> points,
    List<Threshold> peaks,
    List<ThresholdSearch.Finding> searched,
    PredictedValues predicted,
    List<MeasuredPoint> observed,
    Optional<MeasuredPoint> critical,
    Optional<Reinfection> reinfection,
    Optional<MeasuredPoint> ranked)
    implements NetworkFindings {

  List<MeasuredPoint> drawnPoints() {
    return pooled ? SearchResults.drawn(points, searched) : points;
  }

  Estimate threshold() {
    return peaks.get(0).value();
  }

  List<Threshold> thresholds() {
    return Stream.concat(peaks.stream(), predicted.thresholds().stream()).toList();
  }
}
