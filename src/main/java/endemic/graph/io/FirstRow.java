package endemic.graph.io;

import endemic.graph.io.Sample.Line;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * Watches a first row that is read as data but may be a heading, which only the whole file shows:
 * words that never come again, or numbers that count the nodes and edges.
 */
final class FirstRow {
  /** Below this many rows, two labels equal the counts by chance too often. */
  private static final int ENOUGH_ROWS = 10;

  private final Line row;
  private final List<String> oddWords;
  private final IntArrayList oddNodes = new IntArrayList();
  private int mentions;

  FirstRow(Sample data, Columns columns) {
    row = data.row(0);
    Sample rest = data.from(1);
    List<Integer> ends = List.of(columns.source(), columns.target());
    List<Integer> words = ends.stream().filter(c -> Cells.isWord(row.cell(c))).toList();
    boolean odd =
        !words.isEmpty()
            && rest.size() > 0
            && (words.size() == 2 || rest.isNumeric(words.get(0)))
            && words.stream().noneMatch(c -> isLikeLabels(row.cell(c), rest, columns));
    oddWords = odd ? words.stream().map(row::cell).toList() : List.of();
  }

  /** Names of columns are words: they do not have the digits of a code or the shape of labels. */
  private static boolean isLikeLabels(String word, Sample rest, Columns columns) {
    return word.chars().filter(Character::isDigit).count() > 1
        || Heading.resembles(word, rest.values(columns.source(), columns.target()));
  }

  /** Sees each edge, from the first on. */
  void see(int u, int v, Labels labels) {
    if (oddNodes.size() < oddWords.size()) {
      oddWords.forEach(word -> oddNodes.add(labels.node(word)));
    }
    if (mentions < 2 && !oddNodes.isEmpty() && (oddNodes.contains(u) || oddNodes.contains(v))) {
      mentions++;
    }
  }

  void check(int nodes, long rows) {
    if (mentions == 1) {
      throw unclear("may be a header or an edge, since its words appear nowhere else");
    }
    String edges = row.cell(row.width() - 1);
    boolean counts =
        rows > ENOUGH_ROWS
            && edges.equals(Long.toString(rows - 1))
            && (row.width() == 2 || (row.width() == 3 && row.cell(0).equals(row.cell(1))))
            && row.cell(0).matches("\\d{1,18}")
            && Long.parseLong(row.cell(0)) >= nodes - 2;
    if (counts) {
      throw unclear("may be an edge or the numbers of nodes and edges");
    }
  }

  private BadFileException unclear(String doubt) {
    return new BadFileException(
        row.number(),
        "%s %s; set network.header = true to skip it, or false to read it"
            .formatted(BadFileException.show(String.join(" ", row.cells())), doubt));
  }
}
