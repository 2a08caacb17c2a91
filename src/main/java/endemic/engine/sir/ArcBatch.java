package endemic.engine.sir;

import endemic.graph.Graph;

/**
 * Some arcs out of a run of nodes, selected by the level of their targets. On a large graph the
 * cost of a trial is memory latency; collecting arcs in a loop that does not branch on what it
 * reads lets those reads overlap.
 */
final class ArcBatch {
  /** The largest number of nodes in a batch. */
  static final int NODES = 64;

  private static final int ARCS = 512;

  private final int[] offsets;
  private final int[] neighbours;
  private final char[] level;
  private final int[] rowStart = new int[NODES];
  private final int[] rowEnd = new int[NODES];
  private final int[] sources;
  private final int[] targets;
  private int size;

  ArcBatch(Graph graph, char[] level) {
    offsets = graph.offsets();
    neighbours = graph.neighbours();
    this.level = level;
    sources = new int[ARCS + graph.degrees().max()];
    targets = new int[sources.length];
  }

  /**
   * Collects the arcs from the first few of {@code nodes[from]} up to {@code nodes[to]} whose
   * targets have a level from {@code low} to {@code high}.
   *
   * @return the number of nodes that it has taken
   */
  int collect(int[] nodes, int from, int to, int low, int high) {
    int offered = Math.min(NODES, to - from);
    for (int i = 0; i < offered; i++) {
      rowStart[i] = offsets[nodes[from + i]];
      rowEnd[i] = offsets[nodes[from + i] + 1];
    }
    int arcs = 0;
    int taken = 0;
    for (; taken < offered && arcs < ARCS; taken++) {
      for (int slot = rowStart[taken]; slot < rowEnd[taken]; slot++) {
        sources[arcs] = taken;
        targets[arcs++] = neighbours[slot];
      }
    }
    keep(arcs, low, high);
    return taken;
  }

  private void keep(int arcs, int low, int high) {
    int kept = 0;
    for (int arc = 0; arc < arcs; arc++) {
      int target = targets[arc];
      sources[kept] = sources[arc];
      targets[kept] = target;
      // The sign bit is set if the level is below or above the range.
      kept += 1 - (((level[target] - low) | (high - level[target])) >>> 31);
    }
    size = kept;
  }

  int size() {
    return size;
  }

  /** Which of the nodes taken an arc leaves, counted from 0. */
  int source(int arc) {
    return sources[arc];
  }

  int target(int arc) {
    return targets[arc];
  }
}
