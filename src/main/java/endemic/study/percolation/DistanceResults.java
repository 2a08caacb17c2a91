package endemic.study.percolation;

import endemic.graph.Degrees;
import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.Table;
import endemic.stats.Estimate;
import endemic.stats.Jackknife;
import endemic.theory.merging.TreeDistance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The table and the figure of d(k), over all nodes of a degree in the networks of a size. */
final class DistanceResults {
  private record Row(int degree, long samples, Estimate distance, double tree) {}

  /** The nodes of one degree: their number, and for each network the sums of its peer distances. */
  private static final class Pool {
    long nodes;
    final List<double[]> sums = new ArrayList<>();
  }

  private final List<SizeEnsemble<MergingFindings>> sizes;
  private final List<List<Row>> rows;
  private final ScalingTheory theory;

  DistanceResults(List<SizeEnsemble<MergingFindings>> sizes, ScalingTheory theory) {
    this.sizes = sizes;
    this.rows = sizes.stream().map(size -> rows(pools(size))).toList();
    this.theory = theory;
  }

  private static Map<Integer, Pool> pools(SizeEnsemble<MergingFindings> size) {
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

  Table table() {
    Table.Builder table =
        Table.builder(
            "distances",
            "nodes",
            "degree",
            "samples",
            "distance",
            "distance_error",
            "expected_distance",
            "theory_distance",
            "theory_distance_asymptotic");
    for (int i = 0; i < sizes.size(); i++) {
      for (Row row : rows.get(i)) {
        table.row(
            sizes.get(i).nodes(),
            row.degree,
            row.samples,
            row.distance,
            row.tree,
            theory.infiniteDistance(row.degree),
            theory.asymptoticDistance(row.degree));
      }
    }
    return table.build();
  }

  Figure figure() {
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < sizes.size(); i++) {
      List<Row> ofSize = rows.get(i);
      String name = sizes.get(i).name();
      series.add(
          Series.points(
              name,
              ofSize.stream().mapToDouble(Row::degree).toArray(),
              ofSize.stream().map(Row::distance).toList()));
      addLine(series, "Eq. B6, " + name, ofSize, Row::tree);
    }
    List<Row> largest = rows.get(rows.size() - 1);
    addLine(
        series, "Eq. B6, infinite network", largest, row -> theory.infiniteDistance(row.degree));
    addLine(series, "theory at large k", largest, row -> theory.asymptoticDistance(row.degree));
    return new Figure(
        "distances",
        "The mean distance from a node of degree k to the nearest other node of at least that degree.",
        Axis.log("degree k"),
        Axis.linear("distance d(k)"),
        series);
  }

  private static void addLine(
      List<Series> series, String label, List<Row> rows, ToDoubleFunction<Row> value) {
    double[] y = rows.stream().mapToDouble(value).toArray();
    if (Arrays.stream(y).anyMatch(Double::isFinite)) {
      series.add(Series.line(label, rows.stream().mapToDouble(Row::degree).toArray(), y));
    }
  }
}
