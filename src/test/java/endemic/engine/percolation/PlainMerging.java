package endemic.engine.percolation;

import endemic.graph.Graph;
import endemic.random.RandomStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;

/** Cumulative merging straight from its definition, trying pairs of nodes in random order. */
final class PlainMerging {
  /** Whether r(mass) ≥ distance. */
  interface InRange {
    boolean test(long mass, long distance);
  }

  private PlainMerging() {}

  /** For each active node the first node of its cluster, and −1 for the others. */
  static int[] partition(
      Graph graph, int[][] distance, BitSet active, InRange inRange, RandomStream random) {
    int[] label = IntStream.range(0, graph.nodes()).map(v -> active.get(v) ? v : -1).toArray();
    long[] mass = IntStream.range(0, graph.nodes()).mapToLong(graph::degree).toArray();
    int[] nodes = active.stream().toArray();
    boolean merged = true;
    while (merged) {
      merged = false;
      ArraySampler.shuffle(random, nodes);
      for (int u : nodes) {
        for (int v : nodes) {
          int low = Math.min(label[u], label[v]);
          int high = Math.max(label[u], label[v]);
          int d = distance[u][v];
          if (low != high
              && d < PlainGraphs.UNREACHABLE
              && (d == 1 || inRange.test(Math.min(mass[low], mass[high]), d))) {
            mass[low] += mass[high];
            Arrays.setAll(label, w -> label[w] == high ? low : label[w]);
            merged = true;
          }
        }
      }
    }
    return label;
  }

  static int size(int[] partition, int label) {
    return (int) Arrays.stream(partition).filter(other -> other == label).count();
  }

  /** The label of the first of the largest clusters. */
  static int largest(int[] partition) {
    return Arrays.stream(partition)
        .filter(label -> label >= 0)
        .reduce((a, b) -> size(partition, b) > size(partition, a) ? b : a)
        .orElse(-2);
  }
}
