package endemic.engine.percolation;

import static org.assertj.core.api.Assertions.assertThat;

import endemic.graph.Degrees;
import endemic.graph.Graph;
import endemic.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

class DegreeOrderedPercolationTest {

  @Test
  void everyStepEqualsACountFromScratch() {
    RandomStream random = RandomStream.of(1, "ordered");
    for (int i = 0; i < 300; i++) {
      Graph graph = PlainGraphs.any(random);
      int[][] distance = PlainGraphs.distances(graph);
      int[] order =
          DegreeOrderedPercolation.randomOrder(graph.degrees(), RandomStream.of(i, "order"));
      DegreeOrderedPercolation pass =
          new DegreeOrderedPercolation(graph, RandomStream.of(i, "order"));
      BitSet occupied = new BitSet();
      IntArrayList beforeGiant = new IntArrayList();
      boolean formed = false;
      for (int n = 1; n <= graph.nodes(); n++) {
        assertThat(graph.degree(order[n - 1])).isEqualTo(graph.degree(n - 1));
        occupied.set(order[n - 1]);
        int[] labels = PlainMerging.partition(graph, distance, occupied, (m, d) -> false, random);
        int[] sizes =
            occupied.stream()
                .filter(v -> labels[v] == v)
                .map(v -> PlainMerging.size(labels, v))
                .sorted()
                .toArray();
        int largest = sizes[sizes.length - 1];
        double squares = Arrays.stream(sizes).limit(sizes.length - 1L).map(s -> s * s).sum();
        pass.occupyUpTo(n);
        assertThat(pass.largest()).isEqualTo(largest);
        assertThat(pass.heterogeneity()).isEqualTo(Arrays.stream(sizes).distinct().count());
        assertThat(pass.meanFiniteSize()).isEqualTo(squares / Math.max(1, n - largest));
        if (!formed) {
          beforeGiant.add(pass.heterogeneity());
        }
        formed |= largest >= Math.max(n / 2.0, Math.sqrt(graph.nodes()));
      }
      assertThat(pass.peakPosition())
          .isEqualTo(1 + beforeGiant.indexOf(beforeGiant.intStream().max().orElseThrow()));
    }
  }

  /** False alarms: 1 in 1,000 seeds. */
  @Test
  void allOrdersOfEqualDegreesAreEquallyLikely() {
    Degrees degrees = Degrees.ofRuns(new int[] {5, 2}, new int[] {2, 3});
    RandomStream random = RandomStream.of(1, "orders");
    Map<String, Long> counts = new TreeMap<>();
    for (int i = 0; i < 24_000; i++) {
      counts.merge(
          Arrays.toString(DegreeOrderedPercolation.randomOrder(degrees, random)), 1L, Long::sum);
    }
    assertThat(counts).hasSize(12);
    double[] expected = DoubleStream.generate(() -> 2000).limit(12).toArray();
    long[] observed = counts.values().stream().mapToLong(Long::longValue).toArray();
    assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(1e-3);
  }
}
