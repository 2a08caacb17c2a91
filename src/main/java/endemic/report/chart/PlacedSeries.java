package endemic.report.chart;

import endemic.report.canvas.Box;
import endemic.report.canvas.Canvas;
import endemic.report.canvas.Canvas.Pen;
import endemic.report.chart.Chart.Trace;
import endemic.results.Figure;
import endemic.results.Figure.Series;
import endemic.results.Figure.Style;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * One series in the coordinates of the page.
 *
 * @param joins the lines between measured points
 * @param lines the curve, the mark or the error bars
 * @param centres those of the markers
 * @param bands their outlines
 */
record PlacedSeries(
    SeriesStyle look,
    List<double[]> joins,
    List<double[]> lines,
    Pen pen,
    double[] centres,
    double radius,
    List<double[]> bands) {
  private static final double RADIUS = 2.1;
  private static final double DOT_RADIUS = 0.7;
  private static final double DASH = 7;
  private static final double THIN = 0.7;
  private static final double THICK = 1.3;

  /** From so many points on, a series is a cloud: thinned dots over pale, merged error bars. */
  private static final int CLOUD = 400;

  /** From so many joined points on, markers would overlap: the line stands alone over pale bars. */
  private static final int DENSE = 100;

  PlacedSeries(
      SeriesStyle look,
      List<double[]> joins,
      List<double[]> lines,
      Pen pen,
      double[] centres,
      double radius) {
    this(look, joins, lines, pen, centres, radius, List.of());
  }

  static PlacedSeries of(Figure figure, Trace trace, Frame frame) {
    Series series = trace.series();
    return switch (series.style()) {
      case POINTS, JOINED -> points(figure, trace, frame);
      case BAND, RANGE -> band(figure, trace, frame);
      case LINE -> stroke(trace, curves(figure, Smoothing.of(figure, series), frame));
      case MARK -> {
        double x = frame.x(series.x()[0]);
        yield stroke(trace, List.of(new double[] {x, frame.box().bottom(), x, frame.box().top()}));
      }
    };
  }

  /** What stands for the series in a legend. */
  static PlacedSeries sample(Trace trace, Box box) {
    double x = box.left() + box.width() / 2;
    double y = box.top() + box.height() / 2;
    List<double[]> level = List.of(new double[] {box.left(), y, box.right(), y});
    SeriesStyle look = trace.look();
    double[] centre = isDense(trace.series()) ? new double[0] : new double[] {x, y};
    return switch (trace.series().style()) {
      case POINTS -> new PlacedSeries(look, List.of(), List.of(), pen(trace), centre, RADIUS);
      case JOINED -> new PlacedSeries(look, level, List.of(), pen(trace), centre, RADIUS);
      case LINE, BAND -> stroke(trace, level);
      case RANGE -> new PlacedSeries(look, List.of(), level, look.palePen(5), new double[0], 0);
      case MARK -> stroke(trace, List.of(new double[] {x, box.bottom() - 1, x, box.top()}));
    };
  }

  private static boolean isDense(Series series) {
    return series.style() == Style.JOINED
        && Arrays.stream(series.y()).filter(Double::isFinite).count() >= DENSE;
  }

  private static Pen pen(Trace trace) {
    boolean thick =
        (trace.series().style() == Style.LINE || trace.series().style() == Style.BAND)
            && !trace.series().isFaint();
    return new Pen(trace.look().colour(), thick ? THICK : THIN, trace.look().dashes());
  }

  /** A piece of line that has only one point is shown as a level dash. */
  private static PlacedSeries stroke(Trace trace, List<double[]> lines) {
    List<double[]> visible =
        lines.stream()
            .map(xy -> xy.length > 2 ? xy : new double[] {xy[0] - DASH, xy[1], xy[0] + DASH, xy[1]})
            .toList();
    return new PlacedSeries(trace.look(), List.of(), visible, pen(trace), new double[0], 0);
  }

  /** The outline of a band runs along its upper edge and back along its lower one. */
  private static PlacedSeries band(Figure figure, Trace trace, Frame frame) {
    Series series = trace.series();
    List<double[]> outlines = new ArrayList<>();
    for (int[] stretch : Chart.stretches(figure, series)) {
      int[] back = IntArrays.reverse(stretch.clone());
      DoubleStream upper = placed(frame, series, stretch, i -> Chart.top(series, i));
      DoubleStream lower = placed(frame, series, back, i -> Chart.bottom(figure, series, i));
      outlines.add(DoubleStream.concat(upper, lower).toArray());
    }
    return new PlacedSeries(
        trace.look(),
        List.of(),
        series.style() == Style.RANGE ? List.of() : strokable(curves(figure, series, frame)),
        pen(trace),
        new double[0],
        0,
        strokable(outlines));
  }

  /** The points that are joined to none. */
  private static double[] lonePoints(List<double[]> lines) {
    return lines.stream()
        .filter(line -> line.length == 2)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static List<double[]> strokable(List<double[]> lines) {
    return lines.stream().filter(line -> line.length > 2).toList();
  }

  private static List<double[]> curves(Figure figure, Series series, Frame frame) {
    return Chart.stretches(figure, series).stream()
        .map(stretch -> Thinning.line(placed(frame, series, stretch, i -> series.y()[i]).toArray()))
        .toList();
  }

  /** The coordinates of some points of a series, at these heights. */
  private static DoubleStream placed(
      Frame frame, Series series, int[] points, IntToDoubleFunction height) {
    return Arrays.stream(points)
        .boxed()
        .flatMapToDouble(
            i -> DoubleStream.of(frame.x(series.x()[i]), frame.y(height.applyAsDouble(i))));
  }

  private static PlacedSeries points(Figure figure, Trace trace, Frame frame) {
    Series series = trace.series();
    int[] shown = Chart.drawable(figure, series).toArray();
    double[] centres = placed(frame, series, shown, i -> series.y()[i]).toArray();
    List<double[]> bars = new ArrayList<>();
    for (int i : shown) {
      double x = frame.x(series.x()[i]);
      double value = series.y()[i];
      double error = Chart.error(series, i);
      if (error > 0) {
        bars.add(new double[] {x, frame.y(value + error), x, frame.y(value - error)});
      }
    }
    List<double[]> pieces =
        series.style() == Style.JOINED ? curves(figure, series, frame) : List.of();
    List<double[]> joins = strokable(pieces);
    if (shown.length >= CLOUD || isDense(series)) {
      Pen pale = trace.look().palePen(1);
      List<double[]> merged = Thinning.bars(bars, frame.box());
      double[] dots = Thinning.dots(pieces.isEmpty() ? centres : lonePoints(pieces));
      return new PlacedSeries(trace.look(), joins, merged, pale, dots, DOT_RADIUS);
    }
    double radius = RADIUS * Math.max(0.5, Math.min(1, Math.sqrt(25.0 / shown.length)));
    if (series.isFaint()) {
      radius = joins.isEmpty() ? 0.6 * radius : DOT_RADIUS;
    }
    return new PlacedSeries(trace.look(), joins, capped(bars, radius), pen(trace), centres, radius);
  }

  /** The bars that reach beyond their markers, with a cap at each end. */
  private static List<double[]> capped(List<double[]> bars, double radius) {
    List<double[]> lines = new ArrayList<>();
    for (double[] bar : bars) {
      if (bar[3] - bar[1] > 2 * radius) {
        double left = bar[0] - 0.8 * radius;
        double right = bar[0] + 0.8 * radius;
        lines.add(bar);
        lines.add(new double[] {left, bar[1], right, bar[1]});
        lines.add(new double[] {left, bar[3], right, bar[3]});
      }
    }
    return lines;
  }

  void drawBandsOn(Canvas canvas) {
    bands.forEach(band -> canvas.fill(band, SeriesStyle.pale(look.colour())));
  }

  void drawOn(Canvas canvas) {
    if (!lines.isEmpty()) {
      canvas.lines(lines, pen);
    }
    if (!joins.isEmpty()) {
      canvas.lines(joins, Pen.solid(look.colour(), THIN));
    }
    if (centres.length > 0) {
      canvas.markers(centres, look.marker(), radius, look.colour());
    }
  }
}
