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
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The table and the figure of d(k), over all nodes of a degree in the networks of a size. */
final class DistanceResults {
  private record Row(int degree, long samples, Estimate distance, double tree) {}

  /** The nodes of one degree: their number, and for each network the sums of its peer distances. */
  private static final class Pool {
    long nodes;
    final List<double[]> sums = new ArrayList<>();
  }

  private DistanceResults() {}

  static void addTo(
      ResultsBuilder results, List<Ensemble<MergingFindings>> sizes, ScalingTheory theory) {
    Curves.bySize(sizes, size -> rows(pools(size)).stream())
        .addTable(results, "distances")
        .column("degree", row -> row.point().degree)
        .column("samples", row -> row.point().samples)
        .estimate("distance", row -> row.point().distance)
        .column("expected_distance", row -> row.point().tree)
        .column("theory_distance", row -> theory.infiniteDistance(row.point().degree))
        .column("theory_distance_asymptotic", row -> theory.asymptoticDistance(row.point().degree));
    FigureBuilder figure =
        results.figure(
            "distances",
            "The mean distance from a node of degree k to the nearest other node of at least that degree. Theory is from the appendices of "
                + ScalingTheory.PAPER
                + ".",
            Axis.log("degree k"),
            Axis.linear("distance d(k)"));
    List<Row> rows = List.of();
    for (Ensemble<MergingFindings> size : sizes) {
      rows = rows(pools(size));
      figure
          .add(Series.points(size.label(), rows, Row::degree, Row::distance).in(size.group()))
          .add(Series.line("theory, same degrees", rows, Row::degree, Row::tree).in(size.group()));
    }
    figure
        .add(
            Series.line(
                "theory, infinite network",
                rows,
                Row::degree,
                row -> theory.infiniteDistance(row.degree)))
        .add(
            Series.line(
                "theory at large k",
                rows,
                Row::degree,
                row -> theory.asymptoticDistance(row.degree)));
  }

  private static Map<Integer, Pool> pools(Ensemble<MergingFindings> size) {
    Map<Integer, Pool> pools = new TreeMap<>();
    for (MergingFindings member : size.members()) {
      Degrees degrees = member.network().degrees();
      for (int run = 0; run < degrees.runs(); run++) {
        Pool pool = pools.computeIfAbsent(degrees.degree(run), degree -> new Pool());
        pool.nodes += degrees.count(run);
        if (member.peerSums(run)[0] > 0) {
          pool.sums.add(member.peerSums(run));
        }
      }
    }
    return pools;
  }

  private static List<Row> rows(Map<Integer, Pool> pools) {
    double stubs = moment(pools, 1);
    double branching = moment(pools, 2) / stubs - 1;
    double peerStubs = stubs;
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<Integer, Pool> entry : pools.entrySet()) {
      int degree = entry.getKey();
      List<double[]> sums = entry.getValue().sums;
      if (!sums.isEmpty()) {
        rows.add(
            new Row(
                degree,
                (long) Jackknife.sum(sums)[0],
                Jackknife.of(sums, sum -> sum[1] / sum[0]),
                TreeDistance.of(degree, peerStubs / stubs, branching)));
      }
      peerStubs -= (double) degree * entry.getValue().nodes;
    }
    return rows;
  }

  private static double moment(Map<Integer, Pool> pools, int order) {
    return pools.entrySet().stream()
        .mapToDouble(entry -> StrictMath.pow(entry.getKey(), order) * entry.getValue().nodes)
        .sum();
  }
}
