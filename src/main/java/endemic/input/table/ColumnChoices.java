package endemic.input.table;

import static endemic.input.problem.BadFileException.show;

import endemic.input.cells.CellValues;
import endemic.input.options.EdgeColumns;
import endemic.input.options.NetworkFormat;
import endemic.input.problem.Remedy;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The likeliest other ways to read a table, as remedies that have yet to be tried. */
public final class ColumnChoices {
  private static final int COLUMNS_SEEN = 12;
  private static final int MOST_PAIRS = 2;

  private ColumnChoices() {}

  /**
   * Pairs of columns other than those {@code taken}: first those that share most of their values.
   */
  public static List<Remedy> pairs(
      RowSample data, List<String> names, Optional<EdgeColumns> taken) {
    List<Integer> columns =
        IntStream.range(0, Math.min(COLUMNS_SEEN, data.maxWidth()))
            .filter(column -> mayHoldNodes(data, names, column))
            .boxed()
            .toList();
    Map<EdgeColumns, Double> scores = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      for (int target : columns.subList(i + 1, columns.size())) {
        scores.put(new EdgeColumns(columns.get(i), target), score(data, columns.get(i), target));
      }
    }
    taken.ifPresent(scores::remove);
    double best = scores.values().stream().mapToDouble(score -> score).max().orElse(0);
    return scores.entrySet().stream()
        .filter(pair -> pair.getValue() > best / 2 && (taken.isEmpty() || pair.getValue() >= 1))
        .sorted(Map.Entry.<EdgeColumns, Double>comparingByValue().reversed())
        .limit(MOST_PAIRS)
        .map(pair -> remedy(data, names, pair.getKey()))
        .toList();
  }

  /** The number of shared values; without any, a fraction that grows with the columns' variety. */
  private static double score(RowSample data, int source, int target) {
    Set<String> sources = data.values(source);
    Set<String> targets = data.values(target);
    long shared = sources.stream().filter(targets::contains).count();
    return (double) shared + Math.min(sources.size(), targets.size()) / (data.size() + 1.0);
  }

  private static boolean mayHoldNodes(RowSample data, List<String> names, int column) {
    return data.column(column)
            .noneMatch(cell -> CellValues.isFraction(cell) || cell.startsWith("{"))
        && data.values(column).size() > Math.min(1, data.size() - 2)
        && !ColumnRoles.isClockTime(data, names, column);
  }

  public static Remedy remedy(RowSample data, List<String> names, EdgeColumns columns) {
    boolean named = names.size() > Collections.max(columns.all());
    List<String> cells =
        columns.all().stream().map(c -> show(named ? names.get(c) : data.row(0).cell(c))).toList();
    String ends =
        String.join(" with ", cells.subList(0, columns.perNode()))
            + " and "
            + String.join(" with ", cells.subList(columns.perNode(), cells.size()));
    return Remedy.columns(
        columns, "if " + ends + (named ? " name the nodes" : " are the first edge"));
  }

  /** In an adjacency list each node has one row, most are neighbours too, and none is its own. */
  public static List<Remedy> adjacencyList(RowSample data) {
    Set<String> nodes = data.values(0);
    Set<String> neighbours = data.columnsFrom(1).collect(Collectors.toSet());
    long both = nodes.stream().filter(neighbours::contains).count();
    boolean possible =
        data.isDistinct(0)
            && (data.complete()
                ? 3 * both >= 2L * Math.max(nodes.size(), neighbours.size())
                : both > 0)
            && neighbours.stream().noneMatch(CellValues::isFraction)
            && data.rows().stream().noneMatch(row -> row.cells().lastIndexOf(row.cell(0)) > 0);
    return possible
        ? List.of(
            Remedy.format(NetworkFormat.ADJACENCY_LIST, "if each row is a node and its neighbours"))
        : List.of();
  }

  /** Words between spaces may be the parts of two labels. */
  public static List<Remedy> spacedLabels(RowSample data) {
    boolean possible =
        !data.separator().delimits()
            && data.column(2).anyMatch(cell -> CellValues.isWord(cell) && !cell.startsWith("{"))
            && !data.isNumeric(0);
    return possible
        ? List.of(
            Remedy.format(
                NetworkFormat.SPACED_LABELS, "if each row is two labels that hold spaces"))
        : List.of();
  }

  /** Both {@link #pairs} and {@link #adjacencyList}. */
  public static List<Remedy> all(RowSample data, List<String> names, Optional<EdgeColumns> taken) {
    return Stream.concat(pairs(data, names, taken).stream(), adjacencyList(data).stream()).toList();
  }
}
