package endemic.input.lists;

import endemic.graph.Graph;
import endemic.input.cells.Row;
import endemic.input.cells.Rows;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Problem;
import endemic.input.table.Preamble;
import endemic.input.table.RowSample;
import endemic.input.table.TableLayout;
import endemic.input.table.WeightedNeighbour;
import endemic.support.Formats;
import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import java.util.List;

/** Reads rows of a node and its neighbours. In SIF the kind of interaction stands between them. */
public final class AdjacencyListReader {
  private AdjacencyListReader() {}

  public static Graph read(Reader in, TableLayout layout, EdgeCollector network)
      throws IOException {
    boolean sif = layout.format() == NetworkFormat.SIF;
    int width = sif && hasAttributes(layout) ? 3 : Integer.MAX_VALUE;
    LabelIndex labels = network.labels();
    boolean weighted = !sif && WeightedNeighbour.fill(layout.data());
    if (width == 3 && network.weights().areAskedFor()) {
      throw Problem.ofFile("is read as SIF, which has no weights, but has further columns")
          .offer(Option.COLUMNS, List.of(1, 3), "to read it as an edge list")
          .offer(Option.WEIGHT, ReadOptions.NO_WEIGHT, "to count the rows of each pair");
    }
    BitSet hasRow = new BitSet();
    Rows rows = layout.rows(in, network);
    while (rows.next()) {
      Row row = rows.row();
      if (row.isEmpty(0) || (sif && row.width() == 2)) {
        throw new Problem(
            "lacks a node at its %s; mend the row, or copy the file again if it is cut short",
            row.isEmpty(0) ? "start" : "end");
      }
      int node =
          weighted ? labels.end(WeightedNeighbour.node(row.text(0)), 0) : labels.end(row, 0, 0);
      if (node != LabelIndex.NOBODY) {
        hasRow.set(node);
      }
      for (int cell = sif ? 2 : 1; cell < Math.min(width, row.width()); cell++) {
        if (row.isEmpty(cell)) {
          continue;
        }
        if (weighted) {
          WeightedNeighbour neighbour = WeightedNeighbour.of(row.text(cell));
          network.addEdge(
              node,
              labels.end(neighbour.label(), 1),
              Direction.UNSTATED,
              network.weights().of(neighbour.weight()));
        } else {
          network.addEdge(node, labels.end(row, cell, 1), Direction.UNSTATED, Double.NaN);
        }
      }
    }
    if (sif) {
      network
          .remarks()
          .note("ignored the kinds of interaction%s", width == 3 ? " and further columns" : "");
    } else {
      checkRows(labels.count() - hasRow.cardinality(), layout, network);
      checkDegreeColumn(layout.data());
    }
    return network.build();
  }

  private static void checkDegreeColumn(RowSample data) {
    if (data.size() > 3
        && data.rows().stream()
            .allMatch(row -> row.cell(1).equals(Integer.toString(row.width() - 2)))) {
      throw Problem.ofFile(
          "has the number of each node's neighbours in column 2; remove that column");
    }
  }

  /** Cells after the first target are not targets if a header names them or they are fractions. */
  private static boolean hasAttributes(TableLayout layout) {
    RowSample data = layout.data();
    boolean numbers = data.column(3).isNumeric() && !data.column(2).isNumeric();
    return layout.names().size() > 3 || numbers || data.column(3).hasFractions();
  }

  /** networkx writes a row for every node; other programs leave out those with nothing to add. */
  private static void checkRows(int nodesWithoutRow, TableLayout layout, EdgeCollector network) {
    if (nodesWithoutRow == 0) {
      return;
    }
    String count = Formats.count(nodesWithoutRow, "node");
    if (layout.preamble().origin() == Preamble.Origin.NETWORKX_ADJACENCY) {
      throw new Problem(
          "has no row for %s, though networkx writes one for each, so it is cut short or has labels"
              + " with spaces; write it again, or delete its comments to read it as it is",
          count);
    }
    network.remarks().note("found no row for %s", count);
  }
}
