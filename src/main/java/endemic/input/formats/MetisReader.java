package endemic.input.formats;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.cells.Rows;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.decode.TextStart;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import endemic.support.Formats;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * Reads the graphs of METIS and Chaco: the numbers of nodes and edges, and then in line i the
 * neighbours of node i. A third number says in its digits whether lines start with a size, whether
 * weights of the node follow, and whether each neighbour has a weight.
 */
public final class MetisReader {
  private static final int ENOUGH_MUTUAL_PAIRS = 5;
  private static final Pattern HEADER =
      Pattern.compile("\\d{1,10}\\s++\\d{1,10}(\\s++[01]{1,3}(\\s++\\d{1,3})?)?");

  private interface Neighbours {
    void add(int node, int neighbour, String weight);
  }

  private final Rows rows;
  private long nodes;
  private long edges;
  private int firstCell;
  private int stride = 1;
  private long rowsRead;
  private long entries;

  public MetisReader(Reader in) {
    rows = Rows.spaced(in);
  }

  /** Whether the rows name one another in return, as those of a list of edges do not. */
  public static boolean fits(TextStart head, String ending) throws IOException {
    if (head.contentLines().limit(1).noneMatch(HEADER.asMatchPredicate())) {
      return false;
    }
    MetisReader reader = new MetisReader(new StringReader(head.text()));
    LongSet arcs = new LongOpenHashSet();
    try {
      reader.readRows((u, v, weight) -> arcs.add(((long) u << Integer.SIZE) | v));
    } catch (Problem e) {
      return ending.equals("metis");
    }
    long[] within = arcs.longStream().filter(arc -> (int) arc < reader.rowsRead).toArray();
    long mutual =
        LongStream.of(within)
            .map(arc -> Long.rotateLeft(arc, Integer.SIZE))
            .filter(arcs::contains)
            .count();
    boolean whole =
        reader.entries == 2 * reader.edges
            && reader.entries == arcs.size()
            && mutual == reader.entries
            && mutual > 0;
    return ending.equals("metis")
        || whole
        || (mutual == within.length && mutual >= 2 * ENOUGH_MUTUAL_PAIRS);
  }

  public Graph read(EdgeCollector network) throws IOException {
    network.follow(rows::line);
    readRows(
        (u, v, weight) -> network.addEdge(u, v, Direction.ONE_WAY, network.weights().of(weight)));
    // The blank lines of isolated nodes at the end are often lost, which the edges' count shows to
    // be harmless.
    if (entries != 2 * edges) {
      throw rowsRead < nodes
          ? Problem.endsAfter(rowsRead, nodes, "nodes")
          : Problem.ofFile(
              "lists %s, but its first line declares %s, each to be listed from both ends; correct the number or copy the file again",
              Formats.count(entries, "neighbour"), Formats.count(edges, "edge"));
    }
    return network.buildNumbered(nodes, 1, Map.of());
  }

  private void readRows(Neighbours neighbours) throws IOException {
    readHeader();
    for (; rowsRead < nodes && rows.nextEvenIfBlank(); rowsRead++) {
      Row row = rows.row();
      if (row.width() > firstCell && (row.width() - firstCell) % stride != 0) {
        throw new Problem(
            "has a neighbour without its weight; mend the line or copy the file again");
      }
      for (int cell = firstCell; cell < row.width(); cell += stride, entries++) {
        String weight = stride == 2 ? row.text(cell + 1) : "";
        neighbours.add((int) rowsRead, CellValues.node(row, cell, nodes), weight);
      }
    }
    if (rows.next()) {
      throw new Problem(
          "has more lines than the nodes that its first line declares; correct the number there");
    }
  }

  private void readHeader() throws IOException {
    if (!rows.next()) {
      throw Problem.noEdges();
    }
    Row header = rows.row();
    nodes = CellValues.count(header, 0, "the number of nodes");
    edges = CellValues.count(header, 1, "the number of edges");
    Limits.checkNodes(nodes, rows.line());
    long digits = header.width() > 2 ? CellValues.count(header, 2, "the format's digits") : 0;
    long nodeWeights =
        header.width() > 3 ? Math.max(1, CellValues.count(header, 3, "the number of weights")) : 1;
    firstCell = (int) Math.min(Limits.LINE, digits / 100 % 2 + digits / 10 % 2 * nodeWeights);
    stride = (int) (1 + digits % 2);
  }
}
