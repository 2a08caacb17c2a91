package endemic.studies.percolation;

import endemic.engine.percolation.MergingCounts;
import endemic.engine.percolation.PeerDistances;
import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialMoments;
import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.studies.percolation.MergingSettings.Point;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.Ensemble;
import endemic.theory.griffiths.UncorrelatedPercolation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Cumulative merging on one network.
 *
 * @param moments the counts at each point, in the order of the points
 * @param peers for each run of equal degree, the nodes that have a peer and the sum of their
 *     distances
 */
record MergingFindings(NetworkProfile network, Map<Point, TrialMoments> moments, TrialMoments peers)
    implements NetworkFindings {

  /** The node counts, with their positions among a trial's values. */
  enum Count {
    ACTIVE(0, "active"),
    NON_ISOLATED(1, "non-isolated"),
    LARGEST_DOP(2, "largest DOP cluster"),
    LARGEST_CMP(3, "largest CMP cluster"),
    ISOLATED_LONG_RANGE(4, "isolated, r ≥ 2"),
    NON_ISOLATED_IN_CMP(5, "non-isolated, in the largest CMP cluster"),
    ISOLATED_LONG_RANGE_IN_CMP(6, "isolated, r ≥ 2, in the largest CMP cluster");

    final int position;
    final String label;

    Count(int position, String label) {
      this.position = position;
      this.label = label;
    }

    String column() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static double[] values(MergingCounts counts) {
    return new double[] {
      counts.active(),
      counts.nonIsolated(),
      counts.largestDop(),
      counts.largestCmp(),
      counts.isolatedLongRange(),
      counts.nonIsolatedInCmp(),
      counts.isolatedLongRangeInCmp()
    };
  }

  static double[] peerValues(Graph graph) {
    Degrees degrees = graph.degrees();
    PeerDistances distances = new PeerDistances(graph);
    double[] values = new double[2 * degrees.runs()];
    for (int run = 0; run < degrees.runs(); run++) {
      for (int v = degrees.firstNode(run); v < degrees.firstNode(run + 1); v++) {
        int distance = distances.of(v);
        if (distance != PeerDistances.NO_PEER) {
          values[2 * run]++;
          values[2 * run + 1] += distance;
        }
      }
    }
    return values;
  }

  /** The points that all of these networks have; the automatic ones end at the largest degree. */
  static List<Point> commonPoints(Ensemble<MergingFindings> size) {
    return size.first().moments.keySet().stream()
        .filter(
            point -> size.members().stream().allMatch(member -> member.moments.containsKey(point)))
        .toList();
  }

  Estimate count(Count count, Point point) {
    return Objects.requireNonNull(moments.get(point)).estimate(count.position);
  }

  Estimate fraction(Count count, Point point) {
    return count(count, point).times(1.0 / network.nodes());
  }

  /** The number of nodes of a run that have a peer, and the sum of their distances. */
  double[] peerSums(int run) {
    return new double[] {peers.mean(2 * run), peers.mean(2 * run + 1)};
  }

  UncorrelatedPercolation uncorrelated() {
    return new UncorrelatedPercolation(network.degrees());
  }
}
