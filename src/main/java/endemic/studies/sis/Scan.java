package endemic.studies.sis;

import endemic.estimate.Estimate;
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

/** A way to the peaks of χ on one network, in rounds. */
interface Scan {

  /** Takes in the completed round, and plans the next. Not called again after the last. */
  Round next(Measurements completed);

  /** By rising λ. */
  List<MeasuredPoint> points();

  /** The rows of the peaks, {@code lambda_c} first. */
  List<Threshold> thresholds(ThresholdRows rows);

  /** Unknown until the scan has found it. */
  default Estimate threshold(NetworkProfile network, ScanSettings settings) {
    return thresholds(new ThresholdRows(network, settings, true, Optional.empty())).get(0).value();
  }

  /** The peaks in full, the highest first, where the scan knows more of them than their rows. */
  List<ThresholdSearch.Finding> peaks();

  /** Orders chains that observe at the threshold that the scan has found. */
  ReplicaSet observeAt(double lambda);
}
