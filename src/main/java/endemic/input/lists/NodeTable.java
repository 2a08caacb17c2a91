package endemic.input.lists;

import endemic.input.cells.Rows;
import endemic.input.cells.Separator;
import endemic.input.collect.EdgeCollector;
import endemic.input.collect.LabelIndex;
import endemic.input.decode.Archive.Member;
import endemic.input.decode.Compression;
import endemic.input.decode.TextDecoder;
import endemic.input.decode.TextStart;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.BadFileException;
import endemic.input.table.ColumnNames;
import endemic.support.Formats;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.BitSet;
import java.util.OptionalInt;

/** Reads the {@code nodes.csv} of an archive, which also lists the nodes that have no edges. */
public final class NodeTable {
  private NodeTable() {}

  public static void read(
      Member member, ReadOptions options, LabelIndex labels, EdgeCollector network)
      throws IOException {
    Separator separator;
    try (InputStream in = Compression.unwrap(member.open())) {
      separator =
          Separator.detect(
              TextStart.read(new TextDecoder(in, options.get(Option.ENCODING)), network::follow));
    }
    try (InputStream in = Compression.unwrap(member.open())) {
      Reader text = new BufferedReader(new TextDecoder(in, options.get(Option.ENCODING)));
      // Netzschleuder writes the header as a comment.
      text.mark(1);
      if (text.read() != '#') {
        text.reset();
      }
      Rows rows =
          new Rows(text, separator.delimits() ? separator : Separator.COMMA, Rows.Tagged.ROW);
      network.follow(rows::line);
      addNodes(rows, labels, network);
    }
  }

  private static void addNodes(Rows rows, LabelIndex labels, EdgeCollector network)
      throws IOException {
    OptionalInt column =
        rows.next() ? ColumnNames.idColumn(rows.row().texts()) : OptionalInt.empty();
    if (column.isEmpty()) {
      network.ignore("nodes.csv, which has no column index or id");
      return;
    }
    int known = labels.count();
    BitSet listed = new BitSet();
    while (rows.next()) {
      int node =
          rows.row().isEmpty(column.getAsInt())
              ? LabelIndex.NOBODY
              : labels.node(rows.row(), column.getAsInt());
      if (node != LabelIndex.NOBODY) {
        listed.set(node);
      }
    }
    if (listed.nextClearBit(0) < known) {
      throw new BadFileException(
          BadFileException.NO_LINE,
          "does not list every node that the edges name; unpack the archive and name the edges' file");
    }
    network.note("nodes.csv adds " + Formats.count(labels.count() - known, "isolated node"));
  }
}
