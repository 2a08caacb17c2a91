package endemic.input.check;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.options.EdgeColumns;
import endemic.input.options.Option;
import endemic.input.problem.Problem;
import endemic.input.table.Heading;
import endemic.input.table.RowSample;
import endemic.input.table.RowSample.Line;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Asks of an edge list without a header whether its first row, read as an edge, is a heading. */
public record FirstRowCheck(RowSample data, EdgeColumns ends, Graph graph, EdgeCollector network) {
  /** Below this many rows, a pattern arises by chance too often. */
  private static final int ENOUGH_ROWS = 10;

  private static final String BRIEF = "the first edge may be a header";

  public void run() {
    Line row = data.row(0);
    RowSample rest = data.from(1);
    long rows = network.listed();
    boolean counts =
        (row.width() == 2 || (row.width() == 3 && row.cell(0).equals(row.cell(1))))
            && row.cell(row.width() - 1).equals(Long.toString(rows - 1))
            && LabelIndex.plainNumber(row.cell(0)) >= Math.max(0, graph.nodes() - 2);
    boolean numbered =
        rest.size() > 0
            && rest.separator().delimits()
            && row.cell(0).equals("0")
            && CellValues.countUp(row.cells())
            && (graph.hasWeights()
                || rest.rows().stream()
                    .noneMatch(other -> other.cell(0).equals("0") && other.cell(1).equals("1")));
    if (rest.size() > 0 && hasNamesOfColumns(row, rest)) {
      doubt(true, "may be a header or an edge, since its words appear nowhere else");
    } else if (counts && (rows > ENOUGH_ROWS || isLeaf(row.cell(0)) || isLeaf(row.cell(1)))) {
      doubt(rows > ENOUGH_ROWS, "may be an edge or the numbers of nodes and edges");
    } else if (numbered) {
      doubt(
          !rest.values(0, 1).contains("0") && isLeaf("0"),
          "may be an edge or the header that pandas writes");
    } else if (rows == 1
        && row.cells().stream().allMatch(cell -> cell.length() > 1 && CellValues.isWord(cell))) {
      Problem problem = new Problem("has only one row, which may be a header without any edges");
      network.remarks().warn(BRIEF, problem.offer(Option.HEADER, false, "if it is an edge"));
    }
  }

  /** Whether the row's ends are words that are unlike the labels below, and never come again. */
  private boolean hasNamesOfColumns(Line row, RowSample rest) {
    List<Integer> words =
        Stream.of(ends.source(), ends.target())
            .filter(c -> CellValues.isWord(row.cell(c)))
            .toList();
    if (words.isEmpty() || (words.size() == 1 && !rest.column(words.get(0)).isNumeric())) {
      return false;
    }
    Set<String> labels = rest.values(ends.source(), ends.target());
    return words.stream()
        .map(row::cell)
        .noneMatch(
            word ->
                word.chars().filter(Character::isDigit).count() > 1
                    || Heading.resembles(word, labels)
                    || hasLabel(0, firstLeaf(), word));
  }

  private boolean isLeaf(String label) {
    return hasLabel(firstLeaf(), graph.nodes(), label);
  }

  /** The first of the nodes that have fewer than two neighbours. */
  private int firstLeaf() {
    return graph.degrees().nodesWithAtLeast(2);
  }

  private boolean hasLabel(int from, int to, String label) {
    return IntStream.range(from, to).anyMatch(v -> graph.label(v).equals(label));
  }

  private void doubt(boolean sure, String doubt) {
    Problem problem =
        new Problem("%s %s", show(String.join(" ", data.row(0).cells())), doubt)
            .at(data.row(0).number())
            .either(Option.HEADER, "to skip that line", "to read it as an edge")
            .or("start the file with a header such as source,target");
    network.remarks().doubt(sure, BRIEF, problem);
  }
}
