package endemic.report;

import endemic.estimate.Estimate;
import endemic.graph.Degrees;
import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Group;
import endemic.results.Figure.Series;
import endemic.study.NetworkProfile;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One network, as a row of the page's table.
 *
 * @param point of a sweep, or empty
 */
record NetworkRow(
    String point,
    String nodes,
    int realization,
    String edges,
    String meanDegree,
    String meanSquareDegree,
    String maxDegree,
    String components,
    String largestComponent,
    String fingerprint) {
  static final String FIGURE = "degree-distribution";

  private static final int MOST_DISTRIBUTIONS = 7;

  static NetworkRow of(NetworkProfile network) {
    Degrees degrees = network.degrees();
    return new NetworkRow(
        network.id().point(),
        Formats.count(network.nodes()),
        network.realization(),
        Formats.count(network.edges()),
        Formats.significant(degrees.mean(), 5),
        Formats.significant(degrees.meanSquare(), 5),
        Formats.count(degrees.max()),
        Formats.count(network.components()),
        Formats.count(network.largestComponent()),
        Long.toHexString(network.fingerprint()));
  }

  /** The degree distributions of the first few distinct first realizations that are not regular. */
  static Optional<Figure> degreeFigure(List<NetworkProfile> networks) {
    Set<Long> seen = new HashSet<>();
    List<Series> series = new ArrayList<>();
    for (NetworkProfile network : networks) {
      if (network.realization() == 1
          && network.degrees().runs() > 1
          && series.size() < MOST_DISTRIBUTIONS
          && seen.add(network.fingerprint())) {
        series.add(tail(network).in(Group.ordered(series.size())));
      }
    }
    String caption = "The fraction of nodes with degree k or more, in the first realization.";
    return series.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Figure(
                FIGURE,
                caption,
                Axis.log("degree k"),
                Axis.log("fraction with degree ≥ k"),
                series));
  }

  private static Series tail(NetworkProfile network) {
    Degrees degrees = network.degrees();
    String point = network.id().point();
    return Series.points(
        (point.isEmpty() ? "" : point + ", ") + network.name(),
        IntStream.range(0, degrees.runs()).mapToObj(degrees::degree).toList(),
        k -> k,
        k -> new Estimate((double) degrees.nodesWithAtLeast(k) / degrees.nodes(), Double.NaN));
  }
}
