package endemic.sir;

import endemic.graph.Graph;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;

/** The exact law of the final set of removed nodes, from the jump chain on all 3^N states. */
public final class ExactSir {
  private final Graph graph;
  private final double lambda;

  /** By the bit set of the nodes that were ever infected, then by that of the removed ones. */
  private final double[][] visits;

  private ExactSir(Graph graph, double lambda) {
    this.graph = graph;
    this.lambda = lambda;
    visits = new double[1 << graph.nodes()][1 << graph.nodes()];
  }

  /** The probability of each bit set of removed nodes, from so many uniformly chosen seeds. */
  public static double[] finalLaw(Graph graph, double lambda, int seeds) {
    ExactSir chain = new ExactSir(graph, lambda);
    int sets = 1 << graph.nodes();
    int[] starts = IntStream.range(0, sets).filter(set -> Integer.bitCount(set) == seeds).toArray();
    for (int start : starts) {
      chain.visits[start][0] = 1.0 / starts.length;
    }
    // Every event adds a bit to one of the two sets, so this order never goes back.
    for (int reached = 0; reached < sets; reached++) {
      for (int removed = 0; removed < reached; removed++) {
        if (chain.visits[reached][removed] > 0) {
          chain.leave(reached, removed);
        }
      }
    }
    return IntStream.range(0, sets).mapToDouble(set -> chain.visits[set][set]).toArray();
  }

  /** The mean of a function of the final state. */
  public static double mean(Graph graph, double[] law, ToDoubleFunction<FinalState> f) {
    return IntStream.range(0, law.length)
        .mapToDouble(set -> law[set] * f.applyAsDouble(PlainCount.of(graph, v -> has(set, v))))
        .sum();
  }

  /** The bit set of the nodes that pass a test. */
  static int bits(Graph graph, IntPredicate test) {
    return IntStream.range(0, graph.nodes()).filter(test).map(node -> 1 << node).sum();
  }

  /**
   * Of a χ² test of counts against a law, with the rare sets pooled; 0 if an impossible one occurs.
   */
  static double pValue(double[] law, long[] counts) {
    long total = Arrays.stream(counts).sum();
    double[] expected = new double[law.length + 1];
    long[] observed = new long[law.length + 1];
    for (int set = 0; set < law.length; set++) {
      if (law[set] == 0 && counts[set] > 0) {
        return 0;
      }
      int bin = law[set] * total < 10 ? law.length : set;
      expected[bin] += law[set];
      observed[bin] += counts[set];
    }
    int[] bins = IntStream.range(0, expected.length).filter(bin -> expected[bin] > 0).toArray();
    return new ChiSquareTest()
        .chiSquareTest(
            Arrays.stream(bins).mapToDouble(bin -> expected[bin]).toArray(),
            Arrays.stream(bins).mapToLong(bin -> observed[bin]).toArray());
  }

  private void leave(int reached, int removed) {
    int infected = reached & ~removed;
    double[] rates = new double[graph.nodes()];
    for (int v = 0; v < graph.nodes(); v++) {
      rates[v] = has(infected, v) ? 1 : 0;
      for (int i = 0; i < graph.degree(v) && !has(reached, v); i++) {
        rates[v] += has(infected, graph.neighbour(v, i)) ? lambda : 0;
      }
    }
    double share = visits[reached][removed] / Arrays.stream(rates).sum();
    for (int v = 0; v < graph.nodes(); v++) {
      if (rates[v] > 0) {
        visits[reached | (1 << v)][removed | (infected & (1 << v))] += share * rates[v];
      }
    }
  }

  private static boolean has(int set, int node) {
    return (set >> node & 1) == 1;
  }
}
