package endemic.graph.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.graph.GraphAssertions;
import endemic.graph.SmallGraphs;
import endemic.network.Networks;
import endemic.random.RandomStream;
import endemic.settings.Settings;
import endemic.support.InputException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationModelTest {
  private final RandomStream random = RandomStream.of(1, "wiring");

  @Test
  void wiresTheDegreesOfAnyGraphExactly() {
    for (int trial = 0; trial < 1500; trial++) {
      double density = Math.pow(random.nextDouble(), 2);
      Graph model = SmallGraphs.random(1 + random.nextInt(30), density, random);
      Graph graph = ConfigurationModel.wire(model.degrees(), random);
      GraphAssertions.assertSimple(graph);
      assertThat(graph.offsets()).isEqualTo(model.offsets());
    }
  }

  @Test
  void wiresSequencesThatOnlyOneGraphHas() {
    for (Graph model : List.of(SmallGraphs.star(3000), SmallGraphs.complete(60))) {
      assertThat(ConfigurationModel.wire(model.degrees(), random).fingerprint())
          .isEqualTo(model.fingerprint());
    }
  }

  @Test
  void graphicalMeansThatSomeGraphOnFiveNodesHasTheDegrees() {
    Set<String> possible = new HashSet<>();
    for (int edges = 0; edges < 1 << 10; edges++) {
      int[] degree = new int[5];
      int bit = 0;
      for (int u = 0; u < 5; u++) {
        for (int v = 0; v < u; v++) {
          int present = (edges >> bit++) & 1;
          degree[u] += present;
          degree[v] += present;
        }
      }
      possible.add(Arrays.toString(histogram(degree)));
    }
    for (int code = 0; code < 6 * 6 * 6 * 6 * 6; code++) {
      int[] histogram =
          histogram(IntStream.iterate(code, c -> c / 6).limit(5).map(c -> c % 6).toArray());
      assertThat(ConfigurationModel.isGraphical(Degrees.ofHistogram(histogram)))
          .isEqualTo(possible.contains(Arrays.toString(histogram)));
    }
  }

  private static int[] histogram(int[] degrees) {
    int[] histogram = new int[6];
    Arrays.stream(degrees).forEach(k -> histogram[k]++);
    return histogram;
  }

  /** False-alarm rate 10^-4. */
  @Test
  void allFifteenPairingsOfSixStubsAreEquallyLikely() {
    Map<Long, Long> counts =
        Stream.generate(
                () -> ConfigurationModel.wire(Degrees.ofHistogram(new int[] {0, 6}), random))
            .limit(15_000)
            .collect(Collectors.groupingBy(Graph::fingerprint, Collectors.counting()));
    double[] even = DoubleStream.generate(() -> 1).limit(15).toArray();
    long[] seen = counts.values().stream().mapToLong(Long::longValue).toArray();
    assertThat(new ChiSquareTest().chiSquareTest(even, seen)).isGreaterThan(1e-4);
  }

  /** Five standard deviations for each of eight degrees: false-alarm rate 5·10^-6. */
  @Test
  void sampledDegreesFollowTheLawAndHubsAreWiredSimply() {
    int nodes = 100_000;
    Graph graph =
        build("network { nodes = 1e5, gamma = 2.2, min-degree = 2, max-degree = natural }");
    GraphAssertions.assertSimple(graph);
    double norm =
        IntStream.rangeClosed(2, (int) Math.pow(nodes, 1 / 1.2))
            .mapToDouble(k -> Math.pow(k, -2.2))
            .sum();
    for (int k = 2; k < 10; k++) {
      double expected = nodes * Math.pow(k, -2.2) / norm;
      double found = graph.degrees().nodesWithAtLeast(k) - graph.degrees().nodesWithAtLeast(k + 1);
      assertThat(found).isCloseTo(expected, within(5 * Math.sqrt(expected)));
    }
  }

  @ParameterizedTest
  @CsvSource({"2.3, 5e5, 432", "2.8, 1e6, 228"})
  void expectedCountsEndWhereWeiAndWangsSequencesDo(String gamma, String nodes, int largest) {
    Graph graph =
        build(
            "network { gamma = %s, nodes = %s, min-degree = 2, degrees = expected-counts }"
                .formatted(gamma, nodes));
    assertThat(graph.degrees().max()).isEqualTo(largest);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type = random-regular, nodes = 11, degree = 3",
        "type = random-regular, nodes = 6, degree = 6",
        "nodes = 9, min-degree = 4",
        "nodes = 50, max-degree = 50"
      })
  void impossibleDegreesAreRefusedBeforeAnyWork(String network) {
    assertThatThrownBy(() -> Networks.of(Settings.parse("network { " + network + " }")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("degree");
  }

  private static Graph build(String settings) {
    return Networks.of(Settings.parse(settings)).get(0).build();
  }
}
