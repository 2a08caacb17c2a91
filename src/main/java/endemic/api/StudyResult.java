package endemic.api;

import endemic.results.Results;
import endemic.results.Table;
import endemic.results.Threshold;
import endemic.run.Run;
import endemic.support.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a run has found. The same is in the files of its directory. */
public final class StudyResult {
  private final boolean finished;
  private final Results results;

  StudyResult(Run.Ending ending) {
    finished = ending.finished();
    results = ending.results();
  }

  /** False if the run was cancelled before its work was done. */
  public boolean isFinished() {
    return finished;
  }

  /** Every row of {@code thresholds.csv}. */
  public List<ThresholdEstimate> thresholds() {
    return results.thresholds().stream().map(ThresholdEstimate::new).toList();
  }

  /**
   * A quantity, such as {@code lambda_c}, on the largest size, averaged over its realizations.
   *
   * @throws IllegalStateException for a sweep of several points: see {@link #thresholds(String)}
   */
  public Optional<ThresholdEstimate> threshold(String quantity) {
    if (results.thresholds().stream().map(Threshold::swept).distinct().count() > 1) {
      throw new IllegalStateException(
          "a sweep has a threshold for each point; ask thresholds(\"" + quantity + "\")");
    }
    return thresholds(quantity).stream().findFirst();
  }

  /** The same for each point of a sweep, in order. */
  public List<ThresholdEstimate> thresholds(String quantity) {
    List<Threshold> rows =
        results.summary().stream().filter(row -> row.quantity().equals(quantity)).toList();
    return Lists.groups(rows, Threshold::swept).stream()
        .map(point -> Collections.max(point, Comparator.comparingLong(Threshold::nodes)))
        .map(ThresholdEstimate::new)
        .toList();
  }

  /** The names of the tables, such as {@code points}. */
  public List<String> tableNames() {
    return results.allTables().stream().map(Table::name).toList();
  }

  /** The table of one of those names. */
  public ResultTable table(String name) {
    return new ResultTable(results.table(name));
  }

  /** What the log warns of at the end of the run. */
  public List<String> warnings() {
    return results.warnings();
  }
}
