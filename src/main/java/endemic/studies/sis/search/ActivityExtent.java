package endemic.studies.sis.search;

import endemic.studies.sis.observe.NodeLabels;
import java.util.stream.DoubleStream;

/**
 * Where the infected nodes lie during the outbreaks at a peak.
 *
 * @param nodes how many nodes share the activity, in effect. A node's activity is divided by its
 *     degree first, so that all nodes count fully where the heterogeneous mean field holds.
 * @param revisits the chance that an infected node is infected in another outbreak too
 * @param centreShare the share of the infected that are neighbours of the centre
 * @param infectedDegree the mean degree of the infected
 * @param centre the label of the node that makes the most attempts to infect
 */
public record ActivityExtent(
    double nodes,
    double revisits,
    double centreShare,
    double infectedDegree,
    int centreDegree,
    String centre) {
  private static final int NUMBERS = 5;

  /** A group, or a hub's neighbours, that are a larger share of the nodes count as the network. */
  private static final double LOCAL_SHARE = 0.2;

  private static final double HUB_SHARE = 1.0 / 3;
  private static final double GROUP_REVISITS = 0.15;

  /** A hub has so many times the mean degree of the infected. */
  private static final double HUB_DEGREE = 4;

  /** What carries the activity. */
  public enum Kind {
    HUB,
    DENSE_GROUP,
    NETWORK_WIDE;

    public boolean isLocalized() {
      return this != NETWORK_WIDE;
    }
  }

  /**
   * Activity is localized if few nodes share it, and they surround one node, or are infected time
   * and again, or leave the rest of the network to a peak of its own.
   */
  Kind kind(int componentNodes, boolean laterPeak) {
    boolean aroundCentre =
        centreShare > HUB_SHARE && Math.max(nodes / 2, centreDegree) < LOCAL_SHARE * componentNodes;
    boolean confined =
        (revisits > GROUP_REVISITS || laterPeak) && nodes < LOCAL_SHARE * componentNodes;
    if (!aroundCentre && !confined) {
      return Kind.NETWORK_WIDE;
    }
    return centreDegree > HUB_DEGREE * infectedDegree ? Kind.HUB : Kind.DENSE_GROUP;
  }

  double[] toRecord() {
    return DoubleStream.concat(
            DoubleStream.of(nodes, revisits, centreShare, infectedDegree, centreDegree),
            centre.chars().asDoubleStream())
        .toArray();
  }

  static ActivityExtent fromRecord(double[] record) {
    return new ActivityExtent(
        record[0],
        record[1],
        record[2],
        record[3],
        (int) record[4],
        NodeLabels.spelled(record, NUMBERS));
  }
}
