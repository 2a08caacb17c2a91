package endemic.studies.percolation;

import endemic.estimate.Estimate;
import endemic.studies.percolation.MergingFindings.Count;
import endemic.studies.percolation.MergingSettings.Point;
import endemic.study.toolkit.Ensemble;
import java.util.List;

/** One point of cumulative merging, averaged over the networks of a size. */
record MergingAverage(Ensemble<MergingFindings> size, Point point) {

  static List<MergingAverage> of(Ensemble<MergingFindings> size) {
    return MergingFindings.commonPoints(size).stream()
        .map(point -> new MergingAverage(size, point))
        .toList();
  }

  /** A count as a fraction of all nodes. */
  Estimate fraction(Count count) {
    return size.averageByScatter(network -> network.fraction(count, point));
  }

  /** N_NI/N_{r≥2} over all nodes, as in Fig. 3. */
  Estimate ratio() {
    return ratio(Count.NON_ISOLATED, Count.ISOLATED_LONG_RANGE);
  }

  /** The same within the largest CMP cluster. */
  Estimate ratioInCmp() {
    return ratio(Count.NON_ISOLATED_IN_CMP, Count.ISOLATED_LONG_RANGE_IN_CMP);
  }

  private Estimate ratio(Count above, Count below) {
    return size.jackknife(
        network ->
            new double[] {network.count(above, point).value(), network.count(below, point).value()},
        sums -> sums[0] / sums[1]);
  }

  /** N_NI/N, as each network's own degrees predict it. */
  double expectedNonIsolated() {
    return size.mean(network -> network.uncorrelated().nonIsolated(point.activeDegree()));
  }

  /** The same for N_{r≥2}/N. */
  double expectedLongRange() {
    return size.mean(network -> network.uncorrelated().isolatedLongRange(point.activeDegree()));
  }
}
