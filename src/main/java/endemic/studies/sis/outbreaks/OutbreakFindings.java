package endemic.studies.sis.outbreaks;

import endemic.estimate.Estimate;
import endemic.results.ResultsBuilder;
import endemic.results.TableBuilder;
import endemic.studies.sis.predict.PredictedValues;
import endemic.studies.sis.runs.RunSettings;
import endemic.study.LedgerSize;
import endemic.study.NetworkFindings;
import endemic.study.NetworkProfile;
import endemic.study.toolkit.Curves;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the outbreaks on one network show.
 *
 * @param finished whether all that was planned has been run
 */
record OutbreakFindings(PredictedValues predicted, List<OutbreakCounts> points, boolean finished)
    implements NetworkFindings {
  /** Where {@code auto} typically ends. The records grow only as the logarithm of the runs. */
  private static final double AUTOMATIC_RUNS = 1e4;

  private static final int COLUMNS = 10;

  @Override
  public NetworkProfile network() {
    return predicted.network();
  }

  /** Empty until there are runs at this λ. */
  Optional<OutbreakCounts> at(double lambda) {
    return points.stream().filter(counts -> counts.lambda() == lambda).findAny();
  }

  static Curves<OutbreakFindings, OutbreakCounts> curves(List<OutbreakFindings> findings) {
    return Curves.byNetwork(findings, found -> found.points.stream());
  }

  /** Adds the warnings, and {@code points.csv} with these measured columns. */
  static TableBuilder<Curves.Row<OutbreakFindings, OutbreakCounts>> addTo(
      ResultsBuilder results,
      List<OutbreakFindings> findings,
      List<Map.Entry<String, Function<OutbreakCounts, Estimate>>> measured) {
    var table =
        curves(findings).addTable(results, "points").column("lambda", row -> row.point().lambda());
    measured.forEach(
        column -> table.estimate(column.getKey(), row -> column.getValue().apply(row.point())));
    table
        .column("runs", row -> (long) row.point().runs())
        .column("censored", row -> (long) row.point().censored())
        .column("note", row -> String.join("; ", row.point().doubts()));
    for (OutbreakFindings found : findings) {
      found.predicted.warnings().forEach(results::warn);
      found.points.stream()
          .flatMap(counts -> counts.doubts().stream())
          .forEach(
              doubt ->
                  results.warn(
                      found.label()
                          + ": some values of points.csv have the note \""
                          + doubt
                          + "\"."));
    }
    return table;
  }

  /** The memory that the outbreaks at so many rates keep. */
  static long ledgerBytes(RunSettings settings, int rates) {
    double runs = settings.runs().orElse(AUTOMATIC_RUNS);
    return rates
        * (settings.ledgerBytes(runs, OutbreakCounts.LENGTH) + LedgerSize.ofRows(1, COLUMNS));
  }
}
