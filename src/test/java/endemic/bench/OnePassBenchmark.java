package endemic.bench;

import endemic.graph.Graph;
import endemic.network.Networks;
import endemic.settings.Settings;
import endemic.studies.sis.Runs;
import endemic.studies.sis.decay.SisDecay;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/**
 * What sharing one trajectory gains: a decay at forty rates, in turns with its highest rate alone.
 */
public final class OnePassBenchmark {
  private static final String DECAY =
      "theory.max-nodes = 0, sis { runs = 4, decay.last-time = 200 }, ";

  private OnePassBenchmark() {}

  public static void main(String[] args) {
    compare("network { nodes = 1e6, gamma = 2.8, degrees = expected-counts }, ", 0.06, 0.1);
    compare("network { type = lattice, side = 300 }, ", 0.36, 0.44);
  }

  private static void compare(String network, double low, double high) {
    Graph graph = Networks.of(Settings.parse(network)).get(0).build();
    for (int repeat = 0; repeat < 3; repeat++) {
      double alone = seconds(graph, network + "lambda = " + high);
      double forty =
          seconds(
              graph, network + "lambda { from = %s, to = %s, points = 40 }".formatted(low, high));
      System.out.printf(
          Locale.ROOT,
          "%s%.2f s alone, forty rates %.2f times that%n",
          network,
          alone,
          forty / alone);
    }
  }

  private static double seconds(Graph graph, String text) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Runs.on(graph, SisDecay::new, DECAY + text);
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
  }
}
