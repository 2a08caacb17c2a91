package endemic.input.lists;

import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.collect.LabelIndex;
import endemic.input.options.EdgeColumns;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Remedy;
import endemic.input.table.ColumnChoices;
import endemic.input.table.TableLayout;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Finds the two nodes in a row of an edge list. */
record EdgeEnds(TableLayout layout, EdgeColumns columns, LabelIndex labels, ReadOptions options) {
  /** The node at an edge's first end, side 0, or at its second. */
  int node(Row row, int side) {
    if (columns.perNode() > 1) {
      return nodeOfParts(row, side);
    }
    int column = side == 0 ? columns.source() : columns.target();
    if (row.isEmpty(column)) {
      return nobody(column);
    }
    return layout.preamble().isBipartite()
        ? labels.node(2 * CellValues.count(row, column, "a node's number") + side)
        : labels.end(row, column, side);
  }

  /** The parts are joined by slashes, and those within a part are escaped. */
  private int nodeOfParts(Row row, int side) {
    StringJoiner label = new StringJoiner("/");
    for (int column : columns.of(side)) {
      String part = CellValues.label(row.text(column));
      if (part.isEmpty()) {
        return nobody(column);
      }
      if (options.get(Option.MISSING).orElse(List.of()).contains(part)) {
        return LabelIndex.NOBODY;
      }
      label.add(part.replace("\\", "\\\\").replace("/", "\\/"));
    }
    return labels.end(label.toString(), side);
  }

  private int nobody(int emptyColumn) {
    if (options.is(Option.SKIP_INCOMPLETE_ROWS)) {
      return LabelIndex.NOBODY;
    }
    throw new BadFileException(
        BadFileException.THIS_LINE,
        "has no node in column " + (emptyColumn + 1),
        layout.data().column(emptyColumn).findAny().isEmpty()
            ? ColumnChoices.pairs(layout.data(), layout.names(), Optional.of(columns))
            : List.of(Remedy.skipIncompleteRows()),
        "mend the row");
  }
}
