package endemic.bench;

import endemic.graph.Graph;
import endemic.network.NetworkPlan;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.sampling.ArraySampler;

/** Times the configuration model on 10^7 nodes against one random shuffle of as many stubs. */
public final class GenerationBenchmark {
  private GenerationBenchmark() {}

  public static void main(String[] args) {
    NetworkPlan plan =
        Networks.of(Settings.parse("network.nodes = 1e7").override(List.of(args))).get(0);
    RandomStream random = RandomStream.of(1, "shuffle");
    for (int round = 0; round < 3; round++) {
      long start = System.nanoTime();
      Graph graph = plan.build();
      double generation = (System.nanoTime() - start) / 1e9;
      int[] stubs = graph.neighbours().clone();
      start = System.nanoTime();
      ArraySampler.shuffle(random, stubs);
      double shuffle = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          Locale.ROOT,
          "%d stubs: generation %.2f s, shuffle %.2f s, ratio %.1f%n",
          stubs.length,
          generation,
          shuffle,
          generation / shuffle);
    }
  }
}
