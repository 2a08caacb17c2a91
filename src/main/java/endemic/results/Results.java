package endemic.results;

import endemic.support.Caveat;
import endemic.support.Lists;
import java.util.ArrayList;
import java.util.List;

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

  private static final String UNFINISHED = "unfinished run";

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
    List<String> all = Lists.concat(first, warnings);
    return new Results(tables, thresholds, all, figures, conclusions);
  }

  /** The tables to write: the study's own, and {@code thresholds}. */
  public List<Table> allTables() {
    return Lists.concat(tables, List.of(Threshold.table(thresholds)));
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

  /**
   * These results as those of a run that has not come to its end: every threshold says so first.
   */
  public Results unfinished() {
    return withThresholds(thresholds.stream().map(Results::unfinished).toList());
  }

  private static Threshold unfinished(Threshold row) {
    return row.note().contains(UNFINISHED)
        ? row
        : row.withNote(UNFINISHED).noting(List.of(row.note()));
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
