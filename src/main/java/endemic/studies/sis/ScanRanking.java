package endemic.studies.sis;

import endemic.graph.Degrees;
import endemic.results.NodeRanking;
import endemic.results.ResultsBuilder;
import endemic.studies.sis.observe.NodeLabels;
import endemic.studies.sis.observe.Observable;
import endemic.studies.sis.points.MeasuredPoint;
import endemic.support.Formats;
import java.util.List;
import java.util.Optional;

/** The results of {@code rank-nodes}: the nodes by their activity at the threshold. */
final class ScanRanking {
  private static final NodeRanking RANKING =
      new NodeRanking(
          List.of("lambda"),
          List.of(new NodeRanking.Measure("activity", "share of the time infected")));

  private ScanRanking() {}

  static void addTo(ResultsBuilder results, List<ScanFindings> findings) {
    RANKING.addTo(results, findings.stream().flatMap(found -> nodes(found).stream()).toList());
    for (ScanFindings found : findings) {
      if (found.atThreshold().isDue()) {
        doubt(found).ifPresent(doubt -> results.warn(found.label() + ": " + doubt + "."));
      }
    }
  }

  private static Optional<String> doubt(ScanFindings found) {
    if (found.atThreshold().ranked().isEmpty()) {
      return Optional.of("no ranking without a threshold; use lambda = auto, or a single lambda")
          .filter(unused -> !found.threshold().isKnown());
    }
    MeasuredPoint point = found.atThreshold().ranked().get();
    List<String> doubts =
        point.samples().has(Observable.NODES) ? point.doubts() : List.of("too short a run");
    String text =
        "the chains behind the ranking are in doubt (%s); raise sis.threshold-sampling"
            .formatted(String.join("; ", doubts));
    return doubts.isEmpty() ? Optional.empty() : Optional.of(text);
  }

  private static Optional<NodeRanking.Nodes> nodes(ScanFindings found) {
    Optional<double[]> labels = found.predicted().record(NodeLabels.task(found.network().id()));
    return found
        .atThreshold()
        .ranked()
        .filter(point -> labels.isPresent() && point.samples().has(Observable.NODES))
        .map(point -> nodes(found, point, new NodeLabels(labels.orElseThrow())));
  }

  private static NodeRanking.Nodes nodes(
      ScanFindings found, MeasuredPoint point, NodeLabels labels) {
    Degrees degrees = found.network().degrees();
    return new NodeRanking.Nodes(
        found.network().realization(),
        List.of(point.lambda()),
        "at λ = " + Formats.significant(point.lambda(), 4) + ", " + found.label(),
        labels.first(degrees.nodes()),
        degrees::ofNode,
        List.of(point.samples().averages(Observable.NODES, degrees)::of));
  }
}
