package endemic.network;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.graph.NodeFactors;
import endemic.input.NodeTable;
import endemic.input.cells.CellValues;
import endemic.input.cells.DecimalMarks;
import endemic.input.problem.Problem;
import endemic.input.table.RowSample.Line;
import endemic.settings.Settings;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** {@code model.node-rates}: a table of factors on the rates of some nodes. The others have 1. */
final class NodeRates {
  static final String KEY = "model.node-rates";
  static final int BYTES_PER_NODE = 3 * Float.BYTES;

  private static final String RECOVERY = "recovery";
  private static final String SUSCEPTIBILITY = "susceptibility";
  private static final String INFECTIVITY = "infectivity";
  private static final List<String> FACTORS = List.of(RECOVERY, SUSCEPTIBILITY, INFECTIVITY);
  private static final String COLUMNS = "node and any of " + String.join(", ", FACTORS);

  private final NodeTable table;

  NodeRates(Settings settings) {
    table = NamedNodes.table(settings, KEY, FACTORS);
    if (table.header().number() == 0) {
      throw table.error(1, "has no header; start it with the names " + COLUMNS);
    }
    checkHeader(table.header());
    table.rows().forEach(this::checkWidth);
    checkDecimalMarks();
  }

  /** Remarks are passed over, but numbers under an unknown name may be a misspelt factor. */
  private void checkHeader(Line header) {
    List<String> names = header.cells();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      if (FACTORS.contains(name) && names.indexOf(name) < column) {
        throw table.error(header.number(), "has the column " + name + " twice; remove one");
      }
      boolean known =
          name.matches(NodeTable.INDEX) || FACTORS.contains(name) || column == table.labelColumn();
      if (!known
          && (Collections.disjoint(names, FACTORS)
              || table.column(column).any(CellValues::isNumber))) {
        throw table.error(
            header.number(),
            "has the unknown column " + show(name) + "; the columns are " + COLUMNS);
      }
    }
  }

  private void checkWidth(Line row) {
    int width = table.header().cells().size();
    if (row.cells().size() > width) {
      throw table.error(
          row.number(),
          "has %d cells under a header of %d; mend the row, with quotes around a label or number that holds the separator"
              .formatted(row.cells().size(), width));
    }
  }

  private void checkDecimalMarks() {
    DecimalMarks marks = new DecimalMarks();
    List<String> names = table.header().cells();
    try {
      for (Line row : table.rows()) {
        FACTORS.stream()
            .filter(names::contains)
            .map(name -> row.cell(names.indexOf(name)))
            .filter(CellValues::isNumber)
            .forEach(number -> marks.see(number, row.number()));
      }
      marks.check();
    } catch (Problem e) {
      throw e.in(table.file(), Problem.NO_LINE);
    }
  }

  NamedNodes nodes() {
    return NamedNodes.of(table);
  }

  /** Rows of nodes that {@code network.component} has cut off are passed over. */
  Graph putOn(Graph graph) {
    int[] nodes = nodes().find(graph);
    return graph.withFactors(
        new NodeFactors(
            factors(RECOVERY, nodes, graph),
            factors(SUSCEPTIBILITY, nodes, graph),
            factors(INFECTIVITY, nodes, graph)));
  }

  private float[] factors(String name, int[] nodes, Graph graph) {
    float[] factors = new float[graph.nodes()];
    Arrays.fill(factors, 1);
    int column = table.header().cells().indexOf(name);
    for (int i = 0; column >= 0 && i < nodes.length; i++) {
      float factor = factor(name, table.rows().get(i), column);
      if (nodes[i] != NamedNodes.ABSENT) {
        factors[nodes[i]] = factor;
      }
    }
    return factors;
  }

  private float factor(String name, Line row, int column) {
    String cell = row.cell(column);
    float factor =
        cell.isEmpty() || cell.matches("NA|<NA>|NaN|nan") ? 1 : (float) CellValues.weight(cell);
    if (factor >= Graph.MIN_WEIGHT && factor <= Graph.MAX_WEIGHT) {
      return factor;
    }
    boolean mayBeZero = !name.equals(RECOVERY);
    if (mayBeZero && factor == 0 && CellValues.isZero(cell)) {
      return 0;
    }
    throw table.error(
        row.number(),
        "%s must be %sa number from 1.2e-38 to 3.4e38, not %s; correct it, or leave the cell empty for 1"
            .formatted(name, mayBeZero ? "0 or " : "", show(cell)));
  }
}
