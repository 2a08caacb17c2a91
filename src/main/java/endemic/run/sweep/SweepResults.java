package endemic.run.sweep;

import endemic.results.Conclusion;
import endemic.results.Figure;
import endemic.results.Results;
import endemic.results.SweptValues;
import endemic.results.Table;
import endemic.results.TableBuilder;
import endemic.results.Threshold;
import endemic.store.StoredResults;
import endemic.support.Formats;
import endemic.support.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One view of the results at many points. */
public final class SweepResults {
  /** More warnings than these that differ in their numbers alone are given as one. */
  private static final int MOST_ALIKE = 3;

  /** Warnings are alike if they differ only in their numbers, or in naming a realization. */
  private static final Pattern NUMBER =
      Pattern.compile("\\d[\\d.,]*(e[-+]?\\d+)?(,? realization \\d+,?)?");

  private record Warning(PointResults point, String text) {}

  private record Row(PointResults point, List<String> columns, List<String> cells) {
    String cell(String column) {
      return columns.contains(column) ? cells.get(columns.indexOf(column)) : "";
    }
  }

  private final List<PointResults> points;
  private final Set<String> keys;

  private SweepResults(List<PointResults> points) {
    this.points = points;
    keys = points.get(0).values().keySet();
  }

  /** All points must have the same keys. */
  public static Results of(List<PointResults> points) {
    return new SweepResults(points).combined();
  }

  /** The results of each point of a stored run, taken apart again. */
  public static List<Results> split(StoredResults stored) {
    Results all = stored.results();
    int keys = stored.points().get(0).values().size();
    if (keys == 0) {
      return List.of(all);
    }
    // A row belongs to the name of its table and to the cells that name its point.
    Map<List<Object>, List<List<String>>> rows = new HashMap<>();
    for (Table table : all.tables()) {
      for (List<String> row : table.rows().stream().toList()) {
        rows.computeIfAbsent(List.of(table.name(), row.subList(0, keys)), key -> new ArrayList<>())
            .add(row.subList(keys, row.size()));
      }
    }
    var thresholds = all.thresholds().stream().collect(Collectors.groupingBy(Threshold::swept));
    var conclusions = all.conclusions().stream().collect(Collectors.groupingBy(Conclusion::swept));
    List<Results> each = new ArrayList<>();
    for (StoredResults.Point point : stored.points()) {
      List<Table> tables = new ArrayList<>();
      List<String> warnings = new ArrayList<>();
      for (Table table : all.tables()) {
        List<List<String>> own =
            rows.getOrDefault(
                List.of(table.name(), List.copyOf(point.values().values())), List.of());
        if (table.name().equals("warnings")) {
          own.forEach(row -> warnings.add(row.get(0)));
        } else if (!table.name().equals("conclusions")) {
          tables.add(
              new Table(table.name(), table.columns().subList(keys, table.columns().size()), own));
        }
      }
      each.add(
          new Results(
              tables,
              thresholds.getOrDefault(point.values(), List.of()),
              warnings,
              point.figures(),
              conclusions.getOrDefault(point.values(), List.of())));
    }
    return each;
  }

  private Results combined() {
    List<Warning> warnings =
        all((point, results) -> results.warnings().stream().map(text -> new Warning(point, text)));
    List<Conclusion> conclusions =
        all((point, results) -> results.conclusions().stream().map(row -> row.at(point.values())));
    List<Table> tables = new ArrayList<>();
    all((point, results) -> results.tables().stream().map(Table::name)).stream()
        .distinct()
        .forEach(name -> tables.add(joined(name)));
    if (!conclusions.isEmpty()) {
      tables.add(table(conclusions));
    }
    tables.add(
        table("warnings", warnings::stream, row -> row.point().values(), List.of())
            .column("warning", Warning::text)
            .build());
    List<Figure> figures = new ArrayList<>(ThresholdFigures.of(points));
    boolean hasThreshold =
        points.stream()
            .flatMap(point -> point.results().thresholds().stream())
            .anyMatch(row -> row.measured() && row.value().isKnown());
    figures.addAll(hasThreshold ? figures.size() : 0, OutcomeFigures.of(points));
    figures.addAll(PointFigures.of(points));
    return new Results(
        tables,
        all((point, results) -> results.thresholds().stream().map(row -> row.at(point.values()))),
        condensed(warnings),
        figures,
        conclusions);
  }

  private <T> List<T> all(BiFunction<PointResults, Results, Stream<T>> items) {
    return points.stream().flatMap(point -> items.apply(point, point.results())).toList();
  }

  /** The points' tables of one name, one below the other, with all columns that any of them has. */
  private Table joined(String name) {
    Function<Results, Stream<Table>> named =
        results -> results.tables().stream().filter(table -> table.name().equals(name));
    List<String> columns =
        all((point, results) -> named.apply(results).flatMap(table -> table.columns().stream()))
            .stream()
            .distinct()
            .toList();
    Supplier<Stream<Row>> rows =
        () ->
            points.stream()
                .flatMap(
                    point -> named.apply(point.results()).flatMap(table -> rows(point, table)));
    TableBuilder<Row> table = table(name, rows, row -> row.point().values(), columns);
    columns.forEach(column -> table.column(column, row -> row.cell(column)));
    return table.build();
  }

  private static Stream<Row> rows(PointResults point, Table table) {
    return table.rows().stream().map(cells -> new Row(point, table.columns(), cells));
  }

  private Table table(List<Conclusion> conclusions) {
    return table("conclusions", conclusions::stream, Conclusion::swept, List.of())
        .column("nodes", row -> row.nodes() == 0 ? "" : row.nodes())
        .column("quantity", Conclusion::label)
        .estimate("value", Conclusion::value)
        .column("note", Conclusion::note)
        .build();
  }

  /**
   * A table that begins with the keys. One whose name is taken, as lambda may be, gets a prefix.
   */
  private <R> TableBuilder<R> table(
      String name,
      Supplier<Stream<R>> rows,
      Function<R, Map<String, String>> values,
      List<String> taken) {
    TableBuilder<R> table = new TableBuilder<>(name, rows);
    for (String key : keys) {
      table.column(
          taken.contains(key) ? "sweep." + key : key,
          row -> values.apply(row).getOrDefault(key, ""));
    }
    return table;
  }

  private List<String> condensed(List<Warning> warnings) {
    return Lists.groups(warnings, warning -> NUMBER.matcher(warning.text()).replaceAll("0"))
        .stream()
        .flatMap(this::sentences)
        .toList();
  }

  private Stream<String> sentences(List<Warning> alike) {
    Warning first = alike.get(0);
    if (alike.size() == points.size()
        && alike.stream().allMatch(warning -> warning.text().equals(first.text()))) {
      return Stream.of(first.text());
    }
    return alike.size() <= MOST_ALIKE
        ? alike.stream().map(SweepResults::located)
        : Stream.of(
            "%s warnings.csv has %s more like it."
                .formatted(located(first), Formats.count(alike.size() - 1)));
  }

  private static String located(Warning warning) {
    return "With " + SweptValues.describe(warning.point().values()) + ": " + warning.text();
  }
}
