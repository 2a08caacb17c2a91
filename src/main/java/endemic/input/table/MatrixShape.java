package endemic.input.table;

import endemic.input.cells.CellValues;
import endemic.input.table.RowSample.Line;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a dense adjacency matrix is laid out, in the order in which the layouts are tried. */
public enum MatrixShape {
  HEADED_AND_LABELLED,
  BARE,
  HEADED,
  LABELLED;

  /** From this width a square of numbers, or rows that are mostly zeros, are hardly edges. */
  private static final int SUSPECT_WIDTH = 5;

  private static final int MOST_TITLES = 20;
  private static final Set<String> DIAGONAL_MARKS = Set.of("x", "X", "*");
  private static final Set<String> BITS = Set.of("0", "1");

  /** Whether the first row names the columns. */
  public boolean headed() {
    return this == HEADED || this == HEADED_AND_LABELLED;
  }

  /** Whether each row starts with its node's name. */
  public boolean labelled() {
    return this == LABELLED || this == HEADED_AND_LABELLED;
  }

  /** The sample with numbers for true and false, and with 0 for what marks a lack of value. */
  public static RowSample inNumbers(RowSample sample) {
    return sample.size() > sample.maxWidth() + MOST_TITLES
        ? sample
        : sample.map(
            cells ->
                cells.stream()
                    .map(cell -> isBlankMark(cell) ? "0" : CellValues.truthAsNumber(cell))
                    .toList());
  }

  private static boolean isBlankMark(String cell) {
    return !BITS.contains(cell) && (DIAGONAL_MARKS.contains(cell) || CellValues.isMarker(cell));
  }

  /** The shape of a table that shows itself to be a matrix. */
  static Optional<MatrixShape> detect(RowSample sample) {
    if (isCrossTable(sample)) {
      return Optional.of(HEADED_AND_LABELLED);
    }
    return Stream.of(values())
        .filter(shape -> shape.fits(sample) && shape.isEvident(sample))
        .findFirst();
  }

  /** The likeliest shape of a table that is known to be a matrix. */
  public static MatrixShape of(RowSample sample, Optional<Boolean> header) {
    Predicate<MatrixShape> allowed = shape -> header.orElse(shape.headed()) == shape.headed();
    Stream<MatrixShape> possible =
        Stream.of(values())
            .filter(allowed)
            .filter(shape -> header.isPresent() || shape.fits(sample));
    return detect(sample)
        .filter(allowed)
        .or(() -> possible.max(Comparator.comparing(shape -> shape.isSquare(sample))))
        .orElse(hasEmptyCorner(sample) ? HEADED_AND_LABELLED : BARE);
  }

  /** Whether labels that name the columns also name rows of numbers, even if not all of them do. */
  private static boolean isCrossTable(RowSample sample) {
    RowSample body = sample.from(1);
    List<String> names = names(sample.row(0), sample.row(0).width() - 1);
    // Numbers as names stand out from a first edge only by a word in the corner, over numbers.
    boolean named =
        names.stream().allMatch(CellValues::isWord)
            || (CellValues.isWord(sample.row(0).cell(0))
                && body.column(0).all(CellValues::isWhole)
                && body.column(0).isDistinct());
    return named
        && names.size() > 1
        && body.columnsFrom(1).noneMatch(CellValues::isWord)
        && body.columnsFrom(1).anyMatch(CellValues::isNumber)
        && !Collections.disjoint(names, body.values(0));
  }

  private static boolean hasEmptyCorner(RowSample sample) {
    return sample.row(0).cell(0).isEmpty();
  }

  /** Whether rows that are no evident adjacency matrix would yet be a strange list of edges. */
  static boolean isSuspect(RowSample data) {
    int width = data.maxWidth();
    if (width >= 3 && hasEmptyCorner(data)) {
      return true;
    }
    if (width < 3 || data.size() < 3 || !data.column(1).isNumeric()) {
      return false;
    }
    boolean bits =
        BITS.containsAll(data.values(0, 1))
            || (width > 3 && data.columnsFrom(1).allMatch(BITS::contains));
    boolean square = data.size() == width && data.columnsFrom(1).allMatch(CellValues::isNumber);
    boolean sparse =
        2 * data.columnsFrom(0).filter("0"::equals).count() > data.columnsFrom(0).count()
            && 2 * Collections.frequency(data.column(1).cells(), "0") > data.size();
    return bits || (width >= SUSPECT_WIDTH && (square || sparse));
  }

  /** The names of the columns. The cell in the corner may be there or not. */
  public static List<String> names(Line header, int nodes) {
    return header.cells().subList(Math.max(0, header.width() - nodes), header.width());
  }

  public int firstColumn() {
    return labelled() ? 1 : 0;
  }

  /** The number of columns of entries. */
  public int size(RowSample sample) {
    int widest = body(sample).maxWidth() - firstColumn();
    return headed() && labelled() ? Math.max(widest, sample.row(0).width() - 1) : widest;
  }

  private RowSample body(RowSample sample) {
    return sample.from(headed() ? 1 : 0);
  }

  private boolean isSquare(RowSample sample) {
    return !sample.complete() || body(sample).size() == size(sample);
  }

  private boolean fits(RowSample sample) {
    RowSample body = body(sample);
    return body.size() > 0
        && body.size() <= size(sample)
        && body.maxWidth() > firstColumn()
        && body.columnsFrom(firstColumn()).noneMatch(CellValues::isWord)
        && (!headed() || isHeader(sample.row(0), size(sample)))
        && (!labelled() || body.column(0).isDistinct());
  }

  private boolean isHeader(Line row, int nodes) {
    List<String> names = names(row, nodes);
    boolean named = row.cell(0).isEmpty() || row.cells().stream().anyMatch(CellValues::isWord);
    return row.width() <= nodes + firstColumn()
        && new HashSet<>(names).size() == nodes
        && (named || CellValues.countUp(names));
  }

  private boolean isEvident(RowSample sample) {
    RowSample body = body(sample);
    if (headed() && labelled() && isSquare(sample) && namesRowsAsColumns(sample)) {
      return true;
    }
    if (size(sample) < 3 || body.minWidth() < size(sample) + firstColumn()) {
      return false;
    }
    boolean hollow =
        IntStream.range(0, body.size()).allMatch(i -> CellValues.isZero(entry(body, i, i)));
    boolean numberedRows = labelled() && !headed() && body.column(0).isNumeric();
    if (!isSquare(sample) || numberedRows) {
      return hollow && body.size() > 2;
    }
    return hollow || body.columnsFrom(firstColumn()).allMatch(BITS::contains) || isSymmetric(body);
  }

  /** Names from 0 up show nothing, since pandas gives them to the rows and columns of any table. */
  private boolean namesRowsAsColumns(RowSample sample) {
    List<String> names = names(sample.row(0), size(sample));
    return names.size() > 1
        && !(CellValues.countUp(names) && names.get(0).equals("0"))
        && !CellValues.isNumber(sample.row(0).cell(0))
        && new HashSet<>(names).containsAll(body(sample).values(0));
  }

  private boolean isSymmetric(RowSample body) {
    return body.size() > 3
        && IntStream.range(0, body.size())
            .allMatch(
                i ->
                    IntStream.range(0, i)
                        .allMatch(j -> entry(body, i, j).equals(entry(body, j, i))));
  }

  private String entry(RowSample body, int row, int column) {
    return body.row(row).cell(firstColumn() + column);
  }
}
