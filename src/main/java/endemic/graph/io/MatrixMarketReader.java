package endemic.graph.io;

import endemic.graph.Graph;
import endemic.support.Formats;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the coordinate and array forms of Matrix Market (Boisvert, Pozo and Remington, NIST). Every
 * entry but zero is an edge, and a matrix that is not square is a bipartite network.
 */
final class MatrixMarketReader {
  private static final Pattern BANNER =
      Pattern.compile(
          "(?im)^[ \\t]*%%? ?MatrixMarket\\s+matrix\\s+(coordinate|array)\\s+(\\w+)[ \\t]*([\\w-]*)");

  private final Rows rows;
  private final Collector network;
  private final boolean dense;
  private final int valuesPerEntry;
  private final String symmetry;
  private long height;
  private long width;

  MatrixMarketReader(Reader in, Head head, Collector network) {
    Matcher banner = BANNER.matcher(head.text());
    boolean found = banner.find();
    if (!found && head.text().contains("MatrixMarket")) {
      throw new BadFileException(
          1, "its banner must read as in \"%%MatrixMarket matrix coordinate pattern symmetric\"");
    }
    this.rows = new Rows(in, Separator.SPACE, Rows.Tagged.COMMENT);
    this.network = network;
    this.dense = found && banner.group(1).equalsIgnoreCase("array");
    String field = found ? banner.group(2).toLowerCase(Locale.ROOT) : "pattern";
    this.valuesPerEntry = field.equals("complex") ? 2 : field.equals("pattern") && !dense ? 0 : 1;
    this.symmetry =
        found && !banner.group(3).isEmpty() ? banner.group(3).toLowerCase(Locale.ROOT) : "general";
  }

  Graph read() throws IOException {
    network.follow(rows::line);
    if (!rows.next()) {
      throw Collector.empty();
    }
    long sizeLine = rows.line();
    height = Cells.count(rows.row(), 0, "the number of rows");
    width = Cells.count(rows.row(), 1, "the number of columns");
    long nodes = height == width ? height : height + width;
    if (nodes > Graph.MAX_NODES) {
      Limits.declaredNodes(nodes, 0, sizeLine);
    }
    if (height != width && !symmetry.equals("general")) {
      throw new BadFileException(
          "a symmetric matrix must be square; correct the sizes or the banner");
    }
    if (dense) {
      readArray();
    } else {
      readCoordinates(Cells.count(rows.row(), 2, "the number of entries"));
    }
    if (rows.next()) {
      throw new BadFileException(
          "has more entries than line " + sizeLine + " declares; correct the number there");
    }
    return network.build(Limits.declaredNodes(nodes, network.entries(), sizeLine), labels());
  }

  private IntFunction<String> labels() {
    long left = height;
    if (height != width) {
      network.note("not square, so bipartite, with rows and columns as different nodes");
      return v -> v < left ? "left-" + (v + 1) : "right-" + (v + 1 - left);
    }
    if (symmetry.equals("general")) {
      network.ignore("directions");
    }
    return v -> Integer.toString(v + 1);
  }

  private void readCoordinates(long entries) throws IOException {
    for (long done = 0; done < entries; done++) {
      Row row = nextEntry(done, entries, 2 + valuesPerEntry);
      int i = Cells.node(row, 0, height);
      int j = Cells.node(row, 1, width);
      if (valuesPerEntry == 0 && row.width() > 2) {
        network.ignore("weights");
      }
      if (valuesPerEntry == 0 || isEdge(row, 2)) {
        add(i, j);
      } else {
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
      if (isEdge(row, 0)) {
        add(i, j);
      }
      if (++i == height) {
        j++;
        i = full ? 0 : j + belowDiagonal;
      }
    }
  }

  private Row nextEntry(long done, long entries, int cells) throws IOException {
    if (!rows.next()) {
      throw new BadFileException(
          "ends after %s of its %s entries, so it is cut short; copy it again"
              .formatted(Formats.count(done), Formats.count(entries)));
    }
    if (rows.row().width() < cells) {
      throw new BadFileException(
          "has %d of the %d numbers of an entry; mend the line or copy the file again"
              .formatted(rows.row().width(), cells));
    }
    return rows.row();
  }

  private boolean isEdge(Row row, int cell) {
    return Cells.isEdge(row, cell, network)
        || (valuesPerEntry == 2 && Cells.isEdge(row, cell + 1, network));
  }

  private void add(int i, int j) {
    network.addEdge(i, height == width ? j : (int) height + j);
  }
}
