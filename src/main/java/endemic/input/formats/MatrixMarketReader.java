package endemic.input.formats;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.cells.Row;
import endemic.input.cells.Rows;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.MatrixEntries;
import endemic.input.decode.TextStart;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the coordinate and array forms of Matrix Market (Boisvert, Pozo and Remington, NIST). Every
 * entry but zero is an edge, a general matrix is directed, and one that is not square is bipartite.
 */
public final class MatrixMarketReader {
  private static final Pattern BANNER =
      Pattern.compile(
          "(?im)^[ \\t]*%%? ?MatrixMarket\\s+matrix\\s+(coordinate|array)\\s+([\\w-]+)[ \\t]*([\\w-]*)");

  private final Rows rows;
  private final EdgeCollector network;
  private final boolean dense;
  private final int valuesPerEntry;
  private final boolean general;
  private final boolean skew;

  public MatrixMarketReader(Reader in, TextStart head, EdgeCollector network) {
    Matcher banner = BANNER.matcher(head.text());
    boolean found = banner.find();
    if (!found && head.text().contains("MatrixMarket")) {
      throw new Problem(
              "its banner must read as in \"%%MatrixMarket matrix coordinate pattern symmetric\"")
          .at(1);
    }
    this.rows = Rows.spaced(in);
    this.network = network;
    String field = found ? banner.group(2).toLowerCase(Locale.ROOT) : "pattern";
    String symmetry = found ? banner.group(3).toLowerCase(Locale.ROOT) : "";
    dense = found && banner.group(1).equalsIgnoreCase("array");
    valuesPerEntry = field.equals("complex") ? 2 : field.equals("pattern") && !dense ? 0 : 1;
    general = symmetry.matches("|general");
    skew = symmetry.startsWith("skew");
  }

  public Graph read() throws IOException {
    network.follow(rows::line);
    if (valuesPerEntry != 1 || skew) {
      network.weights().areOnlyHinted("of its entries");
    }
    if (network.weights().areUsed() && (valuesPerEntry == 2 || skew)) {
      throw new Problem("is complex or skew-symmetric, so its entries are no rates")
          .at(1)
          .offerNoWeights()
          .or("save their absolute values");
    }
    if (!rows.next()) {
      throw Problem.noEdges();
    }
    long sizeLine = rows.line();
    Row sizes = rows.row();
    long height = CellValues.count(sizes, 0, "the number of rows");
    long width = CellValues.count(sizes, 1, "the number of columns");
    MatrixEntries matrix =
        new MatrixEntries(
            height, width, general ? Direction.ONE_WAY : Direction.BOTH_WAYS, network);
    if ((matrix.isTwoMode() && !general)
        || (!dense && !CellValues.isWhole(CellValues.canonical(sizes.text(2))))) {
      throw lacksSizes(
          sizeLine,
          "does not start with the numbers of rows, columns and entries, of which a symmetric matrix has the first two alike");
    }
    if (dense) {
      readArray(matrix, height, width);
    } else {
      readCoordinates(matrix, height, width, CellValues.count(sizes, 2, "the number of entries"));
    }
    if (rows.next()) {
      throw lacksSizes(rows.line(), "has more entries than line " + sizeLine + " declares");
    }
    return matrix.build(1, sizeLine);
  }

  private static Problem lacksSizes(long line, String problem) {
    return new Problem(problem)
        .at(line)
        .offer(Option.FORMAT, NetworkFormat.EDGE_LIST, "if the line of sizes is missing")
        .or("correct that line");
  }

  private void readCoordinates(MatrixEntries matrix, long height, long width, long entries)
      throws IOException {
    for (long done = 0; done < entries; done++) {
      Row row = nextEntry(done, entries, 2 + valuesPerEntry);
      if (row.plainNumber(0) > height) {
        throw lacksSizes(
            rows.line(), "names row " + row.text(0) + " of a matrix that declares " + height);
      }
      matrix.add(
          CellValues.node(row, 0, height),
          CellValues.node(row, 1, width),
          row.width() > 2 ? value(row, 2) : 1);
    }
  }

  /** Columns follow one another; a symmetric matrix gives its lower triangle alone. */
  private void readArray(MatrixEntries matrix, long height, long width) throws IOException {
    int belowDiagonal = skew ? 1 : 0;
    long entries = general ? height * width : height * (height + 1 - 2L * belowDiagonal) / 2;
    int i = belowDiagonal;
    int j = 0;
    for (long done = 0; done < entries; done++) {
      Row row = nextEntry(done, entries, valuesPerEntry);
      if (row.width() > valuesPerEntry) {
        throw new Problem("has several entries; an array must have one in each line");
      }
      matrix.add(i, j, value(row, 0));
      if (++i == height) {
        j++;
        i = general ? 0 : j + belowDiagonal;
      }
    }
  }

  private Row nextEntry(long done, long entries, int cells) throws IOException {
    if (!rows.next()) {
      throw Problem.endsAfter(done, entries, "entries");
    }
    if (rows.row().width() < cells) {
      throw new Problem(
          "has %d of the %d numbers of an entry; mend the line or copy the file again",
          rows.row().width(), cells);
    }
    return rows.row();
  }

  /** The value that starts in this cell; of a complex number, its size. */
  private double value(Row row, int cell) {
    double value = CellValues.entry(row, cell, network.options());
    return valuesPerEntry == 2
        ? StrictMath.hypot(value, CellValues.entry(row, cell + 1, network.options()))
        : value;
  }
}
