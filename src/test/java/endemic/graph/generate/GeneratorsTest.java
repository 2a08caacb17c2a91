package endemic.graph.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import endemic.graph.Graph;
import endemic.graph.GraphAssertions;
import endemic.network.NetworkPlan;
import endemic.network.Networks;
import endemic.settings.Settings;
import endemic.support.InputException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each statistical check has a false-alarm rate of at most 10^-4. */
class GeneratorsTest {
  private static final double FALSE_ALARM = 1e-4;

  @ParameterizedTest
  @CsvSource({"3, 3, 5", "1, 5, 4", "2, 2, 6", "1, 2, 7", "4, 2, 3"})
  void flowersDoubleTheirDegreesAndStretchTheirDistances(int u, int v, int generation) {
    Graph graph =
        exact("type = flower, u = %d, v = %d, generation = %d".formatted(u, v, generation));
    int w = u + v;
    for (int age = 1; age <= generation; age++) {
      int run = generation - age;
      assertThat(graph.degrees().degree(run)).isEqualTo(1 << age);
      assertThat(graph.degrees().count(run))
          .isEqualTo(run == 0 ? w : (w - 2) * (int) Math.pow(w, run));
    }
    assertThat(distances(graph, "0")[node(graph, "1")])
        .isEqualTo((int) Math.pow(Math.min(u, v), generation));
  }

  @Test
  void flowerOfLeeShimAndNohHasTheirSize() {
    NetworkPlan plan = plans("type = flower, generation = 8").get(0);
    assertThat(plan.spec().nodes()).isEqualTo(1_343_694);
    assertThat(plan.spec().edges()).isEqualTo(1_679_616);
  }

  @Test
  void starHasOneNodeOfEachChainAtEachDistance() {
    Graph graph = exact("type = star, leaves = 7, chain-length = 4");
    assertThat(histogram(Arrays.stream(distances(graph, "0")), 4)).containsExactly(1, 7, 7, 7, 7);
    assertThat(histogram(degrees(graph), 7)).containsExactly(0, 7, 21, 0, 0, 0, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 6})
  void linkedStarsLieAtTheirDistance(int distance) {
    Graph graph = exact("type = linked-stars, leaves = 5, distance = " + distance);
    assertThat(distances(graph, graph.label(0))[1]).isEqualTo(distance);
    assertThat(histogram(degrees(graph), 5)).containsExactly(0, 8, distance - 1, 0, 0, 2);
  }

  @ParameterizedTest
  @CsvSource({"1, 9", "2, 3", "2, 8", "3, 5", "4, 4"})
  void latticeDistancesAreManhattanOnATorus(int dimension, int side) {
    Graph graph = exact("type = lattice, dimension = " + dimension + ", side = " + side);
    int[] distances = distances(graph, "0");
    for (int site = 0; site < graph.nodes(); site++) {
      int manhattan =
          IntStream.iterate(site, x -> x / side)
              .limit(dimension)
              .map(x -> Math.min(x % side, side - x % side))
              .sum();
      assertThat(distances[site]).isEqualTo(manhattan);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type = complete",
        "type = erdos-renyi, degree = 8",
        "type = barabasi-albert, edges-per-node = 8",
        "type = watts-strogatz, degree = 8, rewiring = 1"
      })
  void densestNetworksAreComplete(String network) {
    assertThat(exact(network + ", nodes = 9").edges()).isEqualTo(36);
  }

  @Test
  void erdosRenyiJoinsEveryPairAlike() {
    long[] counts = new long[8];
    for (NetworkPlan plan :
        plans("type = erdos-renyi, nodes = 3, degree = 0.6, realizations = 8000")) {
      Graph graph = plan.build();
      counts[
          IntStream.range(0, 3)
              .filter(i -> graph.hasEdge(node(graph, "" + i), node(graph, "" + (i + 1) % 3)))
              .map(i -> 1 << i)
              .sum()]++;
    }
    double[] expected = new double[8];
    Arrays.setAll(expected, edges -> Math.pow(0.3 / 0.7, Integer.bitCount(edges)));
    assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(FALSE_ALARM);
    assertThat(exact("type = erdos-renyi, degree = 0").edges()).isZero();
    assertThat(exact("type = erdos-renyi, degree = 1e-30").edges()).isZero();
  }

  @Test
  void erdosRenyiDegreesAreBinomial() {
    Graph graph = build("type = erdos-renyi, nodes = 5e4, degree = 3.5");
    assertDegreeLaw(graph, 0, 12, new BinomialDistribution(49_999, 3.5 / 49_999)::probability);
  }

  @Test
  void barabasiAlbertDegreesFollowTheirCubicLaw() {
    Graph graph = exact("type = barabasi-albert, nodes = 5e4, edges-per-node = 3");
    assertThat(graph.degrees().min()).isEqualTo(3);
    assertDegreeLaw(graph, 3, 40, k -> 24.0 / (k * (k + 1) * (k + 2)));
  }

  @Test
  void stretchedExponentialFollowsItsLawUpToItsNaturalCutoff() {
    String network = "type = stretched-exponential, nodes = 5e4, max-degree = natural";
    int cutoff = (int) Math.pow(Math.log(5e4) + Math.sqrt(2), 2);
    assertThat(plans(network).get(0).spec().description()).contains("2 to " + cutoff);
    IntToDoubleFunction weight = k -> Math.exp(-Math.sqrt(k)) / Math.sqrt(k);
    double total = IntStream.rangeClosed(2, cutoff).mapToDouble(weight).sum();
    assertDegreeLaw(build(network), 2, 50, k -> weight.applyAsDouble(k) / total);
  }

