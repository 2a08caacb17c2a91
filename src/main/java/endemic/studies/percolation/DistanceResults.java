package endemic.studies.percolation;

import endemic.estimate.Estimate;
import endemic.estimate.Jackknife;
import endemic.graph.Degrees;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.study.toolkit.Curves;
import endemic.study.toolkit.Ensemble;
import endemic.theory.merging.TreeDistance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The table and the figure of d(k), over all nodes of a degree in the networks of a size. */
final class DistanceResults {
  private record Row(int degree, long samples, Estimate distance, double tree) {}

  private DistanceResults() {}

  static void addTo(
      ResultsBuilder results, List<Ensemble<MergingFindings>> sizes, ScalingTheory theory) {
    Curves.bySize(sizes, size -> rows(size).stream())
        .addTable(results, "distances")
        .column("degree", row -> row.point().degree)
        .column("samples", row -> row.point().samples)
        .estimate("distance", row -> row.point().distance)
        .column("expected_distance", row -> row.point().tree)
        .column("theory_distance", row -> theory.infiniteDistance(row.point().degree))
        .column("theory_distance_asymptotic", row -> theory.asymptoticDistance(row.point().degree));
    String caption =
        "The mean distance from a node of degree k to the nearest other node of at least that degree. Theory is from the appendices of %s."
            .formatted(ScalingTheory.PAPER);
    FigureBuilder figure =
        results.figure("distances", caption, Axis.log("degree k"), Axis.linear("distance d(k)"));
    double[] degrees = {};
    for (Ensemble<MergingFindings> size : sizes) {
      List<Row> rows = rows(size);
      degrees = rows.stream().mapToDouble(Row::degree).toArray();
      figure
          .add(Series.points(size.label(), rows, Row::degree, Row::distance).in(size.group()))
          .add(Series.line("theory, same degrees", rows, Row::degree, Row::tree).in(size.group()));
    }
    figure
        .add(
            Series.line("theory, infinite network", degrees, k -> theory.infiniteDistance((int) k)))
        .add(Series.line("theory at large k", degrees, k -> theory.asymptoticDistance((int) k)));
  }

  private static List<Row> rows(Ensemble<MergingFindings> size) {
    Map<Integer, Double> stubsOfDegree = new TreeMap<>();
    Map<Integer, List<double[]>> peerSums = new HashMap<>();
    for (MergingFindings member : size.members()) {
      Degrees degrees = member.network().degrees();
      for (int run = 0; run < degrees.runs(); run++) {
        int k = degrees.degree(run);
        stubsOfDegree.merge(k, (double) k * degrees.count(run), Double::sum);
        if (member.peerSums(run)[0] > 0) {
          peerSums.computeIfAbsent(k, unused -> new ArrayList<>()).add(member.peerSums(run));
        }
      }
    }
    double stubs = stubsOfDegree.values().stream().mapToDouble(count -> count).sum();
    double branching =
        stubsOfDegree.entrySet().stream().mapToDouble(k -> k.getKey() * k.getValue()).sum() / stubs
            - 1;
    double peerStubs = stubs;
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<Integer, Double> degree : stubsOfDegree.entrySet()) {
      List<double[]> sums = peerSums.get(degree.getKey());
      if (sums != null) {
        Estimate distance = Jackknife.of(sums, sum -> sum[1] / sum[0]);
        double tree = TreeDistance.of(degree.getKey(), peerStubs / stubs, branching);
        rows.add(new Row(degree.getKey(), (long) Jackknife.sum(sums)[0], distance, tree));
      }
      peerStubs -= degree.getValue();
    }
    return rows;
  }
}
