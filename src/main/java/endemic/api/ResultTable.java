package endemic.api;

import endemic.results.Table;
import java.util.List;

/** One of a study's tables, with the columns of its CSV file. */
public final class ResultTable {
  private final Table table;

  ResultTable(Table table) {
    this.table = table;
  }

  /** The names of the columns. */
  public List<String> columns() {
    return table.columns();
  }

  /** The number of rows. */
  public int rows() {
    return table.rows().size();
  }

  /** A column of numbers, with NaN where a value is not known. */
  public double[] numbers(String column) {
    return table.numbers(column);
  }

  /** A column as text. */
  public List<String> texts(String column) {
    return table.texts(column);
  }
}
