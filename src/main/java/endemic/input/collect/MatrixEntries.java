package endemic.input.collect;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.options.Option;
import endemic.input.problem.Limits;
import java.util.Map;

/** Makes edges of the entries of a matrix. One that is not square has two modes. */
public final class MatrixEntries {
  private final EdgeCollector network;
  private final Direction direction;
  private final long height;
  private final long nodes;
  private final boolean twoMode;

  /** {@code direction} is what the file says of an entry of a matrix of one mode. */
  public MatrixEntries(long height, long width, Direction direction, EdgeCollector network) {
    this.network = network;
    this.height = height;
    this.twoMode = height != width || network.options().is(Option.TWO_MODE);
    this.direction = twoMode ? Direction.BOTH_WAYS : direction;
    this.nodes = twoMode ? height + width : height;
    Limits.checkNodes(nodes, network.line());
  }

  public boolean isTwoMode() {
    return twoMode;
  }

  /** Rows and columns count from 0. */
  public void add(long row, long column, double value) {
    boolean loop = row == column && !twoMode;
    double entry =
        Double.isNaN(value) ? (loop ? 0 : CellValues.entry("NaN", network.options())) : value;
    if (!loop && network.line() == 0 && network.weights().refuses(entry)) {
      throw network.weights().unfit(entry + " at [" + row + ", " + column + "]", entry);
    }
    network.addEntry((int) row, (int) (twoMode ? height + column : column), direction, entry);
  }

  /** Builds with labels that count from {@code first}; {@code line} is that of the sizes. */
  public Graph build(int first, long line) {
    int count = Limits.declaredNodes(nodes, network.entries(), line);
    if (twoMode) {
      network.remarks().note("bipartite, with rows and columns as different nodes");
    }
    return network.build(
        count,
        twoMode ? LabelIndex.ofModes(height, first) : v -> Integer.toString(first + v),
        Map.of());
  }
}
