package endemic.input.table;

import endemic.input.collect.LabelIndex;
import java.util.LongSummaryStatistics;

/**
 * The number of nodes or of edges alone in a table's first line, or both in its first two.
 *
 * @param rows how many such lines there are
 * @param nodes 0 if it is not declared, and so for the edges
 */
public record CountLines(int rows, long nodes, long edges) {
  public static final CountLines NONE = new CountLines(0, 0, 0);

  public static CountLines of(RowSample sample) {
    long first = count(sample, 0);
    long second = count(sample, 1);
    int rows = second < 0 ? 1 : 2;
    if (first <= 0 || sample.size() < rows + 2) {
      return NONE;
    }
    RowSample rest = sample.from(rows);
    boolean edgeRows = rest.minWidth() == rest.maxWidth() && rest.minWidth() > 1;
    if (rows == 2) {
      return edgeRows && (!rest.column(0).isDistinct() || second == rest.size())
          ? new CountLines(2, first, second)
          : NONE;
    }
    // In an adjacency list a lone number may be a node, but then it is not the number of the
    // others.
    if (first == rest.values(0, 1).size() || first == rest.columnsFrom(0).distinct().count()) {
      return new CountLines(1, first, 0);
    }
    if (rest.complete() && first == rest.size() && (edgeRows || !rest.column(0).isDistinct())) {
      return new CountLines(1, 0, 0);
    }
    return edgeRows && !rest.column(0).isDistinct() && boundsTheIds(first, rest)
        ? new CountLines(1, first, 0)
        : NONE;
  }

  private static long count(RowSample sample, int row) {
    return row < sample.size() && sample.row(row).width() == 1
        ? LabelIndex.plainNumber(sample.row(row).cell(0))
        : -1;
  }

  private static boolean boundsTheIds(long count, RowSample edges) {
    LongSummaryStatistics ids =
        edges.values(0, 1).stream().mapToLong(LabelIndex::plainNumber).summaryStatistics();
    return ids.getMin() >= 0
        && ids.getMax() <= count
        && (2 * ids.getMax() > count || !edges.complete());
  }
}
