package endemic.input.lists;

import endemic.input.cells.Row;
import endemic.input.collect.Direction;
import endemic.input.options.EdgeColumns;
import endemic.input.problem.BadFileException;
import endemic.input.table.ColumnNames;
import endemic.input.table.TableLayout;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * What an edge list says of directions: in its comments, or row by row, as in Gephi's column Type.
 *
 * @param column -1 if no column tells
 * @param kept whether the directions are to be used, so that each must be clear
 */
record RowDirections(Direction ofFile, int column, boolean kept) {
  private static final int COLUMNS_SEEN = 20;

  static RowDirections of(TableLayout layout, EdgeColumns ends, boolean kept) {
    int named = ColumnNames.normal(layout.names()).indexOf("directed");
    int column =
        IntStream.range(0, Math.min(COLUMNS_SEEN, layout.data().maxWidth()))
            .filter(c -> !ends.all().contains(c))
            .filter(c -> c == named || layout.data().column(c).anyMatch(RowDirections::isType))
            .findFirst()
            .orElse(-1);
    return new RowDirections(layout.preamble().direction(), column, kept);
  }

  private static boolean isType(String cell) {
    return cell.equalsIgnoreCase("directed") || cell.equalsIgnoreCase("undirected");
  }

  Direction of(Row row) {
    if (column < 0 || row.isEmpty(column)) {
      return ofFile;
    }
    return switch (row.text(column).toLowerCase(Locale.ROOT)) {
      case "directed", "true", "yes", "1" -> Direction.ONE_WAY;
      case "undirected", "mutual", "false", "no", "0" -> Direction.BOTH_WAYS;
      default -> {
        if (kept) {
          throw new BadFileException(
              "has %s where Directed or Undirected should be; mend the row"
                  .formatted(BadFileException.show(row.text(column))));
        }
        yield ofFile;
      }
    };
  }
}
