package endemic.engine.sis;

import endemic.graph.Graph;
import endemic.graph.NodeFactors;
import endemic.model.Model;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import endemic.study.ModelSettings;
import java.util.function.DoubleSupplier;

/** Models, weights and factors for tests and benchmarks. */
public final class RandomModels {
  private RandomModels() {}

  /** From keys of the {@code model} section. */
  public static Model model(String section) {
    return ModelSettings.read(Settings.parse("model { " + section + "\n}"));
  }

  /** Evenly spread in the logarithm, around 1. */
  static float overDecades(double decades, RandomStream random) {
    return (float) StrictMath.pow(10, decades * (random.nextDouble() - 0.5));
  }

  /** Each edge gets one weight, evenly spread over so many decades around 1. */
  public static Graph weighted(Graph graph, double decades, RandomStream random) {
    return weighted(graph, () -> overDecades(decades, random), false);
  }

  /** Each edge gets one weight, or on a directed graph each arc. */
  public static Graph weighted(Graph graph, DoubleSupplier weight, boolean directed) {
    float[] weights = new float[2 * graph.edges()];
    for (int u = 0; u < graph.nodes(); u++) {
      for (int i = 0; i < graph.degree(u); i++) {
        int v = graph.neighbour(u, i);
        weights[graph.offsets()[u] + i] =
            directed || u < v ? (float) weight.getAsDouble() : weights[graph.slot(v, u)];
      }
    }
    return graph.withWeights(weights, directed);
  }

  /** Factors on recovery over so many decades, and the others over one. */
  static Graph withFactors(Graph graph, double decades, RandomStream random) {
    float[][] factors = new float[3][graph.nodes()];
    for (int node = 0; node < graph.nodes(); node++) {
      for (int kind = 0; kind < 3; kind++) {
        factors[kind][node] = overDecades(kind == 0 ? decades : 1, random);
      }
    }
    return graph.withFactors(new NodeFactors(factors[0], factors[1], factors[2]));
  }

  /** A graph with any of weights, directions and factors. */
  static Graph dressed(Graph graph, RandomStream random) {
    Graph weighted =
        switch (random.nextInt(3)) {
          case 0 -> graph;
          case 1 -> weighted(graph, 1.5, random);
          default ->
              weighted(graph, () -> random.nextInt(5) == 0 ? 0 : overDecades(1, random), true);
        };
    return random.nextBoolean() ? weighted : withFactors(weighted, 1 + random.nextInt(2), random);
  }

  /** Any combination of a unit of time, a kind of contact, stages and a gamma period. */
  static Model anyModel(RandomStream random) {
    double unit = overDecades(8, random);
    return model(
        "recovery-rate = "
            + unit
            + (random.nextBoolean() ? ", contact = per-node" : "")
            + (random.nextInt(5) < 2 ? ", latency-rate = " + unit * overDecades(1, random) : "")
            + (random.nextInt(5) < 2 ? ", waning-rate = " + unit * overDecades(1, random) : "")
            + (random.nextInt(4) == 0 ? ", infectious-period { type = gamma, shape = 2 }" : ""));
  }
}
