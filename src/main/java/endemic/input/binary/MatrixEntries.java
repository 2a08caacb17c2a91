package endemic.input.binary;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.WeightReader;
import endemic.input.options.Option;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Limits;
import java.util.function.IntFunction;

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
    this.twoMode = height != width || network.options().is(Option.TWO_MODE);
    this.nodes = twoMode ? height + width : height;
    if (nodes > Graph.MAX_NODES) {
      Limits.declaredNodes(nodes, 0, BadFileException.NO_LINE);
    }
  }

  void add(long row, long column, double value) {
    boolean loop = row == column && !twoMode;
    if (loop && Double.isNaN(value)) {
      return;
    }
    double entry = Double.isNaN(value) ? CellValues.entry("NaN", network.options()) : value;
    if (!loop && network.weightReader().refuses(entry)) {
      throw WeightReader.unfit(Double.toString(entry), entry, " at [" + row + ", " + column + "]");
    }
    network.addEntry(
        (int) row,
        (int) (twoMode ? height + column : column),
        twoMode ? Direction.BOTH_WAYS : Direction.UNSTATED,
        entry);
  }

  /** {@code labels} are for a matrix of one mode. */
  Graph build(IntFunction<String> labels) {
    int count = Limits.declaredNodes(nodes, network.entries(), BadFileException.NO_LINE);
    if (!twoMode) {
      return network.build(count, labels);
    }
    network.note("bipartite, with rows and columns as different nodes");
    return network.buildTwoMode((int) height, count, 0);
  }
}
