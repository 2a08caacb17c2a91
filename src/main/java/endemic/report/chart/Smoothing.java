package endemic.report.chart;

import endemic.results.Figure;
import endemic.results.Figure.Axis;
import endemic.results.Figure.Series;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Makes a curve of a line that is known at few points, by cubic pieces in the coordinates of the
 * axes. The slopes are those of Fritsch and Butland (SIAM J. Sci. Stat. Comput. 5, 300, 1984), with
 * which no piece leaves the range of its two ends: the curve invents no peak.
 */
final class Smoothing {
  /** A line with more points is smooth already. */
  private static final int ENOUGH_POINTS = 100;

  private final Figure figure;
  private final DoubleArrayList xs = new DoubleArrayList();
  private final DoubleArrayList ys = new DoubleArrayList();

  private Smoothing(Figure figure) {
    this.figure = figure;
  }

  static Series of(Figure figure, Series line) {
    if (line.x().length >= ENOUGH_POINTS) {
      return line;
    }
    Smoothing curve = new Smoothing(figure);
    for (int[] stretch : Chart.stretches(figure, line)) {
      if (!curve.xs.isEmpty()) {
        curve.add(Double.NaN, Double.NaN);
      }
      curve.add(line, stretch);
    }
    return Series.line(line.label(), curve.xs.toDoubleArray(), curve.ys.toDoubleArray());
  }

  /** One unbroken part. It stays a polygon unless x runs one way. */
  private void add(Series line, int[] stretch) {
    double[] x = positions(figure.x(), line.x(), stretch);
    double[] y = positions(figure.y(), line.y(), stretch);
    int last = x.length - 1;
    boolean smooth =
        last >= 2 && IntStream.range(0, last).allMatch(i -> (x[i + 1] - x[i]) * (x[1] - x[0]) > 0);
    for (int i = 0; i <= last; i++) {
      add(line.x()[stretch[i]], line.y()[stretch[i]]);
      if (smooth && i < last) {
        double step = x[i + 1] - x[i];
        double rise = y[i + 1] - y[i];
        double bendFrom = step * slope(x, y, i) - rise;
        double bendTo = rise - step * slope(x, y, i + 1);
        double pieces = Math.ceil(ENOUGH_POINTS * Math.max(1.0 / last, step / (x[last] - x[0])));
        for (int piece = 1; piece < pieces; piece++) {
          double t = piece / pieces;
          double height = y[i] + t * rise + t * (1 - t) * ((1 - t) * bendFrom + t * bendTo);
          add(AxisScale.value(figure.x(), x[i] + t * step), AxisScale.value(figure.y(), height));
        }
      }
    }
  }

  private void add(double x, double y) {
    xs.add(x);
    ys.add(y);
  }

  private static double[] positions(Axis axis, double[] values, int[] stretch) {
    return Arrays.stream(stretch).mapToDouble(i -> AxisScale.position(axis, values[i])).toArray();
  }

  /** A weighted harmonic mean of the chords on both sides. An end piece is a parabola. */
  private static double slope(double[] x, double[] y, int i) {
    if (i == 0 || i == x.length - 1) {
      int inner = i == 0 ? 1 : i - 1;
      double chord = (y[inner] - y[i]) / (x[inner] - x[i]);
      double slope = 2 * chord - slope(x, y, inner);
      return slope * chord > 0 ? slope : 0;
    }
    double before = x[i] - x[i - 1];
    double after = x[i + 1] - x[i];
    double left = (y[i] - y[i - 1]) / before;
    double right = (y[i + 1] - y[i]) / after;
    return left * right > 0
        ? 3 * (before + after) / ((before + 2 * after) / left + (2 * before + after) / right)
        : 0;
  }
}
