package endemic.engine.percolation;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.engine.percolation.PlainMerging.InRange;
import endemic.graph.Graph;
import endemic.random.RandomStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CumulativeMergingTest {
  private static final int GRAPHS = 8000;

  /** A range as the product has it, and the same in whole-number arithmetic. */
  private record Rule(InteractionRange reach, InRange plain) {}

  /** A rule for kₐ = tenths/10. */
  private static Rule anyRule(int tenths, RandomStream random) {
    double ka = tenths / 10.0;
    int limit = 1 + random.nextInt(7);
    return switch (random.nextInt(7)) {
      case 0 -> new Rule(InteractionRange.constant(limit), (m, d) -> d <= limit);
      case 1 ->
          new Rule(
              InteractionRange.power(ka, 1).upTo(limit),
              (m, d) -> d <= limit && 10 * m >= d * tenths);
      case 2 -> new Rule(InteractionRange.power(ka, 0.5), (m, d) -> 10 * m >= d * d * tenths);
      case 3 ->
          new Rule(InteractionRange.power(ka, 2), (m, d) -> 100 * m * m >= d * tenths * tenths);
      default -> new Rule(InteractionRange.power(ka, 1), (m, d) -> 10 * m >= d * tenths);
    };
  }

  private static int[] partition(Graph graph, BitSet active, InteractionRange reach) {
    CumulativeMerging merging = new CumulativeMerging(graph, active, reach);
    merging.finish();
    Map<Integer, Integer> first = new HashMap<>();
    return IntStream.range(0, graph.nodes())
        .map(v -> active.get(v) ? first.computeIfAbsent(merging.cluster(v), root -> v) : -1)
        .toArray();
  }

  @Test
  void equalsTheDefinitionInAnyOrderOfMerges() {
    RandomStream random = RandomStream.of(1, "merging");
    int beyondThreeSteps = 0;
    for (int i = 0; i < GRAPHS; i++) {
      Graph graph = PlainGraphs.any(random);
      int[][] distance = PlainGraphs.distances(graph);
      int tenths = random.nextBoolean() ? 10 * (1 + random.nextInt(4)) : 2 + random.nextInt(40);
      BitSet active =
          random.nextBoolean()
              ? Activation.byDegree(graph, Math.max(tenths / 10.0, 2 + random.nextInt(3)))
              : Activation.atRandom(graph, 0.6 * random.nextDouble(), random);
      Rule rule = anyRule(tenths, random);
      int[] found = partition(graph, active, rule.reach);
      for (int order = 0; order < 2; order++) {
        assertThat(found)
            .as("graph %d", i)
            .isEqualTo(PlainMerging.partition(graph, distance, active, rule.plain, random));
      }
      int[] adjacent = PlainMerging.partition(graph, distance, active, (m, d) -> false, random);
      assertThat(MergingCounts.of(graph, active, rule.reach))
          .as("graph %d", i)
          .isEqualTo(plainCensus(graph, active, rule.plain, adjacent, found));
      beyondThreeSteps +=
          Arrays.equals(found, partition(graph, active, rule.reach.upTo(3))) ? 0 : 1;
    }
    assertThat(beyondThreeSteps).as("cases that need long merges").isGreaterThan(300);
  }

  private static MergingCounts plainCensus(
      Graph graph, BitSet active, InRange inRange, int[] dop, int[] cmp) {
    IntPredicate linked = v -> active.stream().anyMatch(w -> graph.hasEdge(v, w));
    IntPredicate longRange = linked.negate().and(v -> inRange.test(graph.degree(v), 2));
    int giant = PlainMerging.largest(cmp);
    return new MergingCounts(
        active.cardinality(),
        (int) active.stream().filter(linked).count(),
        (int) active.stream().filter(longRange).count(),
        PlainMerging.size(dop, PlainMerging.largest(dop)),
        PlainMerging.size(cmp, giant),
        (int) active.stream().filter(linked).filter(v -> cmp[v] == giant).count(),
        (int) active.stream().filter(longRange).filter(v -> cmp[v] == giant).count());
  }

  @Test
  void rangeOneIsDegreeOrderedPercolation() {
    RandomStream random = RandomStream.of(1, "range one");
    for (int i = 0; i < 1000; i++) {
      Graph graph = PlainGraphs.any(random);
      DegreeOrderedPercolation ordered = new DegreeOrderedPercolation(graph, random);
      for (int ka = graph.degrees().max() + 1; ka > 0; ka--) {
        MergingCounts census =
            MergingCounts.of(graph, Activation.byDegree(graph, ka), InteractionRange.constant(1));
        ordered.occupyUpTo(census.active());
        assertThat(census.largestCmp()).isEqualTo(census.largestDop()).isEqualTo(ordered.largest());
      }
    }
  }

  @Test
  void wholeRangesSurviveRounding() {
    for (int distance = 2; distance < 1000; distance++) {
      long d = distance;
      assertThat(InteractionRange.power(7, 1.0 / 3).leastMass(distance)).isEqualTo(7 * d * d * d);
      assertThat(InteractionRange.power(1.1, 1).leastMass(10 * distance)).isEqualTo(11 * d);
      assertThat(InteractionRange.power(3, 3).leastMass(distance * distance * distance))
          .isEqualTo(3 * d);
    }
    assertThat(InteractionRange.power(3, 1e-9).leastMass(2)).isEqualTo(InteractionRange.NEVER);
  }

  @Test
  void peerDistancesAreTheLeastOfAllDistances() {
    RandomStream random = RandomStream.of(1, "peers");
    for (int i = 0; i < 1000; i++) {
      Graph graph = PlainGraphs.any(random);
      int[][] distance = PlainGraphs.distances(graph);
      PeerDistances peers = new PeerDistances(graph);
      for (int node = 0; node < graph.nodes(); node++) {
        int v = node;
        int least =
            IntStream.range(0, graph.nodes())
                .filter(w -> w != v && graph.degree(w) >= graph.degree(v))
                .map(w -> distance[v][w])
                .filter(d -> d < PlainGraphs.UNREACHABLE)
                .min()
                .orElse(PeerDistances.NO_PEER);
        assertThat(peers.of(v)).isEqualTo(least);
      }
    }
  }
}
