package endemic.studies.percolation;

import endemic.estimate.Estimate;
import endemic.studies.percolation.MergingFindings.Count;
import endemic.studies.percolation.MergingSettings.Point;
import endemic.study.toolkit.Ensemble;
import endemic.theory.griffiths.UncorrelatedPercolation;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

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

  /** The mean of a prediction from each network's own degrees. */
  double expected(ToDoubleBiFunction<UncorrelatedPercolation, Double> prediction) {
    return size.mean(
        network ->
            prediction.applyAsDouble(
                new UncorrelatedPercolation(network.network().degrees()), point.activeDegree()));
  }
}
