package endemic.input.table;

import endemic.input.cells.CellValues;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Tells "time node node" from "node node weight" in a table without names. The two ends of edges
 * draw on one set of labels and are seldom equal, while times and weights have sets of their own.
 */
record LeadingColumn(Column first, Column second, Column third) {
  /** The rows from which a pattern is no accident. */
  private static final int ENOUGH_ROWS = 30;

  /** The rows from which two columns may be of one set that is too large to show many repeats. */
  private static final int MANY_ROWS = 1_000;

  /** Whether it is sorted and foreign to the next two columns, which are the ends of edges. */
  boolean isTime() {
    return hasThird()
        && rows() >= ENOUGH_ROWS
        && first.values().size() > 2
        && first.isSorted()
        && isForeign()
        && seldomEqual()
        && (second.overlap(third) >= 0.5 || haveOneRange(second, third));
  }

  /** Whether the next two columns may be the ends, and this one a counter or a value. */
  boolean mayBeNoNode() {
    if (!hasThird()) {
      return false;
    }
    boolean enough = rows() >= ENOUGH_ROWS;
    double overlap = second.overlap(third);
    boolean oneRange = haveOneRange(second, third);
    boolean alike = overlap >= 0.25 || (overlap > 0 && !enough && isForeign()) || oneRange;
    boolean countsRows =
        rows() > 3
            && first.isDistinct()
            && (enough
                || (second.all(first.values()::contains) && third.all(first.values()::contains)));
    boolean countsSteps =
        first.isSorted() && ((loops(first, second) > 0 && overlap >= 0.5) || oneRange);
    boolean suspect =
        countsRows || countsSteps || (enough && overlap > first.overlap(second) + 0.2);
    boolean mayBeEnds = seldomEqual() || second.values().size() > ENOUGH_ROWS;
    return isRowNumber() || (alike && ((seldomEqual() && suspect) || (mayBeEnds && isForeign())));
  }

  private int rows() {
    return first.cells().size();
  }

  private boolean hasThird() {
    return 2 * third.count(String::isEmpty) < rows();
  }

  /** By chance, the next two columns would agree in one row out of as many as they have values. */
  private boolean seldomEqual() {
    return 4 * loops(second, third) * second.values().size() <= rows();
  }

  /** Whether it counts the rows, and starts with a loop or stands before two columns of words. */
  private boolean isRowNumber() {
    String a = second.cells().get(0);
    String b = third.cells().get(0);
    boolean beforeWords =
        CellValues.isWord(a) && CellValues.isWord(b) && !third.holdsDictionaries();
    boolean startsWithLoop = first.cells().get(0).equals(a) && CellValues.isWhole(b);
    return rows() > 2
        && CellValues.countUp(first.cells())
        && loops(second, third) == 0
        && (beforeWords || startsWithLoop);
  }

  /** Whether its values are mostly not those of the next two columns. */
  private boolean isForeign() {
    Set<String> own = first.values();
    long shared =
        own.stream().filter(v -> second.values().contains(v) || third.values().contains(v)).count();
    return 4 * shared < own.size() && !(haveOneRange(first, second) && own.size() > 1);
  }

  private long loops(Column a, Column b) {
    return IntStream.range(0, rows())
        .filter(i -> a.cells().get(i).equals(b.cells().get(i)))
        .count();
  }

  /** Whether two long columns of whole numbers have about the same range and variety. */
  private boolean haveOneRange(Column left, Column right) {
    LongSummaryStatistics a = left.range();
    LongSummaryStatistics b = right.range();
    long tolerance = (a.getMax() - a.getMin()) / 10;
    return rows() >= MANY_ROWS
        && Math.min(a.getMin(), b.getMin()) >= 0
        && Math.abs(a.getMin() - b.getMin()) <= tolerance
        && Math.abs(a.getMax() - b.getMax()) <= tolerance
        && 2 * Math.min(a.getCount(), b.getCount()) > Math.max(a.getCount(), b.getCount());
  }
}
