package endemic.results;

import endemic.support.Caveat;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that a study has found so far.
 *
 * @param tables {@code points} and the study's further tables
 * @param warnings whole sentences, for the log and the top of the report
 */
public record Results(
    List<Table> tables,
    List<Threshold> thresholds,
    List<String> warnings,
    List<Figure> figures,
    List<Conclusion> conclusions) {

  public Results(
      List<Table> tables, List<Threshold> thresholds, List<String> warnings, List<Figure> figures) {
    this(tables, thresholds, warnings, figures, List.of());
  }

  public Results withTables(List<Table> others) {
    return new Results(others, thresholds, warnings, figures, conclusions);
  }

  public Results withThresholds(List<Threshold> rows) {
    return new Results(tables, rows, warnings, figures, conclusions);
  }

  public Results withFigures(List<Figure> others) {
    return new Results(tables, thresholds, warnings, others, conclusions);
  }

  /** These results with further warnings before their own. */
  public Results warningOf(List<String> first) {
    List<String> all = Stream.concat(first.stream(), warnings.stream()).toList();
    return new Results(tables, thresholds, all, figures, conclusions);
  }

  /** The tables to write: the study's own, and {@code thresholds}. */
  public List<Table> allTables() {
    return Stream.concat(tables.stream(), Stream.of(Threshold.table(thresholds))).toList();
  }

  public Table table(String name) {
    return allTables().stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no table " + name));
  }

  /** These results with the network's caveats first among the warnings, and in every note. */
  public Results qualifiedBy(List<Caveat> caveats) {
    List<String> briefs = caveats.stream().map(Caveat::brief).toList();
    return withThresholds(thresholds.stream().map(row -> row.noting(briefs)).toList())
        .warningOf(caveats.stream().map(Caveat::text).toList());
  }

  /** The thresholds to lead with: for each size the averages where there are any, else all rows. */
  public List<Threshold> summary() {
    List<Threshold> summary = new ArrayList<>();
    for (List<Threshold> ofSize : Threshold.bySize(thresholds)) {
      List<Threshold> averages =
          ofSize.stream().filter(row -> row.realization() == Threshold.ALL).toList();
      summary.addAll(averages.isEmpty() ? ofSize : averages);
    }
    return summary;
  }
}
