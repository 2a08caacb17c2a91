package endemic.results;

import endemic.stats.Estimate;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;

/**
 * A table of results, written as {@code NAME.csv}. Cells are text; an unknown value is empty.
 *
 * @param name such as {@code points}
 */
public record Table(String name, List<String> columns, List<List<String>> rows) {

  public static Builder builder(String name, String... columns) {
    return new Builder(name, List.of(columns));
  }

  /** The cells of one column. */
  public List<String> texts(String column) {
    int index = columns.indexOf(column);
    if (index < 0) {
      throw new IllegalArgumentException(name + " has no column " + column + ", only " + columns);
    }
    return rows.stream().map(row -> row.get(index)).toList();
  }

  /** The cells of one column as numbers, with NaN for an empty cell. */
  public double[] numbers(String column) {
    return texts(column).stream()
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  /** Collects the rows of a table. */
  public static final class Builder {
    private final String name;
    private final List<String> columns;
    private final List<List<String>> rows = new ArrayList<>();

    private Builder(String name, List<String> columns) {
      this.name = name;
      this.columns = columns;
    }

    /** Adds a row of numbers and texts. An {@link Estimate} fills two cells: X and X_error. */
    public void row(Object... values) {
      List<String> cells = new ArrayList<>(columns.size());
      for (Object value : values) {
        if (value instanceof Estimate estimate) {
          cells.add(Formats.cell(estimate.value()));
          cells.add(Formats.cell(estimate.error()));
        } else {
          cells.add(value instanceof Double number ? Formats.cell(number) : value.toString());
        }
      }
      if (cells.size() != columns.size()) {
        throw new IllegalArgumentException(
            "the row " + cells + " does not fit the columns " + columns);
      }
      rows.add(List.copyOf(cells));
    }

    public Table build() {
      return new Table(name, columns, List.copyOf(rows));
    }
  }
}
