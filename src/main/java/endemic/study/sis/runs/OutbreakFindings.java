package endemic.study.sis.runs;

import endemic.results.Figure;
import endemic.results.ResultsBuilder;
import endemic.results.TableBuilder;
import endemic.stats.Estimate;
import endemic.study.NetworkProfile;
import endemic.study.NetworkTables;
import endemic.study.sis.predict.PredictedValues;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * What the outbreaks on one network show.
 *
 * @param finished whether all that was planned has been run
 */
record OutbreakFindings(PredictedValues forecast, List<OutbreakCounts> points, boolean finished) {

  NetworkProfile network() {
    return forecast.network();
  }

  /** One λ on one network. */
  record Row(NetworkProfile network, OutbreakCounts outbreakCounts) {}

  /** The start of {@code points.csv}: the mean duration under this name. */
  static TableBuilder<Row> sheet(String duration) {
    return NetworkTables.byNetwork("points", Row::network)
        .column("lambda", row -> row.outbreakCounts().lambda())
        .estimate(duration, row -> row.outbreakCounts().duration());
  }

  /** Adds the table with its last columns, and the warnings. */
  static void addTo(
      ResultsBuilder builder, TableBuilder<Row> sheet, List<OutbreakFindings> findings) {
    builder.add(
        sheet
            .column("runs", row -> (long) row.outbreakCounts().runs())
            .column("censored", row -> (long) row.outbreakCounts().censored())
            .column("note", row -> String.join("; ", row.outbreakCounts().doubts()))
            .table(
                () ->
                    findings.stream()
                        .flatMap(
                            found ->
                                found.points.stream()
                                    .map(
                                        outbreakCounts ->
                                            new Row(found.network(), outbreakCounts)))));
    for (OutbreakFindings found : findings) {
      found.forecast.warnings().forEach(builder::warn);
      found.points.stream()
          .flatMap(outbreakCounts -> outbreakCounts.doubts().stream())
          .forEach(
              doubt ->
                  builder.warn(
                      found.network().name()
                          + ": some values of points.csv have the note \""
                          + doubt
                          + "\"."));
    }
  }

  /** An estimate against a function of λ, for each network. */
  static List<Figure.Series> series(
      List<OutbreakFindings> findings,
      DoubleUnaryOperator x,
      Function<OutbreakCounts, Estimate> y) {
    return findings.stream()
        .map(
            found ->
                Figure.Series.points(
                    found.network().name(),
                    found.points.stream().mapToDouble(OutbreakCounts::lambda).map(x).toArray(),
                    found.points.stream().map(y).toList()))
        .toList();
  }
}
