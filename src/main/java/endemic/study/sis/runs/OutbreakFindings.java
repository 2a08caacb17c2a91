package endemic.study.sis.runs;

import endemic.results.Draft;
import endemic.results.Figure;
import endemic.results.Sheet;
import endemic.stats.Estimate;
import endemic.study.Sheets;
import endemic.study.Survey;
import endemic.study.sis.predict.Forecast;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * What the outbreaks on one network show.
 *
 * @param finished whether all that was planned has been run
 */
record OutbreakFindings(Forecast forecast, List<Fates> points, boolean finished) {

  Survey network() {
    return forecast.network();
  }

  /** One λ on one network. */
  record Row(Survey network, Fates fates) {}

  /** The start of {@code points.csv}: the mean duration under this name. */
  static Sheet<Row> sheet(String duration) {
    return Sheets.byNetwork("points", Row::network)
        .column("lambda", row -> row.fates().lambda())
        .estimate(duration, row -> row.fates().duration());
  }

  /** Adds the table with its last columns, and the warnings. */
  static void addTo(Draft draft, Sheet<Row> sheet, List<OutbreakFindings> findings) {
    draft.add(
        sheet
            .column("runs", row -> (long) row.fates().runs())
            .column("censored", row -> (long) row.fates().censored())
            .column("note", row -> String.join("; ", row.fates().doubts()))
            .table(
                () ->
                    findings.stream()
                        .flatMap(
                            found ->
                                found.points.stream()
                                    .map(fates -> new Row(found.network(), fates)))));
    for (OutbreakFindings found : findings) {
      found.forecast.warnings().forEach(draft::warn);
      found.points.stream()
          .flatMap(fates -> fates.doubts().stream())
          .forEach(
              doubt ->
                  draft.warn(
                      found.network().name()
                          + ": some values of points.csv have the note \""
                          + doubt
                          + "\"."));
    }
  }

  /** An estimate against a function of λ, for each network. */
  static List<Figure.Series> series(
      List<OutbreakFindings> findings, DoubleUnaryOperator x, Function<Fates, Estimate> y) {
    return findings.stream()
        .map(
            found ->
                Figure.Series.points(
                    found.network().name(),
                    found.points.stream().mapToDouble(Fates::lambda).map(x).toArray(),
                    found.points.stream().map(y).toList()))
        .toList();
  }
}
