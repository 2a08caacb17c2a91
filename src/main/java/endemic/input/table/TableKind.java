package endemic.input.table;

import endemic.input.cells.CellValues;
import endemic.input.cells.Rows;
import endemic.input.cells.Separator;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.problem.Problem;
import endemic.input.table.RowSample.Line;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells edge lists, adjacency lists and SIF apart by their rows. */
public final class TableKind {
  private static final Set<String> INTERACTIONS =
      Set.of("pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts with", "--", "->");
  static final int FEW_INTERACTIONS = 20;

  private TableKind() {}

  /** The format of rows that have no header; {@code ending} is that of the file's name. */
  static NetworkFormat of(RowSample data, Preamble preamble, String ending) {
    if (preamble.isKonect() || preamble.origin() == Preamble.Origin.SNAP) {
      return NetworkFormat.EDGE_LIST;
    }

    if (data.column(1).any(Pattern.compile("\\{('.*)?}").asMatchPredicate())) {
      throw Problem.unsupported("a multiline adjacency list of networkx");
    }
    if (isSif(data, ending)) {
      return NetworkFormat.SIF;
    }
    if (preamble.origin() == Preamble.Origin.NETWORKX_ADJACENCY
        || data.separator() == Separator.COLON
        || (ending.startsWith("adj")
            && data.column(0).isDistinct()
            && !MatrixShape.isSuspect(data))) {
      return NetworkFormat.ADJACENCY_LIST;
    }
    checkNotCut(data);
    if (isAdjacencyList(data)) {
      return NetworkFormat.ADJACENCY_LIST;
    }
    if (MatrixShape.isSuspect(data)) {
      throw matrixOrEdges(data);
    }
    if (data.minWidth() < data.maxWidth() && data.minWidth() > 1 && extraCellsMayBeNodes(data)) {
      throw raggedRows(data);
    }
    return NetworkFormat.EDGE_LIST;
  }

  /** A short last row must not make an adjacency list of a table that was cut. */
  private static void checkNotCut(RowSample data) {
    Line last = data.row(data.size() - 1);
    int width = data.maxWidth();
    if (data.lacksLineEnd()
        && last.width() < width
        && data.rows().stream().filter(row -> row.width() < width).count() == 1
        && data.size() > 2) {
      throw Rows.cutShort(last.number());
    }
  }

  private static Problem matrixOrEdges(RowSample data) {
    Problem problem =
        new Problem("its rows of %d cells may be a matrix or a list of edges", data.maxWidth());
    if (data.values(0).isEmpty()) {
      problem.offer(Option.COLUMNS, List.of(2, 3), "if those hold the nodes");
    } else if (Math.abs(data.size() - data.maxWidth()) <= 1 || !data.complete()) {
      problem.offer(Option.FORMAT, NetworkFormat.ADJACENCY_MATRIX, "if it is a matrix");
    }
    if (!data.row(0).cell(0).isEmpty() && data.values(0).size() > 2 && data.values(1).size() > 2) {
      problem.offer(Option.FORMAT, NetworkFormat.EDGE_LIST, "if each row starts with two nodes");
    }
    return problem
        .at(data.row(0).number())
        .or("write one edge in each row, since a matrix must be square and hold numbers alone");
  }

  private static Problem raggedRows(RowSample data) {
    Line wide = Collections.max(data.rows(), Comparator.comparingInt(Line::width));
    Problem problem =
        new Problem("has %d cells where other rows have %d", wide.width(), data.minWidth());
    offerAdjacencyList(problem, data);
    if (!mayHaveSplitLabels(data)) {
      problem.offer(Option.FORMAT, NetworkFormat.EDGE_LIST, "if only the first two are nodes");
    }
    return problem
        .at(wide.number())
        .or("write one edge in each row; labels with spaces need quotes");
  }

  /** Offers that format if each node has one row and none is its own neighbour. */
  public static void offerAdjacencyList(Problem problem, RowSample data) {
    if (data.column(0).isDistinct()
        && data.columnsFrom(1).anyMatch(data.values(0)::contains)
        && data.columnsFrom(1).noneMatch(CellValues::isFraction)
        && data.rows().stream().noneMatch(row -> row.cells().lastIndexOf(row.cell(0)) > 0)) {
      problem.offer(
          Option.FORMAT, NetworkFormat.ADJACENCY_LIST, "if each row is a node and its neighbours");
    }
  }

  /** The second cell is a kind of interaction: never a node, and between two that are. */
  private static boolean isSif(RowSample data, String ending) {
    Set<String> kinds = data.values(1);
    Set<String> sources = data.values(0);
    Set<String> targets = data.columnsFrom(2).collect(Collectors.toSet());
    if (targets.isEmpty()
        || kinds.stream().anyMatch(k -> sources.contains(k) || targets.contains(k))) {
      return false;
    }
    if (INTERACTIONS.containsAll(kinds) || (ending.equals("sif") && !data.column(1).isNumeric())) {
      return true;
    }
    boolean numbered = data.column(0).isNumeric();
    return data.rows().stream().limit(data.size() - 1).noneMatch(row -> row.width() == 2)
        && !(numbered && (data.column(1).isNumeric() || kinds.size() > FEW_INTERACTIONS))
        && numbered == data.column(2).isNumeric()
        && !Collections.disjoint(sources, data.values(2));
  }

  /** Each node has one row, which names nodes alone. */
  private static boolean isAdjacencyList(RowSample data) {
    if (data.maxWidth() < 2 || !data.column(0).isDistinct()) {
      return false;
    }
    if (data.minWidth() == data.maxWidth()) {
      return data.minWidth() > 2 && isSymmetric(data);
    }
    boolean whole = data.columnsFrom(0).allMatch(CellValues::isWhole);
    boolean words = data.columnsFrom(0).noneMatch(CellValues::isNumber);
    boolean varied = data.rows().stream().map(Line::width).distinct().count() > 2;
    return data.columnsFrom(1).allMatch(data.values(0)::contains)
        || (whole && (varied || data.maxWidth() > 4))
        || (words && varied && (!data.complete() || data.separator().delimits()));
  }

  /** Whether each neighbour that has a row names the node in return, as in a regular graph. */
  private static boolean isSymmetric(RowSample data) {
    Map<String, Set<String>> neighbours = new HashMap<>();
    for (Line row : data.rows()) {
      neighbours.put(row.cell(0), new HashSet<>(row.cells().subList(1, row.width())));
    }
    long mutual = 0;
    for (Line row : data.rows()) {
      for (String neighbour : row.cells().subList(1, row.width())) {
        Set<String> back = neighbours.get(neighbour);
        if (back == null ? data.complete() : !back.contains(row.cell(0))) {
          return false;
        }
        mutual += back == null ? 0 : 1;
      }
    }
    return mutual > 0;
  }

  /** Whether cells that only some rows have may be nodes, or parts of labels with spaces. */
  private static boolean extraCellsMayBeNodes(RowSample data) {
    List<String> extra = data.columnsFrom(data.minWidth()).toList();
    Set<String> labels = data.values(0, 1);
    return mayHaveSplitLabels(data)
        || (data.minWidth() == 2
            && 2 * extra.stream().filter(labels::contains).count() > extra.size());
  }

  private static boolean mayHaveSplitLabels(RowSample data) {
    return !data.separator().delimits()
        && !(data.column(0).isNumeric() && data.column(1).isNumeric())
        && data.column(2).any(cell -> CellValues.isWord(cell) && !cell.startsWith("{"));
  }
}
