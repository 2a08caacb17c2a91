package endemic.bench;

import endemic.graph.Adjacency;
import endemic.graph.Graph;
import endemic.network.Networks;
import endemic.settings.Settings;
import endemic.theory.meanfield.MeanFieldThresholds;
import endemic.theory.meanfield.QuenchedMeanField;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * The cost of the QMF theories, in seconds and in products of the adjacency matrix with a vector.
 * The arguments are settings such as {@code network.nodes=1e6}.
 */
public final class TheoryBenchmark {
  private static final int PRODUCTS = 20;

  private TheoryBenchmark() {}

  public static void main(String[] args) {
    Graph graph = Networks.of(Settings.parse("").override(List.of(args))).get(0).build();
    secondsPerProduct(graph);
    double unit = secondsPerProduct(graph);
    report("QMF threshold", unit, () -> MeanFieldThresholds.qmf(graph));
    report("pair QMF threshold", unit, () -> MeanFieldThresholds.pairQmf(graph));
    QuenchedMeanField qmf = new QuenchedMeanField(graph);
    for (double ratio : new double[] {2, 1.01, 1.000001}) {
      report(
          "steady state at " + ratio + " times the threshold",
          unit,
          () -> qmf.steadyState(ratio * qmf.threshold()).map(state -> state.prevalence()));
    }
    for (double ratio : new double[] {2, 1}) {
      report(
          "evolution to t = 100 at " + ratio + " times the threshold",
          unit,
          () -> qmf.evolution(ratio * qmf.threshold(), 1, 100).map(rho -> rho[0]));
    }
  }

  private static double secondsPerProduct(Graph graph) {
    double[] x = new double[graph.nodes()];
    double[] y = new double[graph.nodes()];
    long start = System.nanoTime();
    for (int i = 0; i < PRODUCTS; i++) {
      new Adjacency(graph).multiply(x, 0, y);
    }
    return (System.nanoTime() - start) * 1e-9 / PRODUCTS;
  }

  private static void report(String name, double unit, Supplier<Object> work) {
    long start = System.nanoTime();
    Object result = work.get();
    double seconds = (System.nanoTime() - start) * 1e-9;
    System.out.printf(
        Locale.ROOT, "%s: %.1f s, %.0f products; %s%n", name, seconds, seconds / unit, result);
  }
}
