package endemic.engine.percolation;

import endemic.graph.Graph;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The node counts of Figs. 2 and 3 of Castellano and Pastor-Satorras 2020. Of several largest
 * clusters, the one with the first node is taken.
 *
 * @param nonIsolated active nodes with an active neighbour
 * @param isolatedLongRange active nodes without one, whose own range is at least 2
 * @param largestDop the largest cluster of adjacent active nodes
 * @param largestCmp the largest cluster of the limit partition
 */
public record MergingCounts(
    int active,
    int nonIsolated,
    int isolatedLongRange,
    int largestDop,
    int largestCmp,
    int nonIsolatedInCmp,
    int isolatedLongRangeInCmp) {

  public static MergingCounts of(Graph graph, BitSet active, InteractionRange reach) {
    if (active.isEmpty()) {
      return new MergingCounts(0, 0, 0, 0, 0, 0, 0);
    }
    CumulativeMerging merging = new CumulativeMerging(graph, active, reach);
    merging.step();
    int largestDop = merging.size(memberOfLargest(merging, active));
    long longRangeMass = reach.leastMass(2);
    BitSet nonIsolated = subset(active, v -> merging.size(v) > 1);
    BitSet longRange = subset(active, v -> !nonIsolated.get(v) && graph.degree(v) >= longRangeMass);

    merging.finish();
    int giant = merging.cluster(memberOfLargest(merging, active));
    return new MergingCounts(
        active.cardinality(),
        nonIsolated.cardinality(),
        longRange.cardinality(),
        largestDop,
        merging.size(giant),
        subset(nonIsolated, v -> merging.cluster(v) == giant).cardinality(),
        subset(longRange, v -> merging.cluster(v) == giant).cardinality());
  }

  private static int memberOfLargest(CumulativeMerging merging, BitSet active) {
    return active.stream()
        .reduce((a, b) -> merging.size(b) > merging.size(a) ? b : a)
        .orElseThrow();
  }

  private static BitSet subset(BitSet nodes, IntPredicate belongs) {
    BitSet subset = new BitSet(nodes.length());
    nodes.stream().filter(belongs).forEach(subset::set);
    return subset;
  }
}
