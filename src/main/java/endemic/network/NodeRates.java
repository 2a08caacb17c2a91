package endemic.network;

import static endemic.input.problem.BadFileException.show;

import endemic.graph.Graph;
import endemic.graph.NodeFactors;
import endemic.input.NodeFile;
import endemic.input.NodeFile.Entry;
import endemic.input.NodeFile.NodeRows;
import endemic.input.cells.CellValues;
import endemic.input.cells.DecimalMarks;
import endemic.input.problem.Doubt;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** {@code model.node-rates}: a table of factors on the rates of some nodes. The others have 1. */
final class NodeRates {
  static final String KEY = "model.node-rates";
  static final int BYTES_PER_NODE = 3 * Float.BYTES;

  private static final String RECOVERY = "recovery";
  private static final String SUSCEPTIBILITY = "susceptibility";
  private static final String INFECTIVITY = "infectivity";
  private static final List<String> FACTORS = List.of(RECOVERY, SUSCEPTIBILITY, INFECTIVITY);
  private static final String COLUMNS = "node and any of " + String.join(", ", FACTORS);

  private final NodeFile file;
  private final NodeRows table;

  NodeRates(NodeFile file) {
    this.file = file;
    table =
        file.table(names -> names.stream().anyMatch(FACTORS::contains))
            .or(() -> file.table(names -> names.size() > 1))
            .orElseThrow(() -> file.error(1, "has no header; start it with the names " + COLUMNS));
    checkHeader(table.header());
    if (table.rows().isEmpty()) {
      throw file.error(0, "has no row below its header; check that it was written to its end");
    }
    table.rows().forEach(this::checkWidth);
    checkDecimalMarks();
  }

  /** A first column without a name holds the numbers of the rows, as pandas and R write them. */
  private void checkHeader(Entry header) {
    List<String> names = header.cells();
    for (int column = names.get(0).isEmpty() ? 1 : 0; column < names.size(); column++) {
      String name = names.get(column);
      if (!name.equals(NodeFile.NODE) && !FACTORS.contains(name)) {
        throw file.error(
            header.line(), "has the unknown column " + show(name) + "; the columns are " + COLUMNS);
      }
      if (names.indexOf(name) < column) {
        throw file.error(header.line(), "has the column " + name + " twice; remove one");
      }
    }
  }

  private void checkWidth(Entry row) {
    int width = table.header().cells().size();
    if (row.cells().size() > width) {
      throw file.error(
          row.line(),
          "has %d cells under a header of %d; mend the row, with quotes around a label or number that holds the separator"
              .formatted(row.cells().size(), width));
    }
  }

  private void checkDecimalMarks() {
    DecimalMarks marks = new DecimalMarks();
    for (String name : FACTORS) {
      int column = table.header().cells().indexOf(name);
      if (column >= 0) {
        table.rows().stream()
            .filter(row -> CellValues.isNumber(row.cell(column)))
            .forEach(row -> marks.see(row.cell(column), row.line()));
      }
    }
    Optional<Doubt> doubt = marks.refusal();
    if (doubt.isPresent()) {
      throw file.error(doubt.get().line(), doubt.get().problem() + "; " + doubt.get().otherwise());
    }
  }

  NamedNodes nodes() {
    return NamedNodes.of(file, table);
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

  private float factor(String name, Entry row, int column) {
    String cell = row.cell(column);
    float factor = cell.isEmpty() ? 1 : (float) CellValues.weight(cell);
    if (factor >= Graph.MIN_WEIGHT && factor <= Graph.MAX_WEIGHT) {
      return factor;
    }
    boolean mayBeZero = !name.equals(RECOVERY);
    if (mayBeZero && factor == 0 && CellValues.isZero(cell)) {
      return 0;
    }
    throw file.error(
        row.line(),
        "%s must be %sa number from 1.2e-38 to 3.4e38, not %s; correct it, or leave the cell empty for 1"
            .formatted(name, mayBeZero ? "0 or " : "", show(cell)));
  }
}
