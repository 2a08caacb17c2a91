package endemic.studies.percolation;

import endemic.engine.percolation.DegreeOrderedPercolation;
import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialMoments;
import endemic.graph.Graph;
import endemic.random.RandomStream;
import endemic.results.Threshold;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import endemic.theory.griffiths.UncorrelatedPercolation;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Degree-ordered percolation on one network, averaged over the orders of equal degrees.
 *
 * @param fractions the values of p at which the curves are known
 */
record DegreeCurves(NetworkProfile network, List<Double> fractions, TrialMoments moments)
    implements NetworkFindings {
  /** The curves, with their positions among a trial's values at each p. */
  enum Curve {
    LARGEST(0, "g", "largest-cluster", "fraction g in the largest cluster"),
    MEAN_FINITE_SIZE(1, "mean_finite_size", "mean-finite-size", "mean size of the other clusters"),
    HETEROGENEITY(2, "heterogeneity", "heterogeneity", "number H of distinct cluster sizes");

    final int position;
    final String column;
    final String figure;
    final String label;

    Curve(int position, String column, String figure, String label) {
      this.position = position;
      this.column = column;
      this.figure = figure;
      this.label = label;
    }
  }

  /** The number of occupied nodes that stands for a fraction. */
  static int occupied(double fraction, int nodes) {
    return (int) Math.round(fraction * nodes);
  }

  /** The values of one trial: the curves at each p, and then two about the peak. */
  static double[] trial(Graph graph, List<Double> fractions, RandomStream random) {
    DegreeOrderedPercolation pass = new DegreeOrderedPercolation(graph, random);
    DoubleArrayList values = new DoubleArrayList();
    for (double p : fractions) {
      pass.occupyUpTo(occupied(p, graph.nodes()));
      values.add(pass.largest());
      values.add(pass.meanFiniteSize());
      values.add(pass.heterogeneity());
    }
    pass.occupyUpTo(graph.nodes());
    values.add(pass.peakPosition());
    values.add(pass.higherAfterPeak() ? 1 : 0);
    return values.toDoubleArray();
  }

  Estimate at(Curve curve, double fraction) {
    Estimate value =
        moments.estimate(
            firstValue(Collections.binarySearch(fractions, fraction)) + curve.position);
    return curve == Curve.LARGEST ? value.times(1.0 / network.nodes()) : value;
  }

  /** p_c: the mean position of the heterogeneity's peak. */
  Estimate threshold() {
    return moments.estimate(firstValue(fractions.size())).times(1.0 / network.nodes());
  }

  /** The measured and the predicted p_c. */
  List<Threshold> thresholds() {
    boolean higherAfterPeak = moments.mean(firstValue(fractions.size()) + 1) > 0.5;
    return List.of(
        measured(
            "p_c",
            threshold(),
            higherAfterPeak
                ? "the heterogeneity is higher still after the giant cluster has formed"
                : ""),
        predicted(
            "molloy_reed",
            new UncorrelatedPercolation(network.degrees()).threshold(),
            "p_c of an uncorrelated network with these degrees"));
  }

  private static int firstValue(int point) {
    return point * Curve.values().length;
  }
}
