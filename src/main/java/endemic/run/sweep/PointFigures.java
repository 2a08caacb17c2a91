package endemic.run.sweep;

import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.SweptValues;
import endemic.support.Formats;
import endemic.support.Lists;
import java.util.ArrayList;
import java.util.List;

/**
 * The study's own figures for a few of the points, so that their number does not grow with the
 * sweep.
 */
final class PointFigures {
  static final int MOST_POINTS = 6;
  private static final String REALIZATIONS =
      " Further realizations are pale, and a marked threshold is the mean of all.";

  private record Drawn(PointResults point, Figure figure) {
    List<Series> measured() {
      return figure.series().stream()
          .filter(series -> series.style().isMeasured() && !series.isFaint())
          .toList();
    }
  }

  private PointFigures() {}

  /**
   * Figures with one curve a point are merged. The others are shown for the first and last point.
   */
  static List<Figure> of(List<PointResults> points) {
    List<String> keys = SweepAxis.naming(points);
    List<Drawn> drawn = new ArrayList<>();
    for (PointResults point : Lists.spread(points, MOST_POINTS)) {
      point.results().figures().forEach(figure -> drawn.add(new Drawn(point, figure)));
    }
    List<Figure> figures = new ArrayList<>();
    for (List<Drawn> alike : Lists.groups(drawn, one -> one.figure().name())) {
      if (alike.size() == 1) {
        figures.add(single(alike.get(0), ""));
      } else if (canMerge(alike)) {
        figures.add(merged(alike, keys, points.size()));
      } else {
        figures.add(single(alike.get(0), "-first"));
        figures.add(single(alike.get(alike.size() - 1), "-last"));
      }
    }
    return figures;
  }

  private static boolean canMerge(List<Drawn> alike) {
    Figure first = alike.get(0).figure();
    return alike.stream()
        .allMatch(
            one ->
                one.measured().size() == 1
                    && agree(one.figure().x(), first.x())
                    && agree(one.figure().y(), first.y()));
  }

  private static boolean agree(Axis one, Axis other) {
    return one.label().equals(other.label()) && one.names().equals(other.names());
  }

  /** It keeps the opening of the points' captions, whose rest speaks of their values and theory. */
  private static Figure merged(List<Drawn> alike, List<String> keys, int points) {
    List<Series> series = new ArrayList<>();
    for (Drawn one : alike) {
      Series curve = one.measured().get(0);
      series.add(
          new Series(one.point().legend(keys), curve.style(), curve.x(), curve.y(), curve.error())
              .in(one.point().group(keys)));
      one.figure().series().stream()
          .filter(PointFigures::accompaniesItsCurve)
          .forEach(other -> series.add(other.in(one.point().group(keys))));
    }
    Figure first = alike.get(0).figure();
    String which =
        alike.size() == points
            ? "each point"
            : "%d of the %s points".formatted(alike.size(), Formats.count(points));
    String subject =
        alike.stream().allMatch(one -> opening(one.figure()).equals(opening(first)))
            ? opening(first)
            : "Measured %s against %s".formatted(first.y().label(), first.x().label());
    String caption =
        subject
            + ", for "
            + which
            + "."
            + (series.stream().anyMatch(Series::isFaint) ? REALIZATIONS : "");
    boolean wide = alike.stream().anyMatch(one -> one.figure().x().logarithmic());
    Axis x = new Axis(first.x().label(), wide, first.x().names());
    return new Figure(first.name(), caption, x, first.y(), series);
  }

  private static String opening(Figure figure) {
    return figure.caption().split("[.,:;](\\s|$)", 2)[0];
  }

  /** Further realizations, fits and marks do. Theory would crowd the figure. */
  private static boolean accompaniesItsCurve(Series series) {
    return series.style().isMeasured()
        ? series.isFaint()
        : !series.isFaint()
            && series.style() != Figure.Style.RANGE
            && (series.group() != null || series.label().matches("(fit|slope).*"));
  }

  private static Figure single(Drawn one, String suffix) {
    Figure figure = one.figure();
    String caption =
        "With %s. %s".formatted(SweptValues.describe(one.point().values()), figure.caption());
    return new Figure(figure.name() + suffix, caption, figure.x(), figure.y(), figure.series());
  }
}
