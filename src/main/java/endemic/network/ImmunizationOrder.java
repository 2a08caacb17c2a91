package endemic.network;

import endemic.graph.Eigenpair;
import endemic.graph.Graph;
import endemic.graph.InnermostCore;
import endemic.graph.PerronRoot;
import endemic.graph.Spectrum;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import endemic.support.InputException;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * The strategies that put all nodes in one order, by scores on the whole network and with ties in
 * random order. Any fraction is a start of that order, so a larger one holds a smaller one.
 */
enum ImmunizationOrder {
  RANDOM("at random"),
  DEGREE("by degree"),
  ACQUAINTANCE("by acquaintance"),
  EIGENVECTOR("by eigenvector"),
  CORE("by core");

  /** Entries of an eigenvector are told apart to about 10^-9 of the largest, above its error. */
  private static final int EIGENVECTOR_LEVELS = 1 << 30;

  private final String phrase;

  ImmunizationOrder(String phrase) {
    this.phrase = phrase;
  }

  /** The values of a key {@code strategy}: those of the orders, and {@code listed}. */
  static Stream<String> strategies() {
    return Stream.concat(Stream.of(values()).map(Settings::word), Stream.of("listed"));
  }

  String phrase() {
    return phrase;
  }

  /** The nodes that come first. Wherever chance decides, the spared ones come last. */
  int[] first(int count, Graph graph, IntPredicate spared, RandomStream random) {
    return first(count, graph, spared, scores(graph), random);
  }

  /** Draws orders of all nodes. */
  Function<RandomStream, int[]> on(Graph graph) {
    Function<RandomStream, IntUnaryOperator> scores = scores(graph);
    return random ->
        this == RANDOM
            ? shuffled(graph, random)
            : first(graph.nodes(), graph, node -> false, scores, random);
  }

  private static int[] shuffled(Graph graph, RandomStream random) {
    return ArraySampler.shuffle(random, IntStream.range(0, graph.nodes()).toArray());
  }

  private int[] first(
      int count,
      Graph graph,
      IntPredicate spared,
      Function<RandomStream, IntUnaryOperator> scoring,
      RandomStream random) {
    int[] drawn = shuffled(graph, random);
    int[] shuffled =
        IntStream.concat(
                Arrays.stream(drawn).filter(spared.negate()), Arrays.stream(drawn).filter(spared))
            .toArray();
    IntUnaryOperator scores = scoring.apply(random);
    IntUnaryOperator score = v -> this == ACQUAINTANCE && spared.test(v) ? 0 : scores.applyAsInt(v);
    long[] keys = new long[shuffled.length];
    Arrays.setAll(keys, i -> ((long) -score.applyAsInt(shuffled[i]) << Integer.SIZE) | i);
    Arrays.sort(keys);
    return Arrays.stream(keys, 0, count).mapToInt(key -> shuffled[(int) key]).toArray();
  }

  private Function<RandomStream, IntUnaryOperator> scores(Graph graph) {
    IntUnaryOperator fixed =
        switch (this) {
          case RANDOM, ACQUAINTANCE -> v -> 0;
          case DEGREE -> graph::degree;
          case EIGENVECTOR -> byEigenvector(graph);
          case CORE -> {
            int[] indices = InnermostCore.indices(graph);
            yield v -> indices[v];
          }
        };
    return random -> this == ACQUAINTANCE ? byAcquaintance(graph, random) : fixed;
  }

  /**
   * Random nodes each name a random neighbour (Cohen, Havlin and ben-Avraham 2003). If each does so
   * at the rate 1, a node is first named after an exponential time of the rate Σ 1/k over its
   * neighbours, independently of the others. The score is the inverse of that time, as the bits of
   * a float, which have its order.
   */
  private static IntUnaryOperator byAcquaintance(Graph graph, RandomStream random) {
    int[] scores = new int[graph.nodes()];
    for (int v = 0; v < graph.nodes() && graph.degree(v) > 0; v++) {
      double rate = 0;
      for (int i = 0; i < graph.degree(v); i++) {
        rate += 1.0 / graph.degree(graph.neighbour(v, i));
      }
      scores[v] = Float.floatToIntBits((float) (rate / random.nextExponential()));
    }
    return v -> scores[v];
  }

  private static IntUnaryOperator byEigenvector(Graph graph) {
    double[] vector =
        graph.hasWeights() ? vectorOfWeights(graph) : Spectrum.of(graph, 1).leadingVector();
    double largest = Arrays.stream(vector).max().orElseThrow();
    return v -> (int) Math.round(EIGENVECTOR_LEVELS * (vector[v] / largest));
  }

  private static double[] vectorOfWeights(Graph graph) {
    PerronRoot root =
        PerronRoot.of(graph, v -> 1, Eigenpair.FULL_ACCURACY)
            .orElseThrow(
                () -> noRanking("the leading eigenvector of the network did not converge"));
    if (root.value() == 0 && graph.edges() > 0) {
      throw noRanking("the network has no directed cycle, and so no leading eigenvector");
    }
    return root.vector();
  }

  private static InputException noRanking(String cause) {
    return new InputException(cause + "; choose another immunization.strategy");
  }
}
