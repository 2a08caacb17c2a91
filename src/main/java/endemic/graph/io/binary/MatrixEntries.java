package endemic.graph.io.binary;

import endemic.graph.Graph;
import endemic.graph.io.BadFileException;
import endemic.graph.io.EdgeCollector;
import endemic.graph.io.Limits;
import endemic.graph.io.table.CellValues;

/**
 * Makes edges of the entries of a matrix whose nodes count from 0. One that is not square has two
 * modes.
 */
final class MatrixEntries {
  private final EdgeCollector network;
  private final long height;
  private final long nodes;
  private final boolean twoMode;

  MatrixEntries(long height, long width, EdgeCollector network) {
    this.network = network;
    this.height = height;
    this.twoMode = height != width || network.options().twoMode().orElse(false);
    this.nodes = twoMode ? height + width : height;
    if (nodes > Graph.MAX_NODES) {
      Limits.declaredNodes(nodes, 0, BadFileException.NO_LINE);
    }
  }

  void add(long row, long column, double value) {
    if (row != column || twoMode || !Double.isNaN(value)) {
      network.addEntry(
          (int) row,
          (int) (twoMode ? height + column : column),
          Double.isNaN(value) ? CellValues.entry("NaN", network.options()) : value);
    }
  }

  Graph build() {
    int count = Limits.declaredNodes(nodes, network.entries(), BadFileException.NO_LINE);
    if (!twoMode) {
      return network.build(count, Integer::toString);
    }
    network.note("bipartite, with rows and columns as different nodes");
    return network.buildTwoMode((int) height, count, 0);
  }
}
