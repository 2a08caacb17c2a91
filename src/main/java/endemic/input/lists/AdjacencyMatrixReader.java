package endemic.input.lists;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.cells.Rows;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.options.Option;
import endemic.input.problem.Problem;
import endemic.input.table.MatrixShape;
import endemic.input.table.RowSample;
import endemic.input.table.TableLayout;
import endemic.support.Formats;
import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a dense square matrix, in which every entry but zero is an edge. */
public final class AdjacencyMatrixReader {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |row |column )?(totals?|sums?)");

  private final TableLayout layout;
  private final EdgeCollector network;
  private final MatrixShape shape;
  private final int nodes;
  private final Map<String, Integer> columnOf = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final BitSet hasRow = new BitSet();

  public AdjacencyMatrixReader(TableLayout layout, EdgeCollector network) {
    this.layout = layout;
    this.network = network;
    this.shape =
        MatrixShape.of(MatrixShape.inNumbers(layout.data()), network.options().get(Option.HEADER));
    this.nodes = shape.size(layout.data());
  }

  public Graph read(Reader in) throws IOException {
    refuseTotals(MatrixShape.inNumbers(layout.data()));
    Rows rows = layout.rows(in, network);
    if (shape.headed() && rows.next()) {
      for (String name : MatrixShape.names(layout.data().row(0), nodes)) {
        columnOf.put(name, names.size());
        names.put(names.size(), name);
      }
    }
    int count = 0;
    while (rows.next()) {
      readRow(rows.row(), count++);
    }
    if (count < nodes) {
      throw notSquare("the matrix ends after " + Formats.count(count, "row"));
    }
    return network.buildNumbered(nodes, Problem.NO_LINE, names);
  }

  /**
   * Refuses a row or column that is named as a total, and a last one that holds the sums of the
   * others.
   */
  private void refuseTotals(RowSample sample) {
    RowSample body = sample.from(shape.headed() ? 1 : 0);
    IntFunction<DoubleStream> row =
        i ->
            IntStream.range(0, nodes)
                .mapToDouble(j -> number(body.row(i).cell(shape.firstColumn() + j)));
    IntFunction<DoubleStream> column =
        j -> body.rows().stream().mapToDouble(line -> number(line.cell(shape.firstColumn() + j)));
    if (Stream.concat(sample.row(0).cells().stream(), sample.values(0).stream())
            .filter(cell -> !cell.equals(sample.row(0).cell(0)))
            .anyMatch(TOTAL.asMatchPredicate())
        || (body.complete() && (endInSums(body.size(), row) || endInSums(nodes, column)))) {
      throw Problem.ofFile(
          "has totals in a row or a column of its matrix, which are no node; remove them");
    }
  }

  private static double number(String cell) {
    return cell.isEmpty() ? 0 : CellValues.weight(cell);
  }

  /** Whether each line ends in the sum of its other entries, and several sums are not 0. */
  private static boolean endInSums(int count, IntFunction<DoubleStream> lines) {
    int filled = 0;
    for (int i = 0; i < count; i++) {
      double[] line = lines.apply(i).toArray();
      double last = line.length == 0 ? 0 : line[line.length - 1];
      if (!(Math.abs(DoubleStream.of(line).sum() - 2 * last) <= 1e-3 * last)) {
        return false;
      }
      filled += last > 0 ? 1 : 0;
    }
    return filled > 2;
  }

  /** The diagonal holds no edge, so any mark may stand there. */
  private void readRow(Row row, int index) {
    int entries = row.width() - shape.firstColumn();
    String name = CellValues.canonical(row.text(0));
    int node = shape.labelled() ? nodeOfRow(name, index) : index;
    if (index >= nodes || entries > nodes || row.fullWidth() - shape.firstColumn() < nodes) {
      throw notSquare("row " + (index + 1) + " of the matrix has " + entries + " entries");
    }

    if (hasRow.get(node)) {
      throw notSquare("the matrix has a second row for a node");
    }
    hasRow.set(node);
    for (int column = 0; column < entries; column++) {
      int cell = shape.firstColumn() + column;
      if (column != node || CellValues.isNumber(CellValues.truthAsNumber(row.text(cell)))) {
        network.addEntry(
            node, column, Direction.UNSTATED, CellValues.entry(row, cell, network.options()));
      }
    }
  }

  private int nodeOfRow(String name, int index) {
    Integer column = columnOf.get(name);
    if (column != null) {
      return column;
    }
    // R calls columns V1, V2, … or rows 1, 2, …, and puts points in names that are no identifiers.
    String other = names.put(index, name);
    if (other == null
        || other.matches("[VX]\\d+")
        || (name.equals(Integer.toString(index + 1)) && !CellValues.isNumber(other))
        || other.equals(name.replaceAll("[^\\p{L}\\d_]", "."))) {
      return index;
    }
    throw new Problem(
        "the row %s has no column of its name, as in a cross table or a bipartite network; give each"
            + " node a row and a column, or write one edge in each row",
        show(name));
  }

  private Problem notSquare(String fault) {
    return new Problem(
        "%s, but it must have %d rows of %d; give each node a row and a column, or copy the file again if it is cut short",
        fault, nodes, nodes);
  }
}