  @Test
  void wattsStrogatzRewiresItsShareAndShrinksTheRing() {
    String ring = "type = watts-strogatz, nodes = 20000, degree = 4, rewiring = ";
    assertThat(Arrays.stream(distances(exact(ring + 0), "0")).max()).hasValue(5000);
    Graph graph = exact(ring + 0.1);
    assertThat(Arrays.stream(distances(graph, "0")).max().orElseThrow()).isLessThan(40);
    assertThat(graph.degrees().min()).isEqualTo(2);
    int[] byLabel = new int[20_000];
    IntStream.range(0, 20_000).forEach(v -> byLabel[Integer.parseInt(graph.label(v))] = v);
    long moved =
        IntStream.range(0, 40_000)
            .filter(e -> !graph.hasEdge(byLabel[e / 2], byLabel[(e / 2 + 1 + e % 2) % 20_000]))
            .count();
    assertThat((double) moved).isCloseTo(4000, within(4 * Math.sqrt(40_000 * 0.1 * 0.9)));
    exact("type = watts-strogatz, nodes = 10, degree = 8, rewiring = 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"erdos-renyi", "barabasi-albert", "watts-strogatz", "stretched-exponential"})
  void seedAndRealizationFixTheNetwork(String type) {
    List<NetworkPlan> plans = plans("nodes = 500, realizations = 2, type = " + type);
    assertThat(plans.get(0).build().fingerprint())
        .isEqualTo(plans.get(0).build().fingerprint())
        .isNotEqualTo(plans.get(1).build().fingerprint());
  }

  @ParameterizedTest
  @ValueSource(strings = {"flower, generation", "lattice, side", "star, leaves", "complete, nodes"})
  void listsMakeASeries(String typeAndKey) {
    assertThat(plans("type = " + typeAndKey + " = [5, 3, 4]"))
        .extracting(plan -> plan.id().size())
        .containsExactly(3, 4, 5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type = flower, generation = 12                          | generation gives 1,741,425,870
          type = flower, generation = 2e9                         | generation gives over 10^15
          type = flower, u = 1, v = 1                             | both 1
          type = lattice, dimension = 4, side = 65536             | side gives over 10^15
          type = lattice, side = 2                                | side must be
          type = lattice, dimension = 5                           | dimension must be
          type = complete, nodes = 1e5                            | 4,999,950,000 edges
          type = star, leaves = 65536, chain-length = 65536       | leaves gives 4,294,967,297
          type = linked-stars, leaves = 1e9                       | leaves gives
          type = erdos-renyi, nodes = [100, 6]                    | impossible on 6 nodes
          type = barabasi-albert, nodes = 1e9                     | nodes gives
          type = watts-strogatz, degree = 5                       | even number
          type = stretched-exponential, beta = 0                  | beta must be
          nodes = 1e9, gamma = 1.5, max-degree = natural          | max-degree gives
          """)
  void refusesWhatCannotBeBuilt(String network, String message) {
    assertThatThrownBy(() -> plans(network))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** Degrees from {@code tail} up share one class. */
  private static void assertDegreeLaw(Graph graph, int min, int tail, IntToDoubleFunction law) {
    double[] expected = IntStream.rangeClosed(min, tail).mapToDouble(law).toArray();
    expected[tail - min] += 1 - Arrays.stream(expected).sum();
    long[] counts = histogram(degrees(graph).map(k -> Math.min(k, tail) - min), tail - min);
    assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(FALSE_ALARM);
  }

  private static List<NetworkPlan> plans(String network) {
    return Networks.of(Settings.parse("network { " + network + " }"));
  }

  private static Graph build(String network) {
    Graph graph = plans(network).get(0).build();
    GraphAssertions.assertSimple(graph);
    return graph;
  }

  /** A graph with just the size that was promised, so that no loop or double edge was dropped. */
  private static Graph exact(String network) {
    Graph graph = build(network);
    assertThat((long) graph.nodes()).isEqualTo(plans(network).get(0).spec().nodes());
    assertThat((long) graph.edges()).isEqualTo(plans(network).get(0).spec().edges());
    return graph;
  }

  private static IntStream degrees(Graph graph) {
    return IntStream.range(0, graph.nodes()).map(graph::degree);
  }

  private static long[] histogram(IntStream values, int max) {
    long[] counts = new long[max + 1];
    values.forEach(value -> counts[value]++);
    return counts;
  }

  private static int node(Graph graph, String label) {
    return IntStream.range(0, graph.nodes())
        .filter(v -> graph.label(v).equals(label))
        .findFirst()
        .orElseThrow();
  }

  private static int[] distances(Graph graph, String from) {
    int[] distance = new int[graph.nodes()];
    Arrays.fill(distance, -1);
    Queue<Integer> queue = new ArrayDeque<>(List.of(node(graph, from)));
    distance[queue.element()] = 0;
    while (!queue.isEmpty()) {
      int v = queue.remove();
      for (int i = 0; i < graph.degree(v); i++) {
        int u = graph.neighbour(v, i);
        if (distance[u] < 0) {
          distance[u] = distance[v] + 1;
          queue.add(u);
        }
      }
    }
    return distance;
  }
}
