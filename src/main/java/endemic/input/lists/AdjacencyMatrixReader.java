package endemic.input.lists;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.cells.Rows;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.BadFileException;
import endemic.input.table.MatrixShape;
import endemic.input.table.TableLayout;
import endemic.support.Formats;
import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Reads a dense square matrix, in which every entry but zero is an edge. */
public final class AdjacencyMatrixReader {
  private final TableLayout layout;
  private final EdgeCollector network;
  private final MatrixShape shape;
  private final int nodes;
  private final Map<String, Integer> columnOf = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private final BitSet hasRow = new BitSet();

  public AdjacencyMatrixReader(TableLayout layout, ReadOptions options, EdgeCollector network) {
    this.layout = layout;
    this.network = network;
    this.shape = MatrixShape.of(MatrixShape.inNumbers(layout.data()), options.get(Option.HEADER));
    this.nodes = shape.size(layout.data());
  }

  public Graph read(Reader in) throws IOException {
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
    return network.build(nodes, v -> Integer.toString(v + 1), names);
  }

  /** The diagonal holds no edge, so any mark may stand there. */
  private void readRow(Row row, int index) {
    int entries = row.width() - shape.firstColumn();
    if (index >= nodes || entries > nodes || row.fullWidth() - shape.firstColumn() < nodes) {
      throw notSquare("row " + (index + 1) + " of the matrix has " + entries + " entries");
    }
    int node = shape.labelled() ? nodeOfRow(CellValues.canonical(row.text(0)), index) : index;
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
        || name.equals(Integer.toString(index + 1))
        || other.equals(name.replaceAll("[^\\p{L}\\d_]", "."))) {
      return index;
    }
    throw new BadFileException(
        ("the row %s has no column of its name, so this is not an adjacency matrix; give a bipartite"
                + " network as an edge list")
            .formatted(BadFileException.show(name)));
  }

  private BadFileException notSquare(String fault) {
    return new BadFileException(
        "%s, but it must have %d rows of %d; check that it is square and not cut short"
            .formatted(fault, nodes, nodes));
  }
}
