package endemic.run.sweep;

import endemic.estimate.Estimate;
import endemic.results.Conclusion;
import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.FigureBuilder;
import endemic.results.ResultsBuilder;
import endemic.support.Lists;
import java.util.Comparator;
import java.util.List;

/** What a study has measured beside thresholds, such as an attack rate, against the swept value. */
final class OutcomeFigures {
  private static final int MOST_FIGURES = 4;

  private OutcomeFigures() {}

  /**
   * A figure for each of the first few outcomes that several points have, on their largest
   * networks.
   */
  static List<Figure> of(List<PointResults> points) {
    SweepAxis layout = SweepAxis.of(points);
    List<String> labels =
        points.stream()
            .flatMap(point -> point.results().conclusions().stream())
            .map(Conclusion::label)
            .distinct()
            .filter(
                label -> points.stream().filter(point -> value(point, label).isKnown()).count() > 1)
            .limit(MOST_FIGURES)
            .toList();
    ResultsBuilder results = new ResultsBuilder();
    for (String label : labels) {
      FigureBuilder figure =
          results.figure(
              "sweep-outcome-" + (labels.indexOf(label) + 1),
              "Measured %s against %s.".formatted(label, layout.title()),
              layout.axis(),
              Axis.linear(label));
      for (List<PointResults> curve :
          Lists.spread(Lists.groups(points, layout::curveOf), SweepAxis.MOST_CURVES)) {
        PointResults first = curve.get(0);
        Series series =
            Series.points(
                    layout.curveOf(first), curve, layout.position(), point -> value(point, label))
                .in(first.group(layout.curveKeys()));
        figure.add(layout.axis().names().isEmpty() ? series.joined() : series);
      }
    }
    return results.build().figures();
  }

  private static Estimate value(PointResults point, String label) {
    return point.results().conclusions().stream()
        .filter(row -> row.label().equals(label))
        .max(Comparator.comparingLong(Conclusion::nodes))
        .map(Conclusion::value)
        .orElse(Estimate.UNKNOWN);
  }
}
