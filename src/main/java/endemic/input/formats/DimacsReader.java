package endemic.input.formats;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.cells.Rows;
import endemic.input.cells.Separator;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.decode.TextStart;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Limits;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;

/**
 * Reads DIMACS: a line "p kind nodes edges", and lines "e u v" of edges or "a u v weight" of arcs.
 */
public final class DimacsReader {
  private static final Pattern COMMENT = Pattern.compile("c(\\s.*)?");
  private static final Pattern PROBLEM = Pattern.compile("p\\s++[a-zA-Z]\\w*+\\s++\\d++\\s++\\d++");

  private DimacsReader() {}

  static boolean fits(TextStart head) {
    return head.contentLines()
        .dropWhile(COMMENT.asMatchPredicate())
        .limit(1)
        .anyMatch(PROBLEM.asMatchPredicate());
  }

  public static Graph read(Reader in, EdgeCollector network) throws IOException {
    Rows rows = new Rows(in, Separator.SPACE, Rows.Tagged.COMMENT).withCommentLetter('c');
    network.follow(rows::line);
    if (!rows.next() || !rows.row().text(0).equals("p")) {
      throw new BadFileException(
          "does not start with a line such as \"p edge NODES EDGES\"; add it");
    }
    long problemLine = rows.line();
    Row row = rows.row();
    long nodes = CellValues.count(row, 2, "the number of nodes");
    long edges = CellValues.count(row, 3, "the number of edges");
    if (nodes > Graph.MAX_NODES) {
      Limits.declaredNodes(nodes, 0, problemLine);
    }
    while (rows.next()) {
      int first = row.plainNumber(0) < 0 ? 1 : 0;
      String kind = first == 0 ? "e" : row.text(0);
      switch (kind) {
        case "e", "a" ->
            network.addEdge(
                CellValues.node(row, first, nodes),
                CellValues.node(row, first + 1, nodes),
                Direction.of(kind.equals("a")),
                network.weightReader().of(row, first + 2));
        case "n", "v", "d", "x" -> network.ignore("the values of nodes");
        case "p" -> throw BadFileException.secondGraph();
        default ->
            throw new BadFileException(
                "starts a line with %s where e or a should be; mend the line"
                    .formatted(BadFileException.show(kind)));
      }
    }
    // Some files count each edge from both ends and list it once.
    if (network.listed() < edges && 2 * network.listed() != edges) {
      throw BadFileException.endsAfter(network.listed(), edges, "edges");
    }
    return network.build(
        Limits.declaredNodes(nodes, network.entries(), problemLine), v -> Integer.toString(v + 1));
  }
}
