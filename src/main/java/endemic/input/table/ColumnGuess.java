package endemic.input.table;

import endemic.input.cells.CellValues;
import endemic.input.collect.EdgeCollector;
import endemic.input.options.EdgeColumns;
import endemic.input.problem.BadFileException;
import endemic.input.table.RowSample.Line;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells from the data which columns of an edge list hold the nodes. The two ends of edges draw on
 * one set of labels and are seldom equal; times and weights have sets of their own.
 */
public final class ColumnGuess {
  /** The rows from which a pattern is no accident. */
  private static final int ENOUGH_ROWS = 30;

  /** The rows from which two columns may be of one set that is too large to show many repeats. */
  private static final int MANY_ROWS = 1_000;

  private final RowSample data;
  private final List<String> names;

  private ColumnGuess(RowSample data, List<String> names) {
    this.data = data;
    this.names = names;
  }

  public static EdgeColumns of(RowSample data, List<String> names, EdgeCollector network) {
    ColumnGuess guess = new ColumnGuess(data, names);
    return names.isEmpty() ? guess.unnamed(network) : guess.named(network);
  }

  private EdgeColumns named(EdgeCollector network) {
    Optional<EdgeColumns> ends = ColumnNames.ends(names);
    if (ends.isPresent()) {
      return ends.get();
    }
    if (ColumnNames.isOfNodeTable(names)) {
      throw new BadFileException(
          data.row(0).number(),
          "has the header of a table of nodes",
          ColumnChoices.pairs(data, names, Optional.of(EdgeColumns.FIRST_TWO)),
          "name the table of edges instead");
    }
    List<Integer> candidates = ColumnNames.candidates(names);
    if (names.size() == 2) {
      return EdgeColumns.FIRST_TWO;
    }
    if (candidates.size() > 2 && candidates.get(2) == 2) {
      EdgeColumns columns = unnamed(network);
      if (data.overlap(columns.source(), columns.target()) > 0) {
        return columns;
      }
    } else if (candidates.size() == 2
        || (candidates.size() > 2 && data.overlap(candidates.get(0), candidates.get(1)) > 0)) {
      return new EdgeColumns(candidates.get(0), candidates.get(1));
    }
    String shown =
        names.stream().limit(8).map(BadFileException::show).collect(Collectors.joining(", "));
    throw unclear("its header (" + shown + ") does not say which columns hold the nodes");
  }

  private EdgeColumns unnamed(EdgeCollector network) {
    if (data.minWidth() >= 3) {
      boolean ends = areAlike() && areSeldomEqual();
      if (ends && isTime()) {
        network.note(
            "took column 1 for a time, since it is sorted and columns 2 and 3 share other values");
        return new EdgeColumns(1, 2);
      }
      boolean endsWithLoops = data.values(1).size() > ENOUGH_ROWS && areAlike();
      if (((ends || endsWithLoops) && isForeign())
          || (ends && isFirstColumnSuspect())
          || isRowNumber()
          || isEpoch()) {
        throw unclear("its rows may be \"node node weight\" or \"time node node\"");
      }
    }
    boolean fractions =
        Stream.concat(data.column(0), data.column(1)).anyMatch(CellValues::isFraction);
    if (fractions && data.size() > 1 && data.overlap(0, 1) == 0) {
      throw unclear("its first two columns hold fractions, which look more like values than nodes");
    }
    if (data.minWidth() >= 3 && data.size() > 1 && isDateColumn()) {
      throw unclear("its first column holds dates");
    }
    if (hasKindsInTheMiddle()) {
      throw unclear("its second column may hold kinds of edge");
    }
    return EdgeColumns.FIRST_TWO;
  }

  private boolean hasKindsInTheMiddle() {
    return data.minWidth() >= 3
        && data.column(2).allMatch(CellValues::isWord)
        && data.values(2).size() >= 2 * data.values(1).size()
        && data.values(1).size() <= TableKind.FEW_INTERACTIONS
        && data.column(2)
            .noneMatch(cell -> cell.startsWith("{") || Character.isDigit(cell.charAt(0)))
        && data.overlap(0, 1) == 0;
  }

  private boolean isTime() {
    return data.size() >= ENOUGH_ROWS
        && data.values(0).size() > 2
        && isForeign()
        && isSorted()
        && (data.overlap(1, 2) >= 0.5 || haveOneRange(1, 2));
  }

