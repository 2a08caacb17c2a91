package endemic.engine.sir;

import endemic.graph.Graph;
import endemic.model.Model;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;

/** The exact law of the final set of removed nodes, from the jump chain on all 3^N states. */
public final class ExactSir {
  private final SirCase given;
  private final double[][] infection;

  /** By the bit set of the nodes that were ever infected, then by that of the removed ones. */
  private final double[][] visits;

  private ExactSir(SirCase given) {
    this.given = given;
    infection = given.infection();
    visits = new double[1 << given.nodes()][1 << given.nodes()];
  }

  /** The probability of each bit set of removed nodes, from so many uniformly chosen seeds. */
  public static double[] finalLaw(Graph graph, double lambda, int seeds) {
    return finalLaw(new SirCase(graph, Model.PLAIN, lambda), seeds);
  }

  /** The same for any model with an exponential period. */
  public static double[] finalLaw(SirCase given, int seeds) {
    IntStream sets = IntStream.range(0, 1 << given.nodes());
    return finalLawFrom(given, sets.filter(set -> Integer.bitCount(set) == seeds).toArray());
  }

  /** The chance that a node is removed. */
  public static double chance(double[] law, int node) {
    return IntStream.range(0, law.length).mapToDouble(set -> has(set, node) ? law[set] : 0).sum();
  }

  /** The mean number of removed nodes, from one given seed. */
  public static double outbreak(SirCase given, int seed) {
    double[] law = finalLawFrom(given, 1 << seed);
    return IntStream.range(0, given.nodes()).mapToDouble(node -> chance(law, node)).sum();
  }

  /** From any one of these bit sets of seeds. */
  public static double[] finalLawFrom(SirCase given, int... starts) {
    ExactSir chain = new ExactSir(given);
    int sets = 1 << given.nodes();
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
  public static int bits(Graph graph, IntPredicate test) {
    return IntStream.range(0, graph.nodes()).filter(test).map(node -> 1 << node).sum();
  }

  /**
   * Of a χ² test of counts against a law, with the rare sets pooled; 0 if an impossible one occurs.
   */
  public static double pValue(double[] law, long[] counts) {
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
    return bins.length == 1
        ? 1
        : new ChiSquareTest()
            .chiSquareTest(
                Arrays.stream(bins).mapToDouble(bin -> expected[bin]).toArray(),
                Arrays.stream(bins).mapToLong(bin -> observed[bin]).toArray());
  }

  private void leave(int reached, int removed) {
    int infected = reached & ~removed;
    double[] rates = new double[given.nodes()];
    for (int v = 0; v < given.nodes(); v++) {
      rates[v] = has(infected, v) ? given.recovery(v) : 0;
      for (int i = 0; i < given.nodes() && !has(reached, v); i++) {
        rates[v] += has(infected, i) ? infection[i][v] : 0;
      }
    }
    double share = visits[reached][removed] / Arrays.stream(rates).sum();
    for (int v = 0; v < given.nodes(); v++) {
      if (rates[v] > 0) {
        visits[reached | (1 << v)][removed | (infected & (1 << v))] += share * rates[v];
      }
    }
  }

  private static boolean has(int set, int node) {
    return (set >> node & 1) == 1;
  }
}
