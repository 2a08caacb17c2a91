package endemic.input.table;

import static endemic.input.problem.Problem.show;

import endemic.input.collect.EdgeCollector;
import endemic.input.options.EdgeColumns;
import endemic.input.options.Option;
import endemic.input.problem.Problem;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ways in which the columns of an edge list may hold the nodes, and the setting for each. */
public final class Readings {
  private static final int COLUMNS_SEEN = 12;
  private static final int MOST_OFFERS = 3;

  private final TableLayout layout;
  private final List<Column> columns;

  /** The columns that the user has not named for weights, layers or times. */
  private final List<Column> free;

  Readings(TableLayout layout, EdgeCollector network) {
    this.layout = layout;
    int width = Math.min(ColumnNames.MAX_COLUMNS, layout.data().maxWidth());
    columns = IntStream.range(0, Math.max(2, width)).mapToObj(layout::column).toList();
    Stream<String> weight = network.weights().choice().stream().filter(unused -> width > 2);
    List<Integer> named =
        Stream.concat(network.options().contactValues().stream(), weight)
            .map(name -> RowValues.find(name, layout.names()))
            .toList();
    free = columns.stream().filter(column -> !named.contains(column.index())).toList();
  }

  List<Column> free() {
    return free;
  }

  /** The free column of a rank from 0; past the last, an empty one. */
  Column free(int rank) {
    return rank < free.size() ? free.get(rank) : layout.column(columns.size() + rank - free.size());
  }

  double overlap(EdgeColumns pair) {
    return columns.get(pair.source()).overlap(columns.get(pair.target()));
  }

  boolean isNumeric(int column) {
    return columns.get(column).isNumeric();
  }

  /**
   * A column id or name is that of the edge if two others share their labels, and else may be a
   * node's.
   */
  List<EdgeColumns> namedPairs() {
    List<EdgeColumns> pairs = pairs(column -> !column.isNamed(ColumnNames.ATTRIBUTE));
    return pairs.stream().anyMatch(pair -> overlap(pair) > 0)
        ? pairs
        : pairs(column -> !column.isNamed(ColumnNames.ATTRIBUTE) || column.isNamed("id|name"));
  }

  /** Every two of some columns whose cells may be nodes, from the left. */
  private List<EdgeColumns> pairs(Predicate<Column> allowed) {
    List<Integer> possible =
        free.stream()
            .limit(COLUMNS_SEEN)
            .filter(allowed)
            .filter(c -> !c.values().isEmpty() && !c.hasFractions() && !c.holdsDictionaries())
            .filter(c -> !c.holdsClockTimes() || (!layout.names().isEmpty() && c.isNumeric()))
            .map(Column::index)
            .toList();
    return possible.stream()
        .flatMap(a -> possible.stream().filter(b -> b > a).map(b -> new EdgeColumns(a, b)))
        .toList();
  }

  /** Columns 1 and 3 share their values, and so do 2 and 4, far more than 1 and 2 do. */
  boolean haveTwoColumnsForEachNode() {
    return free.size() >= 4
        && layout.data().size() > 4
        && Math.min(free(0).overlap(free(2)), free(1).overlap(free(3)))
            > Math.max(0.4, 1.5 * free(0).overlap(free(1)));
  }

  /**
   * Offers nodes of two columns each, the pairs that names or shared labels suggest, and an
   * adjacency list.
   */
  Problem offerLikeliest(Problem problem, Predicate<EdgeColumns> wanted) {
    List<EdgeColumns> marked =
        ColumnNames.markedPairs(layout.names()).stream()
            .filter(pair -> Collections.max(pair.all()) < columns.size())
            .toList();
    if (marked.size() == 2) {
      EdgeColumns group = marked.get(0);
      EdgeColumns member = marked.get(1);
      offer(
          problem,
          new EdgeColumns(
              List.of(group.source(), member.source(), group.target(), member.target())),
          "");
    } else if (haveTwoColumnsForEachNode()) {
      offer(problem, new EdgeColumns(free.stream().limit(4).map(Column::index).toList()), "");
    }
    List<EdgeColumns> pairs =
        Stream.of(marked, namedPairs(), pairs(column -> true))
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(marked);
    double best = pairs.stream().mapToDouble(this::overlap).max().orElse(0);
    pairs.stream()
        .filter(wanted)
        .filter(pair -> pair.equals(pairs.get(0)) || overlap(pair) >= best / 2)
        .sorted(Comparator.comparingDouble(pair -> -overlap(pair)))
        .limit(MOST_OFFERS)
        .forEach(pair -> offer(problem, pair, ""));
    TableKind.offerAdjacencyList(problem, layout.data());
    return problem;
  }

  /** Offers the setting for one reading; {@code more} goes on with its condition. */
  public void offer(Problem problem, EdgeColumns reading, String more) {
    List<String> names = layout.names();
    boolean named = names.size() > Collections.max(reading.all()) && !ColumnNames.areMadeUp(names);
    IntFunction<String> end =
        side ->
            reading.of(side).stream()
                .map(c -> show(named ? names.get(c) : layout.data().row(0).cell(c)))
                .collect(Collectors.joining(" with "));
    String edges = named ? "edges run" : "the first edge runs";
    problem.offer(
        Option.COLUMNS,
        reading.all().stream().map(column -> column + 1).toList(),
        "if %s from %s to %s%s".formatted(edges, end.apply(0), end.apply(1), more));
  }
}
