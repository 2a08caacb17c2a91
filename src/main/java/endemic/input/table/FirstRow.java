package endemic.input.table;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.collect.EdgeCollector;
import endemic.input.options.EdgeColumns;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Doubt;
import endemic.input.problem.Remedy;
import endemic.input.table.RowSample.Line;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Watches a first row that is read as data but may be a heading, which only the whole file shows:
 * words that never come again, or numbers that count the nodes and edges.
 */
public final class FirstRow {
  /** Below this many rows, two labels equal the counts by chance too often. */
  private static final int ENOUGH_ROWS = 10;

  private static final List<Remedy> REMEDIES = List.of(Remedy.header(true), Remedy.header(false));

  private final Line row;

  /** Whether the row may be the header that pandas gives to columns without names. */
  private final boolean numbered;

  /** The ends of the first row, 0 or 1, whose words may be names of columns. */
  private final List<Integer> oddSides;

  private final IntArrayList oddNodes = new IntArrayList();
  private boolean started;
  private int mentions;

  public FirstRow(RowSample data, EdgeColumns columns) {
    row = data.row(0);
    RowSample rest = data.from(1);
    List<Integer> ends = List.of(columns.source(), columns.target());
    List<Integer> words = ends.stream().filter(c -> CellValues.isWord(row.cell(c))).toList();
    boolean odd =
        !words.isEmpty()
            && rest.size() > 0
            && (words.size() == 2 || rest.isNumeric(words.get(0)))
            && words.stream().noneMatch(c -> isLikeLabels(row.cell(c), rest, columns));
    oddSides = odd ? words.stream().map(ends::indexOf).toList() : List.of();
    numbered =
        rest.size() >= ENOUGH_ROWS
            && rest.separator().delimits()
            && row.cells().equals(List.of("0", "1"));
  }

  /** Names of columns are words: they do not have the digits of a code or the shape of labels. */
  private static boolean isLikeLabels(String word, RowSample rest, EdgeColumns columns) {
    return word.chars().filter(Character::isDigit).count() > 1
        || Heading.resembles(word, rest.values(columns.source(), columns.target()));
  }

  /** Sees each edge, from the first on. */
  public void see(int u, int v) {
    if (!started) {
      started = true;
      oddSides.forEach(side -> oddNodes.add(side == 0 ? u : v));
    }
    if (mentions < 2 && !oddNodes.isEmpty() && (oddNodes.contains(u) || oddNodes.contains(v))) {
      mentions++;
    }
  }

  public void check(Graph graph, EdgeCollector network) {
    if (mentions == 1) {
      throw refusal("may be a header or an edge, since its words appear nowhere else");
    }
    long rows = network.listed();
    boolean counts =
        (row.width() == 2 || (row.width() == 3 && row.cell(0).equals(row.cell(1))))
            && row.cell(row.width() - 1).equals(Long.toString(rows - 1))
            && row.cell(0).matches("\\d{1,18}")
            && Long.parseLong(row.cell(0)) >= graph.nodes() - 2;
    String doubt = "may be an edge or the numbers of nodes and edges";
    if (counts && rows > ENOUGH_ROWS) {
      throw refusal(doubt);
    }
    if (counts && hasLeaf(graph, row.cell(0), row.cell(1))) {
      network.doubt(warning(doubt));
    } else if (rows == 1
        && row.cells().stream().allMatch(cell -> cell.length() > 1 && CellValues.isWord(cell))) {
      network.doubt(warning("is its only row, and may be a header without any edges"));
    } else if (numbered && hasLeaf(graph, "0")) {
      network.doubt(warning("may be an edge or the header that pandas writes"));
    }
  }

  /** Whether one of these nodes has no edge but that of the first row. */
  private static boolean hasLeaf(Graph graph, String... labels) {
    return IntStream.range(graph.degrees().nodesWithAtLeast(2), graph.nodes())
        .mapToObj(graph::label)
        .anyMatch(List.of(labels)::contains);
  }

  private Doubt warning(String doubt) {
    return Doubt.of(Doubt.Level.DETAIL, "the first edge may be a header", describe(doubt))
        .inLine(row.number())
        .mendedBy(REMEDIES, "");
  }

  private BadFileException refusal(String doubt) {
    return new BadFileException(
        row.number(),
        describe(doubt),
        REMEDIES,
        "start the file with a header such as source,target");
  }

  private String describe(String doubt) {
    return BadFileException.show(String.join(" ", row.cells())) + " " + doubt;
  }
}
