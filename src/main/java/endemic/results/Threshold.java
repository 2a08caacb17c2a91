package endemic.results;

import endemic.estimate.Estimate;
import endemic.support.Formats;
import endemic.support.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One row of {@code thresholds.csv}.
 *
 * @param nodes 0, written as an empty cell, for a row about the whole series of sizes
 * @param realization counted from 1, or {@link #ALL}
 * @param quantity such as {@code lambda_c} or {@code hmf}
 * @param measured whether it comes from simulation; the log and the report lead with those
 * @param note what qualifies the value, or empty
 * @param swept the point of a sweep: each key with its value, in order. Studies leave it empty.
 */
public record Threshold(
    long nodes,
    int realization,
    String quantity,
    boolean measured,
    Estimate value,
    String note,
    Map<String, String> swept) {

  /** The realization of a row that averages several. */
  public static final int ALL = 0;

  /** Stands in the note of a value that may not be joined with those of the reflecting boundary. */
  public static final String WITH_IMPORTS = "measured with imported cases";

  public static Threshold measured(
      long nodes, int realization, String quantity, Estimate value, String note) {
    return new Threshold(nodes, realization, quantity, true, value, note, Map.of());
  }

  public static Threshold predicted(
      long nodes, int realization, String quantity, double value, String note) {
    return new Threshold(
        nodes, realization, quantity, false, new Estimate(value, Double.NaN), note, Map.of());
  }

  public Threshold withNote(String text) {
    return new Threshold(nodes, realization, quantity, measured, value, text, swept);
  }

  public Threshold at(Map<String, String> point) {
    return new Threshold(nodes, realization, quantity, measured, value, note, point);
  }

  /** This row with further remarks in its note. */
  public Threshold noting(List<String> remarks) {
    String all =
        Stream.concat(Stream.of(note), remarks.stream())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return withNote(all);
  }

  public boolean hasImports() {
    return note.contains(WITH_IMPORTS);
  }

  /** The {@code realization} cell of any table. */
  public static String realizationCell(int realization) {
    return realization == ALL ? "all" : Integer.toString(realization);
  }

  /**
   * The rows, and after those of each size with several realizations one row per quantity that
   * averages them, by {@link Estimate#averageOf}.
   */
  public static List<Threshold> withAverages(List<Threshold> rows) {
    List<Threshold> all = new ArrayList<>();
    for (List<Threshold> ofSize : bySize(rows)) {
      all.addAll(ofSize);
      long nodes = Math.round(ofSize.stream().mapToLong(Threshold::nodes).average().orElseThrow());
      for (List<Threshold> ofQuantity : Lists.groups(ofSize, Threshold::quantity)) {
        if (ofQuantity.stream().map(Threshold::realization).distinct().count() > 1) {
          all.add(average(nodes, ofQuantity));
        }
      }
    }
    return all;
  }

  /**
   * The rows of each size. The realizations of one size differ in their nodes where only the
   * largest component is kept, so a size ends only where a realization comes again.
   */
  static List<List<Threshold>> bySize(List<Threshold> rows) {
    return Lists.groups(rows, Threshold::swept).stream()
        .flatMap(point -> sizesOf(point).stream())
        .toList();
  }

  private static List<List<Threshold>> sizesOf(List<Threshold> rows) {
    List<List<Threshold>> sizes = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (List<Threshold> group : Lists.groups(rows, Threshold::nodes)) {
      List<Integer> realizations = group.stream().map(Threshold::realization).toList();
      if (sizes.isEmpty()
          || group.get(0).nodes == 0
          || realizations.stream().anyMatch(seen::contains)) {
        sizes.add(new ArrayList<>());
        seen.clear();
      }
      sizes.get(sizes.size() - 1).addAll(group);
      seen.addAll(realizations);
    }
    return sizes;
  }

  private static Threshold average(long nodes, List<Threshold> rows) {
    List<Estimate> values = rows.stream().map(Threshold::value).toList();
    long known = values.stream().filter(Estimate::isKnown).count();
    long noted = rows.stream().filter(row -> row.measured && !row.note.isEmpty()).count();
    String note =
        (known == 0
                ? "not found on any of "
                : "mean of " + (known < rows.size() ? known + " of " : ""))
            + Formats.count(rows.size(), "network")
            + (rows.stream().anyMatch(Threshold::hasImports) ? ", " + WITH_IMPORTS : "")
            + (noted > 0 ? "; thresholds.csv has notes on " + noted : "");
    Threshold first = rows.get(0);
    return new Threshold(
        nodes, ALL, first.quantity, first.measured, Estimate.averageOf(values), note, Map.of());
  }

  static Table table(List<Threshold> rows) {
    TableBuilder<Threshold> table = new TableBuilder<>("thresholds", rows::stream);
    for (String key : rows.isEmpty() ? Set.<String>of() : rows.get(0).swept.keySet()) {
      table.column(key, row -> row.swept.getOrDefault(key, ""));
    }
    return table
        .column("nodes", row -> row.nodes == 0 ? "" : row.nodes)
        .column("realization", row -> realizationCell(row.realization))
        .column("quantity", Threshold::quantity)
        .estimate("value", Threshold::value)
        .column("note", Threshold::note)
        .build();
  }
}
