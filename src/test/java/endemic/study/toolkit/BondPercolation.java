package endemic.study.toolkit;

import endemic.estimate.Estimate;
import endemic.estimate.trials.TrialMeans;
import endemic.estimate.trials.TrialSums;
import endemic.graph.Graph;
import endemic.graph.UnionFind;
import endemic.random.RandomStream;
import endemic.results.Figure.Axis;
import endemic.results.Results;
import endemic.results.ResultsBuilder;
import endemic.study.Analysis;
import endemic.study.Job;
import endemic.study.MethodsText;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import endemic.study.Study;
import endemic.study.Task;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps each edge with probability p, and finds where the largest cluster fluctuates most. */
final class BondPercolation implements Study<Optional<BondPercolation.Found>> {
  private static final double[] P = IntStream.range(1, 50).mapToDouble(i -> i / 50.0).toArray();
  private static final TrialMeans.Quantity LARGEST = TrialMeans.column(0);
  private static final TrialMeans.Quantity CHI =
      (means, p) -> means.get(1, p) / means.get(0, p) - means.get(0, p);

  record Found(NetworkProfile network, TrialSums sums, Estimate peak) implements NetworkFindings {}

  /** What to simulate: the largest cluster and its square at each p. */
  @Override
  public Job start(Task task, Graph graph, NetworkProfile network, RandomStream random) {
    return new TrialJob(
        task,
        2 * P.length,
        sums -> {
          for (int p = 0; p < P.length; p++) {
            double largest = largestCluster(graph, P[p], random);
            sums[2 * p] += largest;
            sums[2 * p + 1] += largest * largest;
          }
          return P.length * graph.nodes();
        });
  }

  private static int largestCluster(Graph graph, double p, RandomStream random) {
    UnionFind clusters = new UnionFind(graph.nodes());
    for (int u = 0; u < graph.nodes(); u++) {
      for (int i = 0; i < graph.degree(u); i++) {
        if (u < graph.neighbour(u, i) && random.nextDouble() < p) {
          clusters.union(u, graph.neighbour(u, i));
        }
      }
    }
    return IntStream.range(0, graph.nodes()).map(clusters::size).max().orElseThrow();
  }

  /** What to estimate, and how to plan: the peak of χ, to 1%. */
  @Override
  public Analysis<Optional<Found>> analyse(NetworkProfile network) {
    TrialSeries series = new TrialSeries(network.id(), "bonds", P);
    return Analysis.of(
        records ->
            series
                .collect(TrialRounds.MOST_TRIALS, records)
                .map(sums -> new Found(network, sums, sums.peak(CHI).position())),
        (found, records) -> {
          double done = found.map(so -> so.sums.means().trials()).orElse(0.0);
          Estimate peak = found.map(Found::peak).orElse(Estimate.UNKNOWN);
          return TrialRounds.towards(TrialRounds.needed(done, peak, 0.01), done, series);
        });
  }

  /** What to write and plot. */
  @Override
  public Results results(List<Optional<Found>> findings) {
    List<Found> networks = findings.stream().flatMap(Optional::stream).toList();
    ResultsBuilder results = new ResultsBuilder();
    results.addAveraged(networks, found -> List.of(found.measured("p_c", found.peak, "")));
    Curves.byNetwork(networks, found -> Curves.indices(P.length))
        .addTable(results, "points")
        .column("p", row -> P[row.point()])
        .estimate("largest", row -> row.found().sums.at(row.point(), LARGEST));
    var sizes = Curves.bySize(Ensemble.bySize(networks), size -> Curves.indices(P.length));
    results
        .figure("chi", "Its peak marks p_c.", Axis.linear("p"), Axis.log("χ"))
        .add(
            sizes.series(
                row -> P[row.point()],
                row -> row.found().average(found -> found.sums.at(row.point(), CHI))));
    return results.build();
  }

  @Override
  public long taskBytes(long nodes, long edges) {
    return 4 * nodes;
  }

  @Override
  public String workUnit() {
    return "trials";
  }

  @Override
  public MethodsText methods() {
    return new MethodsText("Bond percolation", "p_c is the peak of χ.", List.of());
  }
}
