package endemic.input.formats;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.cells.Rows;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.EdgeValues;
import endemic.input.decode.TextStart;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads DIMACS: a line "p kind nodes edges", and lines "e u v" of edges or "a u v weight" of arcs.
 * In a problem of the kind min an arc has a lower bound, a capacity and a cost instead, none of
 * which is called a weight. The importer of jgrapht-io cannot do this job, since it takes the lower
 * bound for the weight and reports arcs and edges alike.
 */
public final class DimacsReader {
  private static final Pattern COMMENT = Pattern.compile("c(\\s.*)?");
  private static final Pattern PROBLEM = Pattern.compile("p\\s++[a-zA-Z]\\w*+\\s++\\d++\\s++\\d++");

  private DimacsReader() {}

  public static boolean fits(TextStart head) {
    return head.contentLines()
        .dropWhile(COMMENT.asMatchPredicate())
        .limit(1)
        .anyMatch(PROBLEM.asMatchPredicate());
  }

  public static Graph read(Reader in, EdgeCollector network) throws IOException {
    Rows rows = Rows.spaced(in).withCommentLetter('c');
    network.follow(rows::line);
    if (!rows.next() || !rows.row().text(0).equals("p")) {
      throw new Problem("does not start with a line such as \"p edge NODES EDGES\"; add it");
    }
    long problemLine = rows.line();
    Row row = rows.row();
    long nodes = CellValues.count(row, 2, "the number of nodes");
    long edges = CellValues.count(row, 3, "the number of edges");
    Limits.checkNodes(nodes, problemLine);
    List<String> columns =
        row.text(1).equals("min") ? List.of("low", "capacity", "cost") : List.of("weight");
    if (columns.size() > 1) {
      network.weights().areOnlyHinted("under capacity");
      network.weights().takeFrom(List.of(network.weights().choice().orElse("capacity")));
    }
    EdgeValues values =
        name -> {
          int column = columns.indexOf(name.toLowerCase(Locale.ROOT));
          return column < 0 ? null : row.text((row.plainNumber(0) < 0 ? 3 : 2) + column);
        };
    while (rows.next()) {
      int first = row.plainNumber(0) < 0 ? 1 : 0;
      String kind = first == 0 ? "e" : row.text(0);
      switch (kind) {
        case "e", "a" ->
            network.addEdge(
                CellValues.node(row, first, nodes),
                CellValues.node(row, first + 1, nodes),
                Direction.of(kind.equals("a")),
                values);
        case "n", "v", "d", "x" -> network.remarks().note("ignored the values of nodes");
        case "p" -> throw Problem.secondGraph();
        default ->
            throw new Problem(
                "starts a line with %s where e or a should be; mend the line", show(kind));
      }
    }
    // Some files count each edge from both ends and list it once.
    if (network.listed() < edges && 2 * network.listed() != edges) {
      throw Problem.endsAfter(network.listed(), edges, "edges");
    }
    return network.buildNumbered(nodes, problemLine, Map.of());
  }
}
