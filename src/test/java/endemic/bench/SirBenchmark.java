package endemic.bench;

import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.graph.generate.ConfigurationModel;
import endemic.random.RandomStream;
import endemic.sir.FinalState;
import endemic.sir.OnePassSir;
import endemic.sir.PlainCount;
import endemic.sir.SeedChooser;
import endemic.sir.SirProcess;
import endemic.sir.SpanningForest;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Compares one pass with the event-by-event simulation and its component count at each of 100
 * values of λ, and shows what a trial costs that dies at once. The argument is N, 512,000 if left
 * out.
 */
public final class SirBenchmark {
  private static final int DEGREE = 6;
  private static final int REPEATS = 2;
  private static final int PASSES = 5;
  private static final int SHORT_TRIALS = 200_000;

  private SirBenchmark() {}

  public static void main(String[] arguments) {
    int nodes = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 512_000;
    RandomStream random = RandomStream.of(1, "benchmark");
    Graph graph = regular(nodes, random);
    wholeGrid(graph, random);
    for (int size : new int[] {nodes / 64, nodes / 8, nodes}) {
      shortTrials(regular(size, random), random);
    }
  }

  private static Graph regular(int nodes, RandomStream random) {
    return ConfigurationModel.wire(Degrees.ofRuns(new int[] {DEGREE}, new int[] {nodes}), random);
  }

  private static void wholeGrid(Graph graph, RandomStream random) {
    double[] lambdas = IntStream.rangeClosed(1, 100).mapToDouble(i -> i / 100.0).toArray();
    SeedChooser seeds = SeedChooser.random(graph.nodes() / 100, graph.nodes());
    OnePassSir onePass = new OnePassSir(graph, new SpanningForest(graph), lambdas);
    secondsEach(PASSES, i -> onePass.trial(seeds, random).get(0));
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      double pass = secondsEach(PASSES, i -> onePass.trial(seeds, random).get(0));
      double events =
          lambdas.length
              * secondsEach(
                  lambdas.length,
                  i ->
                      PlainCount.afterEvents(
                          graph, new SirProcess(graph, lambdas[i], random), seeds));
      System.out.printf(
          Locale.ROOT,
          "N = %,d, λ = 0.01 to 1: one pass %.3f s, event by event %.2f s, ratio %.1f%n",
          graph.nodes(),
          pass,
          events,
          events / pass);
    }
  }

  private static void shortTrials(Graph graph, RandomStream random) {
    OnePassSir onePass = new OnePassSir(graph, new SpanningForest(graph), new double[] {0.01});
    SeedChooser seed = SeedChooser.random(1, graph.nodes());
    secondsEach(SHORT_TRIALS, i -> onePass.trial(seed, random).get(0));
    double seconds = secondsEach(SHORT_TRIALS, i -> onePass.trial(seed, random).get(0));
    System.out.printf(
        Locale.ROOT,
        "N = %,d, one seed, λ = 0.01: %.2f µs a trial%n",
        graph.nodes(),
        1e6 * seconds);
  }

  private static double secondsEach(int count, IntFunction<FinalState> trial) {
    long start = System.nanoTime();
    long removed = 0;
    for (int i = 0; i < count; i++) {
      removed += trial.apply(i).removed();
    }
    if (removed < count) {
      throw new IllegalStateException("a trial removed not even its seed");
    }
    return (System.nanoTime() - start) / 1e9 / count;
  }
}
