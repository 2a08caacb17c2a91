package endemic.input.formats;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.cells.Rows;
import endemic.input.cells.Separator;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.decode.TextStart;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.problem.BadFileException;
import endemic.input.problem.Limits;
import endemic.input.problem.Remedy;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the coordinate and array forms of Matrix Market (Boisvert, Pozo and Remington, NIST). Every
 * entry but zero is an edge, and a matrix that is not square is a bipartite network.
 */
public final class MatrixMarketReader {
  private static final Pattern BANNER =
      Pattern.compile(
          "(?im)^[ \\t]*%%? ?MatrixMarket\\s+matrix\\s+(coordinate|array)\\s+(\\w+)[ \\t]*([\\w-]*)");

  private final Rows rows;
  private final EdgeCollector network;
  private final boolean dense;
  private final int valuesPerEntry;
  private final String symmetry;

  private boolean twoMode;
  private final boolean idsOutgrowFirstRow;
  private long height;
  private long width;

  public MatrixMarketReader(Reader in, TextStart head, EdgeCollector network) {
    Matcher banner = BANNER.matcher(head.text());
    boolean found = banner.find();
    if (!found && head.text().contains("MatrixMarket")) {
      throw new BadFileException(
          1, "its banner must read as in \"%%MatrixMarket matrix coordinate pattern symmetric\"");
    }
    this.rows = new Rows(in, Separator.SPACE, Rows.Tagged.COMMENT);
    this.network = network;
    this.idsOutgrowFirstRow = idsOutgrowFirstRow(head);
    this.dense = found && banner.group(1).equalsIgnoreCase("array");
    String field = found ? banner.group(2).toLowerCase(Locale.ROOT) : "pattern";
    this.valuesPerEntry = field.equals("complex") ? 2 : field.equals("pattern") && !dense ? 0 : 1;
    this.symmetry =
        found && !banner.group(3).isEmpty() ? banner.group(3).toLowerCase(Locale.ROOT) : "general";
  }

  public Graph read() throws IOException {
    network.follow(rows::line);
    if (network.options().usesWeights() && (valuesPerEntry == 2 || symmetry.startsWith("skew"))) {
      throw new BadFileException(
          1,
          "is complex or skew-symmetric, so its entries are no rates; save their absolute values, or remove network.weighted");
    }
    if (!rows.next()) {
      throw BadFileException.noEdges();
    }
    long sizeLine = rows.line();
    if (!dense && (isEntry(rows.row()) || idsOutgrowFirstRow)) {
      throw new BadFileException(
          sizeLine,
          "starts with an entry where the numbers of rows, columns and entries should be",
          List.of(Remedy.format(NetworkFormat.EDGE_LIST, "to read the entries as edges")),
          "add that line");
    }
    height = CellValues.count(rows.row(), 0, "the number of rows");
    width = CellValues.count(rows.row(), 1, "the number of columns");
    twoMode = height != width || network.options().is(Option.TWO_MODE);
    long nodes = twoMode ? height + width : height;
    if (nodes > Graph.MAX_NODES) {
      Limits.declaredNodes(nodes, 0, sizeLine);
    }
    if (twoMode && !symmetry.equals("general")) {
      throw new BadFileException(
          "a symmetric matrix must be square and of one mode; correct the sizes or the banner");
    }
    if (dense) {
      readArray();
    } else {
      readCoordinates(CellValues.count(rows.row(), 2, "the number of entries"));
    }
    if (rows.next()) {
      throw new BadFileException(
          "has more entries than line " + sizeLine + " declares; correct the number there");
    }
    int count = Limits.declaredNodes(nodes, network.entries(), sizeLine);
    if (twoMode) {
      network.note("bipartite, with rows and columns as different nodes");
      return network.buildTwoMode((int) height, count, 1);
    }
    return network.build(count, v -> Integer.toString(v + 1));
  }

  /** Whether more rows follow the first than it would declare, and name nodes beyond its sizes. */
  private static boolean idsOutgrowFirstRow(TextStart head) {
    List<long[]> rows =
        head.contentLines()
            .map(
                line ->
                    Stream.of(line.split("\\s++", 4)).mapToLong(LabelIndex::plainNumber).toArray())
            .toList();
    long[] first = rows.isEmpty() ? new long[0] : rows.get(0);
    return first.length == 3
        && first[2] < rows.size() - 1
        && rows.stream().anyMatch(row -> row[0] > first[0]);
  }

  /**
   * Whether a line cannot give the sizes: it lacks a count, or its symmetric matrix is not square.
   */
  private boolean isEntry(Row row) {
    double entries = CellValues.weight(row, 2);
    boolean oblong = CellValues.weight(row, 0) != CellValues.weight(row, 1);
    return row.width() > 1
        && (entries != Math.rint(entries)
            || entries < 0
            || (oblong && !symmetry.equals("general")));
  }

  private void readCoordinates(long entries) throws IOException {
    for (long done = 0; done < entries; done++) {
      Row row = nextEntry(done, entries, 2 + valuesPerEntry);
      int i = CellValues.node(row, 0, height);
      int j = CellValues.node(row, 1, width);
      if (valuesPerEntry == 0 && row.width() > 2) {
        network.addEdge(i, column(j), direction(), network.weightReader().of(row, 2));
      } else if (valuesPerEntry == 0) {
        network.addEntry(i, column(j), direction(), Double.NaN);
      } else if (!add(i, j, row, 2)) {
        network.note("took entries of zero for no edge");
      }
    }
  }

  /** Columns follow one another; a symmetric matrix gives its lower triangle alone. */
  private void readArray() throws IOException {
    boolean full = symmetry.equals("general");
    int belowDiagonal = symmetry.startsWith("skew") ? 1 : 0;
    long entries = full ? height * width : height * (height + 1 - 2L * belowDiagonal) / 2;
    int i = full ? 0 : belowDiagonal;
    int j = 0;
    for (long done = 0; done < entries; done++) {
      Row row = nextEntry(done, entries, valuesPerEntry);
      if (row.width() > valuesPerEntry) {
        throw new BadFileException("has several entries; an array must have one in each line");
      }
      add(i, j, row, 0);
      if (++i == height) {
        j++;
        i = full ? 0 : j + belowDiagonal;
      }
    }
  }

  private Row nextEntry(long done, long entries, int cells) throws IOException {
    if (!rows.next()) {
      throw BadFileException.endsAfter(done, entries, "entries");
    }
    if (rows.row().width() < cells) {
      throw new BadFileException(
          "has %d of the %d numbers of an entry; mend the line or copy the file again"
              .formatted(rows.row().width(), cells));
    }
    return rows.row();
  }

  /** Adds the entry whose value starts in this cell, and returns whether it is an edge. */
  private boolean add(int i, int j, Row row, int cell) {
    double value = CellValues.entry(row, cell, network.options());
    if (valuesPerEntry == 2) {
      value = StrictMath.hypot(value, CellValues.entry(row, cell + 1, network.options()));
    }
    network.addEntry(i, column(j), direction(), value);
    return value != 0;
  }

  private Direction direction() {
    return symmetry.equals("general") && !twoMode ? Direction.UNSTATED : Direction.BOTH_WAYS;
  }

  private int column(int j) {
    return twoMode ? (int) height + j : j;
  }
}
