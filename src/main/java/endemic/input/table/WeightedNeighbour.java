package endemic.input.table;

import endemic.input.cells.CellValues;
import endemic.input.decode.TextStart;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A cell of an adjacency list with its weight: {@code 2:0.5}, {@code 2,7} or {@code 2(0.5)}. */
public record WeightedNeighbour(String label, String weight) {
  private static final int LINES_SEEN = 100;
  private static final Pattern CELL = Pattern.compile("([^:,=(]++)[:,=(]([-+.\\deE]++)\\)?");

  /** Whether all cells after the first are such, and what stands before their weights are nodes. */
  public static boolean fill(RowSample data) {
    Set<String> nodes =
        data.values(0).stream().map(WeightedNeighbour::node).collect(Collectors.toSet());
    return data.columnsFrom(1).allMatch(CELL.asMatchPredicate())
        && nodes.stream().noneMatch(CELL.asMatchPredicate())
        && data.columnsFrom(1).anyMatch(cell -> nodes.contains(of(cell).label()));
  }

  /** Whether spaces part such cells, so that their commas and colons are no separators. */
  public static boolean standBetweenSpaces(TextStart head) {
    List<List<String>> rows =
        head.contentLines().limit(LINES_SEEN).map(line -> List.of(line.split(" ++", -1))).toList();
    return rows.stream().anyMatch(row -> row.size() > 2)
        && rows.stream()
            .allMatch(
                row ->
                    row.stream().skip(1).allMatch(CELL.asMatchPredicate())
                        && !row.get(0).matches(".*[,;\\t].*"));
  }

  /** The label in a row's first cell, which may end in a colon. */
  public static String node(String cell) {
    return CellValues.label(cell.endsWith(":") ? cell.substring(0, cell.length() - 1) : cell);
  }

  /** A cell without a weight is a label as it stands. */
  public static WeightedNeighbour of(String cell) {
    Matcher parts = CELL.matcher(cell);
    return parts.matches()
        ? new WeightedNeighbour(CellValues.label(parts.group(1).strip()), parts.group(2))
        : new WeightedNeighbour(CellValues.label(cell), "");
  }
}
