package endemic.input.lists;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.cells.Rows;
import endemic.input.cells.Separator;
import endemic.input.collect.EdgeCollector;
import endemic.input.decode.TextStart;
import endemic.input.options.Option;
import endemic.input.problem.Problem;
import endemic.input.table.ColumnNames;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a 2 × E array: a row of sources, a row of targets, and perhaps a row of weights. */
public final class EdgeRowsReader {
  /** From this width, two rows are no two edges with their attributes. */
  private static final int SURE_WIDTH = 5;

  private static final int LONG_LINE = 400_000;
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;]++");

  private EdgeRowsReader() {}

  public static boolean fits(TextStart head) {
    List<String> lines = head.contentLines().limit(3).toList();
    if (!head.complete()) {
      // No matrix has so long a row, and an adjacency list would name no neighbour twice.
      return !lines.isEmpty()
          && lines.get(0).length() > LONG_LINE
          && hasRepeats(cells(lines.get(0)));
    }
    if (lines.size() != 2) {
      return false;
    }
    List<String> sources = cells(lines.get(0));
    List<String> targets = cells(lines.get(1));
    boolean ids =
        Stream.of(sources, targets)
            .allMatch(
                row ->
                    row.stream().skip(1).map(CellValues::canonical).allMatch(CellValues::isWhole));
    return sources.size() == targets.size()
        && sources.size() >= SURE_WIDTH
        && !Collections.disjoint(sources, targets)
        && (ids || hasRepeats(sources))
        && IntStream.range(0, sources.size())
                .filter(i -> sources.get(i).equals(targets.get(i)))
                .count()
            <= sources.size() / 4;
  }

  private static List<String> cells(String line) {
    return List.of(SEPARATORS.split(line));
  }

  private static boolean hasRepeats(List<String> cells) {
    return new HashSet<>(cells).size() < cells.size();
  }

  public static Graph read(Reader in, TextStart head, EdgeCollector network) throws IOException {
    Rows rows = new Rows(in, Separator.detect(head), Rows.Tagged.COMMENT);
    network.follow(rows::line);
    List<List<String>> array = new ArrayList<>();
    while (rows.next()) {
      array.add(rows.row().texts());
      if (array.size() > 3
          || rows.row().width() != array.get(0).size()
          || array.get(array.size() - 1).contains("")) {
        throw misshapen();
      }
    }
    if (array.size() < 2) {
      throw misshapen();
    }
    boolean named =
        ColumnNames.plainEnds(List.of(array.get(0).get(0), array.get(1).get(0))).isPresent();
    int first = network.options().get(Option.HEADER).orElse(named) ? 1 : 0;
    for (int i = first; i < array.get(0).size(); i++) {
      String weight = array.size() > 2 ? array.get(2).get(i) : "";
      PairsReader.addEdge(array.get(0).get(i), array.get(1).get(i), weight, network);
    }
    return network.build();
  }

  private static Problem misshapen() {
    return new Problem(
        "is not two or three full rows of one length; copy it again, or write one edge in each row");
  }
}