  /** Whether columns 2 and 3 draw on one set of values. */
  private boolean areAlike() {
    double overlap = data.overlap(1, 2);
    return overlap >= 0.25
        || (overlap > 0 && data.size() < ENOUGH_ROWS && isForeign())
        || haveOneRange(1, 2);
  }

  /** By chance, columns 2 and 3 would agree in one row out of as many as they have values. */
  private boolean areSeldomEqual() {
    return 4 * loops(1, 2) * data.values(1).size() <= data.size();
  }

  /** Whether column 1 counts the rows, and starts with a loop or stands before two of words. */
  private boolean isRowNumber() {
    Line first = data.row(0);
    boolean beforeWords =
        CellValues.isWord(first.cell(1))
            && CellValues.isWord(first.cell(2))
            && !first.cell(2).startsWith("{");
    boolean startsWithLoop =
        first.cell(0).equals(first.cell(1)) && CellValues.isWhole(first.cell(2));
    return data.size() > 2
        && CellValues.countUp(data.column(0).toList())
        && loops(1, 2) == 0
        && (beforeWords || startsWithLoop);
  }

  /** Whether column 1 alone looks like seconds or milliseconds since 1970. */
  private boolean isEpoch() {
    Predicate<String> epoch = cell -> cell.matches("1\\d{9}(\\d{3})?");
    return data.column(0).allMatch(epoch) && data.column(1).noneMatch(epoch) && isForeign();
  }

  /** Whether the values of column 1 are mostly not those of columns 2 and 3. */
  private boolean isForeign() {
    Set<String> own = data.values(0);
    Set<String> others = data.values(1, 2);
    return 4 * own.stream().filter(others::contains).count() < own.size()
        && !(haveOneRange(0, 1) && data.values(0).size() > 1);
  }

  /** Column 1 draws on the labels, but as a counter of steps or rows would. */
  private boolean isFirstColumnSuspect() {
    boolean enough = data.size() >= ENOUGH_ROWS;
    boolean onePerNode =
        data.isDistinct(0) && (enough || data.values(0).containsAll(data.values(1, 2)));
    boolean loopsByChance = loops(0, 1) > 0 && data.overlap(1, 2) >= 0.5;
    return (onePerNode && data.size() > 3)
        || (isSorted() && loopsByChance)
        || (enough
            && (data.overlap(1, 2) > data.overlap(0, 1) + 0.2
                || (isSorted() && haveOneRange(1, 2))));
  }

  private boolean isDateColumn() {
    return data.column(0).allMatch(cell -> cell.matches("\\d{4}-\\d\\d-\\d\\d.*"));
  }

  private boolean isSorted() {
    List<String> cells = data.column(0).toList();
    Comparator<String> order;
    if (cells.stream().allMatch(CellValues::isNumber)) {
      order = Comparator.comparingDouble(cell -> Double.parseDouble(cell.replace(',', '.')));
    } else if (isDateColumn()) {
      order = Comparator.naturalOrder();
    } else {
      return false;
    }
    return IntStream.range(1, cells.size())
        .allMatch(i -> order.compare(cells.get(i - 1), cells.get(i)) <= 0);
  }

  private long loops(int first, int second) {
    Predicate<Line> isLoop = row -> row.cell(first).equals(row.cell(second));
    return data.rows().stream().filter(isLoop).count();
  }

  /** Whether two long columns of whole numbers have about the same range and variety. */
  private boolean haveOneRange(int first, int second) {
    Predicate<String> isId = cell -> CellValues.isWhole(cell) && cell.length() < 18;
    if (data.size() < MANY_ROWS || !data.values(first, second).stream().allMatch(isId)) {
      return false;
    }
    LongSummaryStatistics a = statistics(first);
    LongSummaryStatistics b = statistics(second);
    long tolerance = (a.getMax() - a.getMin()) / 10;
    return Math.abs(a.getMin() - b.getMin()) <= tolerance
        && Math.abs(a.getMax() - b.getMax()) <= tolerance
        && 2 * Math.min(a.getCount(), b.getCount()) > Math.max(a.getCount(), b.getCount());
  }

  private LongSummaryStatistics statistics(int column) {
    return data.values(column).stream().mapToLong(Long::parseLong).summaryStatistics();
  }

  private BadFileException unclear(String doubt) {
    return new BadFileException(
        data.row(0).number(),
        doubt,
        ColumnChoices.all(data, names, Optional.empty()),
        "name the two columns of nodes source and target, in a header");
  }
}
