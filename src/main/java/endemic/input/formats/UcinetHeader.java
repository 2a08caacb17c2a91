package endemic.input.formats;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.collect.LabelIndex;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a UCINET DL file says before "data:". */
final class UcinetHeader {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|([^\\s,=\"]++)");

  long rows;
  long columns;
  long matrices = 1;
  boolean twoMode;

  /** Whether it counts rows and columns apart, by nr and nc. */
  boolean hasTwoSizes;

  String format = "fullmatrix";
  boolean diagonal = true;
  boolean rowLabelsEmbedded;
  boolean columnLabelsEmbedded;
  final List<String> rowLabels = new ArrayList<>();
  final List<String> columnLabels = new ArrayList<>();

  /** The words of a line, which spaces, commas and equals signs part. */
  static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(word.start(1) >= 0 ? 1 : 2))
        .toList();
  }

  /** {@code words} are those between "dl" and "data:". */
  UcinetHeader(List<String> words) {
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String keyword = next(rest);
      switch (keyword) {
        case "n" -> rows = count(rest);
        case "nr" -> {
          rows = count(rest);
          hasTwoSizes = true;
        }
        case "nc" -> columns = count(rest);
        case "nm" -> matrices = count(rest);
        case "format" -> format = next(rest);
        case "diagonal" -> diagonal = !next(rest).startsWith("absent");
        case "labels", "embedded" -> readLabels(rest, keyword);
        case "row", "col", "column", "matrix", "level" -> {
          next(rest);
          readLabels(rest, keyword);
        }
        default ->
            throw new Problem(
                "has the unknown word %s above \"data:\"; correct or remove it", show(keyword));
      }
    }
    columns = columns == 0 ? rows : columns;
    twoMode =
        format.endsWith("2")
            || rows != columns
            || (hasTwoSizes
                && !format.endsWith("1")
                && (!rowLabels.equals(columnLabels)
                    || (rowLabels.isEmpty() && !(rowLabelsEmbedded && columnLabelsEmbedded))));
    if (rows == 0 || rows + columns > Graph.MAX_NODES) {
      Limits.declaredNodes(rows + columns, 0, 1);
      throw new Problem("does not give its number of nodes; add \"n = NODES\" after \"dl\"");
    }
  }

  private void readLabels(Deque<String> rest, String keyword) {
    boolean embedded = keyword.equals("embedded");
    boolean ofBoth = embedded || keyword.equals("labels");
    boolean ofRows = ofBoth || keyword.equals("row");
    boolean ofColumns = ofBoth || keyword.startsWith("col");
    if (embedded
        || (!rest.isEmpty()
            && rest.getFirst().matches("(?i)embedded:?")
            && !next(rest).isEmpty())) {
      rowLabelsEmbedded |= ofRows;
      columnLabelsEmbedded |= ofColumns;
      return;
    }
    long count = ofRows ? rows : ofColumns ? (columns == 0 ? rows : columns) : matrices;
    for (long i = 0; i < count && !rest.isEmpty(); i++) {
      String label = rest.removeFirst();
      if (ofRows) {
        rowLabels.add(label);
      }
      if (ofColumns) {
        columnLabels.add(label);
      }
    }
  }

  private static String next(Deque<String> rest) {
    return rest.isEmpty() ? "" : rest.removeFirst().toLowerCase(Locale.ROOT).replace(":", "");
  }

  private static long count(Deque<String> rest) {
    long count = LabelIndex.plainNumber(next(rest));
    if (count < 0) {
      throw new Problem("lacks a whole number after n, nr, nc or nm; write it as in \"n = 5\"");
    }
    return count;
  }
}
