package endemic.input.formats;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.cells.Rows;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import endemic.support.Formats;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads Pajek's networks (.net), and projects (.paj) that hold one network. */
public final class PajekReader {
  private enum Section {
    START,
    VERTICES,
    PAIRS,
    LISTS,
    MATRIX,
    /** A partition, a vector or the like, whose own *Vertices line starts no network. */
    OTHER
  }

  private static final Set<String> OTHER_SECTIONS =
      Set.of("partition", "vector", "permutation", "cluster", "hierarchy");

  private static final Pattern STYLE =
      Pattern.compile("(?i)\\[.*|[wcpsal]|ap|l[prca]|lphi|fos|font|[hak][12]");

  private final Rows rows;
  private final EdgeCollector network;
  private final Map<Integer, String> names = new HashMap<>();
  private Section section = Section.START;
  private boolean directed;

  /** The number that the section gives its relation, as in "*Arcs :2", or empty. */
  private String relation = "";

  private boolean hasEdgeSection;
  private long verticesLine;
  private long nodes;

  /** In a two-mode network the nodes of the first mode, and else 0. */
  private long firstMode;

  private long matrixEntries;

  public PajekReader(Reader in, EdgeCollector network) {
    this.rows = Rows.spaced(in);
    this.network = network;
  }

  public Graph read() throws IOException {
    network.follow(rows::line);
    network.weights().defaultToOne();
    while (rows.next()) {
      Row row = rows.row();
      if (row.plainNumber(0) < 0 && row.text(0).startsWith("*")) {
        checkMatrixComplete();
        startSection(row);
      } else {
        readRow(row);
      }
    }
    checkMatrixComplete();
    if (!hasEdgeSection) {
      throw new Problem("has no *Edges or *Arcs, so it may be cut short; copy it again");
    }
    return network.buildNumbered(nodes, verticesLine, names);
  }

  private void startSection(Row row) {
    int next = row.text(0).equals("*") ? 2 : 1;
    String keyword = row.text(next - 1).replace("*", "").toLowerCase(Locale.ROOT);
    String heading = String.join(" ", row.texts());
    switch (keyword.replaceFirst(":.*", "")) {
      case "network" -> section = Section.START;
      case "description", "date" -> section = section == Section.OTHER ? section : Section.START;
      case "vertices" -> declareVertices(row, next);
      case "edges", "arcs" -> startEdges(Section.PAIRS, keyword, heading);
      case "edgeslist", "arcslist" -> startEdges(Section.LISTS, keyword, heading);
      case "matrix" -> startEdges(Section.MATRIX, keyword, heading);
      default -> {
        if (!OTHER_SECTIONS.contains(keyword)) {
          throw new Problem(
              "has the unknown section %s; edges stand under *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix",
              show(row.text(0)));
        }
        section = Section.OTHER;
      }
    }
  }

  private void declareVertices(Row row, int cell) {
    if (section == Section.OTHER) {
      return;
    }
    if (verticesLine > 0) {
      throw new Problem("starts a second network; save the one to read in its own file");
    }
    section = Section.VERTICES;
    verticesLine = rows.line();
    nodes = CellValues.count(row, cell, "the number of vertices");
    firstMode = Math.max(0, row.plainNumber(cell + 1));
    Limits.checkNodes(nodes, verticesLine);
    if (firstMode > nodes) {
      throw new Problem("gives the first mode more vertices than there are; correct it");
    }
  }

  private void startEdges(Section kind, String keyword, String heading) {
    if (verticesLine == 0) {
      throw new Problem("has edges before *Vertices; add \"*Vertices N\" above them");
    }
    section = kind;
    relation = heading.replaceFirst("^[^:\"]*+(?::\\s*+(\\d++))?.*", "$1");
    network
        .relations()
        .start(kind == Section.MATRIX && relation.isEmpty() ? "line " + rows.line() : relation);
    directed = keyword.startsWith("arcs");
    hasEdgeSection = true;
    matrixEntries = 0;
  }

  private void readRow(Row row) {
    switch (section) {
      case VERTICES -> {
        int node = CellValues.node(row, 0, nodes);
        if (row.width() > 1 && names.put(node, Entities.decode(row.text(1))) != null) {
          throw new Problem(
              "lists vertex %s again; check that no *Edges line is missing above", node + 1);
        }
      }
      case PAIRS, LISTS -> addEdges(row);
      case MATRIX -> readMatrixRow(row);
      case START, OTHER -> {}
    }
  }

  /**
   * A number and a colon before the nodes give the row's relation. Where the weight is left out,
   * times in brackets or a style such as "c Blue" may follow them.
   */
  private void addEdges(Row row) {
    int first = row.plainNumber(0) < 0 && row.text(0).matches("\\d++:") ? 1 : 0;
    network.relations().start(first == 0 ? relation : row.text(0).replace(":", ""));
    int node = CellValues.node(row, first, nodes);
    String third = section == Section.PAIRS ? row.text(first + 2) : "";
    double weight = network.weights().of(STYLE.matcher(third).matches() ? "" : third);
    for (int cell = first + 1;
        cell < (section == Section.PAIRS ? first + 2 : row.width());
        cell++) {
      network.addEdge(node, CellValues.node(row, cell, nodes), Direction.of(directed), weight);
    }
  }

  /** A two-mode matrix has a row for each node of the first mode and a column for each other. */
  private void readMatrixRow(Row row) {
    if (matrixEntries + row.width() > matrixSize()) {
      throw new Problem("the matrix is larger than *Vertices declares; correct the number");
    }
    long width = nodes - firstMode;
    for (int cell = 0; cell < row.width(); cell++, matrixEntries++) {
      network.addEntry(
          (int) (matrixEntries / width),
          (int) (firstMode + matrixEntries % width),
          firstMode > 0 ? Direction.BOTH_WAYS : Direction.UNSTATED,
          CellValues.entry(row, cell, network.options()));
    }
  }

  private long matrixSize() {
    return (firstMode == 0 ? nodes : firstMode) * (nodes - firstMode);
  }

  private void checkMatrixComplete() {
    if (section == Section.MATRIX && matrixEntries < matrixSize()) {
      throw new Problem(
          "the matrix ends after %s of its %s entries; copy the file again",
          Formats.count(matrixEntries), Formats.count(matrixSize()));
    }
  }
}
