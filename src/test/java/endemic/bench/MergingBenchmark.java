package endemic.bench;

import endemic.engine.percolation.Activation;
import endemic.engine.percolation.DegreeOrderedPercolation;
import endemic.engine.percolation.InteractionRange;
import endemic.engine.percolation.MergingCounts;
import endemic.engine.percolation.PeerDistances;
import endemic.graph.Components;
import endemic.graph.Graph;
import endemic.network.NetworkPlan;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The cost of cumulative merging for 30 values of kₐ, in breadth-first searches of the same graph.
 * Arguments: settings of the network as KEY=VALUE, over N = 10^7, γ = 3.5 and minimum degree 3.
 */
public final class MergingBenchmark {
  private static final int VALUES = 30;
  private static final String NETWORK =
      "network { nodes = 1e7, gamma = 3.5, min-degree = 3, max-degree = natural }";

  private MergingBenchmark() {}

  public static void main(String[] args) {
    NetworkPlan plan = Networks.of(Settings.parse(NETWORK).override(List.of(args))).get(0);
    Graph graph = plan.build();
    int hub = Components.of(graph).hubOfLargest();
    double search =
        IntStream.range(0, 3)
            .mapToDouble(unused -> seconds(() -> search(graph, hub)))
            .min()
            .orElseThrow();
    System.out.printf(
        Locale.ROOT, "%s: one search takes %.3f s%n", plan.spec().description(), search);
    System.out.println("     k_a     active  largest_cmp  searches: r = m/k_a  r = (m/k_a)^4");
    double low = Math.max(1, graph.degrees().min());
    double[][] cost = new double[2][VALUES];
    for (int i = 0; i < VALUES; i++) {
      double ka = low * Math.pow(graph.degrees().max() / low, (double) i / VALUES);
      MergingCounts[] census = new MergingCounts[2];
      for (int rule = 0; rule < 2; rule++) {
        int at = rule;
        InteractionRange reach = InteractionRange.power(ka, rule == 0 ? 1 : 4);
        cost[rule][i] =
            seconds(
                    () ->
                        census[at] = MergingCounts.of(graph, Activation.byDegree(graph, ka), reach))
                / search;
      }
      System.out.printf(
          Locale.ROOT,
          "%8.1f %10d %12d %20.3f %14.3f%n",
          ka,
          census[0].active(),
          census[0].largestCmp(),
          cost[0][i],
          cost[1][i]);
    }
    summarise("r = m/k_a", cost[0]);
    summarise("r = (m/k_a)^4", cost[1]);
    PeerDistances peers = new PeerDistances(graph);
    System.out.printf(
        Locale.ROOT,
        "d(k) of all nodes: %.2f searches%n",
        seconds(() -> IntStream.range(0, graph.nodes()).forEach(peers::of)) / search);
    DegreeOrderedPercolation pass =
        new DegreeOrderedPercolation(graph, RandomStream.of(1, "benchmark"));
    System.out.printf(
        Locale.ROOT,
        "a degree-ordered pass: %.2f searches%n",
        seconds(() -> pass.occupyUpTo(graph.nodes())) / search);
  }

  private static void summarise(String rule, double[] cost) {
    var statistics = Arrays.stream(cost).summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "%s: mean %.2f searches, worst %.2f%n",
        rule,
        statistics.getAverage(),
        statistics.getMax());
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The yardstick: a plain search with an array of distances and an array as its queue. */
  private static void search(Graph graph, int start) {
    int[] offsets = graph.offsets();
    int[] neighbours = graph.neighbours();
    int[] depth = new int[graph.nodes()];
    int[] queue = new int[graph.nodes()];
    queue[0] = start;
    depth[start] = 1;
    for (int next = 0, queued = 1; next < queued; next++) {
      int v = queue[next];
      for (int slot = offsets[v]; slot < offsets[v + 1]; slot++) {
        if (depth[neighbours[slot]] == 0) {
          depth[neighbours[slot]] = depth[v] + 1;
          queue[queued++] = neighbours[slot];
        }
      }
    }
  }
}
