package endemic.study.sis;

import endemic.results.Threshold;
import endemic.study.Survey;
import java.util.List;

/**
 * What the scan of one network has found.
 *
 * @param peaks the threshold, and after it any further peaks of χ
 */
record ScanFindings(
    Survey network, List<Point> points, List<Threshold> peaks, List<Threshold> predictions) {}
