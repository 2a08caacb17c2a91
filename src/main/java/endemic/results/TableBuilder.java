package endemic.results;

import endemic.estimate.Estimate;
import endemic.support.Formats;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Declares a table column by column. Its rows are worked out only when they are read, and one at a
 * time, so a table of millions of rows costs a progress line nothing and is never held whole.
 *
 * @param <R> what a row is about
 */
public final class TableBuilder<R> {
  private final String name;
  private final Supplier<Stream<R>> rows;
  private final List<String> columns = new ArrayList<>();
  private final List<BiConsumer<R, List<String>>> fillers = new ArrayList<>();

  /** The rows must be the same each time that they are asked for. */
  public TableBuilder(String name, Supplier<Stream<R>> rows) {
    this.name = name;
    this.rows = rows;
  }

  /** A table whose rows come as text already. */
  public static Table ofCells(
      String name, List<String> columns, Supplier<Stream<List<String>>> rows) {
    TableBuilder<List<String>> table = new TableBuilder<>(name, rows);
    table.fillers.add((row, cells) -> cells.addAll(row));
    table.columns.addAll(columns);
    return table.build();
  }

  /** Adds a column of numbers or texts. */
  public TableBuilder<R> column(String column, Function<R, Object> cell) {
    columns.add(column);
    fillers.add((row, cells) -> cells.add(text(cell.apply(row))));
    return this;
  }

  /** Adds the columns X and X_error. */
  public TableBuilder<R> estimate(String column, Function<R, Estimate> cell) {
    columns.addAll(List.of(column, column + "_error"));
    fillers.add(
        (row, cells) -> {
          Estimate estimate = cell.apply(row);
          cells.addAll(List.of(text(estimate.value()), text(estimate.error())));
        });
    return this;
  }

  public Table build() {
    return new Table(name, List.copyOf(columns), new Rows());
  }

  private static String text(Object value) {
    return value instanceof Double number ? Formats.cell(number) : value.toString();
  }

  private List<String> cells(R row) {
    List<String> cells = new ArrayList<>(columns.size());
    fillers.forEach(filler -> filler.accept(row, cells));
    return cells;
  }

  /** Streams keep nothing. Access by index keeps the rows up to twice that index. */
  private final class Rows extends AbstractList<List<String>> {

    private List<List<String>> head = List.of();
    private int size = -1;

    @Override
    public Stream<List<String>> stream() {
      return rows.get().map(TableBuilder.this::cells);
    }

    @Override
    public void forEach(Consumer<? super List<String>> action) {
      stream().forEachOrdered(action);
    }

    @Override
    public synchronized List<String> get(int index) {
      if (index >= head.size()) {
        head = stream().limit(2L * index + 256).toList();
      }
      return head.get(index);
    }

    @Override
    public synchronized int size() {
      if (size < 0) {
        size = Math.toIntExact(rows.get().count());
      }
      return size;
    }
  }
}
