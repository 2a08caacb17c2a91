package endemic.report.chart;

import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import endemic.results.Figure.Style;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the files and the page both show of a figure: its series, their looks, and the ranges. */
public record Chart(Figure figure, AxisScale x, AxisScale y, List<Trace> traces) {
  /** How far beyond the data, in units of their span, an axis reaches for a mark or a line. */
  private static final double REACH = 0.5;

  /** A series that has something to draw. */
  record Trace(Series series, SeriesStyle look) {}

  static Chart of(Figure declared) {
    Figure figure = NamedAxis.arranged(declared);
    List<SeriesStyle> looks = SeriesStyle.of(figure.series());
    List<Trace> traces =
        IntStream.range(0, looks.size())
            .mapToObj(i -> new Trace(figure.series().get(i), looks.get(i)))
            .filter(trace -> drawable(figure, trace.series).findAny().isPresent())
            .toList();
    return new Chart(
        figure, horizontal(figure), AxisScale.showing(figure.y(), height(figure)), traces);
  }

  /** Faint series come first, and lines and marks last: dense markers would hide them. */
  List<Trace> backToFront() {
    return traces.stream()
        .sorted(
            Comparator.comparing((Trace trace) -> !trace.series.isFaint())
                .thenComparing(trace -> !trace.series.style().isMeasured()))
        .toList();
  }

  private static AxisScale horizontal(Figure figure) {
    Axis axis = figure.x();
    if (!axis.names().isEmpty()) {
      return new AxisScale(axis, new Interval(-0.6, axis.names().size() - 0.4), true);
    }
    AxisScale scale = AxisScale.showing(axis, width(figure));
    boolean whole =
        !axis.logarithmic()
            && xs(figure, Style::isMeasured).distinct().limit(2).count() == 2
            && xs(figure, Style::isMeasured).allMatch(x -> x == Math.rint(x));
    return new AxisScale(axis, scale.range(), whole);
  }

  /** The indices of the points that the axes can show. */
  static IntStream drawable(Figure figure, Series series) {
    return IntStream.range(0, series.x().length).filter(i -> isDrawable(figure, series, i));
  }

  /** Those indices in runs of neighbours: a line breaks wherever a point cannot be drawn. */
  static List<int[]> stretches(Figure figure, Series series) {
    List<int[]> stretches = new ArrayList<>();
    for (int start = 0; start < series.x().length; start++) {
      int[] stretch =
          IntStream.range(start, series.x().length)
              .takeWhile(i -> isDrawable(figure, series, i))
              .toArray();
      stretches.add(stretch);
      start += stretch.length;
    }
    return stretches.stream().filter(stretch -> stretch.length > 0).toList();
  }

  static boolean isDrawable(Figure figure, Series series, int i) {
    return fits(figure.x(), series.x()[i])
        && (series.style() == Style.MARK || fits(figure.y(), series.y()[i]));
  }

  private static boolean fits(Axis axis, double value) {
    return Double.isFinite(value) && (value > 0 || !axis.logarithmic());
  }

  /** Half the length of a point's error bar, or 0 if it has none or is faint. */
  static double error(Series series, int i) {
    return Double.isFinite(series.error()[i])
            && (!series.isFaint() || series.style() == Style.RANGE)
        ? Math.abs(series.error()[i])
        : 0;
  }

  /** A series' name in a legend; a mark beyond the axis gives its value there. */
  String legend(Series series) {
    if (series.style() != Style.MARK || x.shows(series.x()[0])) {
      return series.label();
    }
    return series.label() + " (at " + Formats.significant(series.x()[0], 4) + ", off scale)";
  }

  /** All points and lines, and the marks near them. */
  private static Interval width(Figure figure) {
    Interval data = Interval.of(xs(figure, style -> style != Style.MARK));
    Interval near = data.widened(REACH * data.span());
    return data.union(
        Interval.of(
            xs(figure, Style.MARK::equals).filter(mark -> data.isNarrow() || near.contains(mark))));
  }

  /** All points with their errors, and some of every line: a diverging one cannot flatten them. */
  private static Interval height(Figure figure) {
    Interval points =
        Interval.of(
            styled(figure, style -> style.isMeasured() || style == Style.RANGE)
                .flatMapToDouble(series -> ys(figure, series)));
    List<Interval> lines =
        styled(figure, Style.LINE::equals)
            .map(series -> Interval.of(ys(figure, series)))
            .filter(line -> !line.isEmpty())
            .toList();
    Interval all = lines.stream().reduce(points, Interval::union);
    if (points.isNarrow() || xs(figure, Style::isMeasured).distinct().limit(3).count() < 3) {
      return all;
    }
    Interval needed =
        points.union(Interval.of(lines.stream().mapToDouble(line -> line.clamp(points.low()))));
    Interval allowed = needed.widened(REACH * needed.span());
    return new Interval(allowed.clamp(all.low()), allowed.clamp(all.high()));
  }

  private static Stream<Series> styled(Figure figure, Predicate<Style> style) {
    return figure.series().stream().filter(series -> style.test(series.style()));
  }

  private static DoubleStream xs(Figure figure, Predicate<Style> style) {
    return styled(figure, style)
        .flatMapToDouble(
            series ->
                drawable(figure, series)
                    .mapToDouble(i -> AxisScale.position(figure.x(), series.x()[i])));
  }

  /** The positions of the ends of the error bars. */
  private static DoubleStream ys(Figure figure, Series series) {
    return drawable(figure, series)
        .boxed()
        .flatMapToDouble(i -> DoubleStream.of(top(series, i), bottom(figure, series, i)))
        .map(value -> AxisScale.position(figure.y(), value));
  }

  static double top(Series series, int i) {
    return series.y()[i] + error(series, i);
  }

  /** On a logarithmic axis, an error that nears zero is followed only part of the way. */
  static double bottom(Figure figure, Series series, int i) {
    double bottom = series.y()[i] - error(series, i);
    return figure.y().logarithmic() ? Math.max(bottom, series.y()[i] / 3) : bottom;
  }
}
