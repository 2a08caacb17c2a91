package endemic.report.chart;

import endemic.report.chart.Canvas.Anchor;
import endemic.report.chart.Canvas.Pen;
import endemic.report.chart.Ticks.Tick;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The box around the data, with inward ticks on all four sides and the axes' labels. */
final class Frame {
  private static final double WIDTH = 400;
  private static final double HEIGHT = 290;
  private static final double TOP = 12;
  private static final double TITLE_SIZE = 16;
  private static final double TICK_SIZE = 14;
  private static final double GAP = 6;
  private static final double MAJOR_LENGTH = 6;
  private static final double MINOR_LENGTH = 3;
  private static final int MOST_TICKS = 7;

  private final AxisScale x;
  private final AxisScale y;
  private final Ticks xTicks;
  private final Ticks yTicks;
  private final Box box;

  Frame(AxisScale x, AxisScale y) {
    this.x = x;
    this.y = y;
    this.xTicks = ticksSideBySide(x);
    this.yTicks = Ticks.of(y, MOST_TICKS);
    double left = Math.ceil(TITLE_SIZE + 3 * GAP + TICK_SIZE * yTicks.labelWidth());
    this.box = new Box(left, TOP, WIDTH, HEIGHT);
  }

  private static Ticks ticksSideBySide(AxisScale scale) {
    Ticks ticks = Ticks.of(scale, MOST_TICKS);
    for (int most = MOST_TICKS - 1; most >= 3 && areCrowded(ticks, scale); most--) {
      ticks = Ticks.of(scale, most);
    }
    return ticks;
  }

  private static boolean areCrowded(Ticks ticks, AxisScale scale) {
    double[] places =
        ticks.major().stream().mapToDouble(tick -> WIDTH * scale.fraction(tick.value())).toArray();
    double needed = TICK_SIZE * ticks.labelWidth() + 2 * GAP;
    return IntStream.range(1, places.length).anyMatch(i -> places[i] - places[i - 1] < needed);
  }

  Box box() {
    return box;
  }

  /** Where the page may end on the right: the last label can overhang the box. */
  double right() {
    double labels =
        xTicks.major().stream()
            .mapToDouble(tick -> x(tick.value()) + TICK_SIZE * tick.label().width() / 2)
            .max()
            .orElse(0);
    return Math.max(box.right() + GAP, labels) + GAP;
  }

  double bottom() {
    return box.bottom() + TICK_SIZE + TITLE_SIZE + 4 * GAP;
  }

  double x(double value) {
    return box.left() + box.width() * x.fraction(value);
  }

  double y(double value) {
    return box.bottom() - box.height() * y.fraction(value);
  }

  void drawOn(Canvas canvas) {
    List<double[]> lines = new ArrayList<>();
    xTicks.minor().forEach(value -> addUpright(lines, x(value), MINOR_LENGTH));
    yTicks.minor().forEach(value -> addLevel(lines, y(value), MINOR_LENGTH));
    for (Tick tick : xTicks.major()) {
      addUpright(lines, x(tick.value()), MAJOR_LENGTH);
      canvas.text(
          tick.label(), x(tick.value()), box.bottom() + GAP + TICK_SIZE, TICK_SIZE, Anchor.MIDDLE);
    }
    for (Tick tick : yTicks.major()) {
      addLevel(lines, y(tick.value()), MAJOR_LENGTH);
      canvas.text(
          tick.label(), box.left() - GAP, y(tick.value()) + TICK_SIZE / 3, TICK_SIZE, Anchor.END);
    }
    lines.add(box.outline());
    canvas.lines(lines, Pen.solid(Canvas.BLACK, 1));
    title(canvas, x, box.left() + WIDTH / 2, bottom() - 1.5 * GAP, Anchor.MIDDLE, WIDTH);
    title(canvas, y, TITLE_SIZE + GAP / 2, box.top() + HEIGHT / 2, Anchor.UPWARDS, HEIGHT + TOP);
  }

  /** A title that is longer than its axis is set smaller. */
  private static void title(
      Canvas canvas, AxisScale scale, double x, double y, Anchor anchor, double room) {
    MathLabel label = MathLabel.within(scale.axis().label(), 2 * room / TITLE_SIZE);
    canvas.text(label, x, y, Math.min(TITLE_SIZE, room / label.width()), anchor);
  }

  private void addUpright(List<double[]> lines, double at, double length) {
    lines.add(new double[] {at, box.bottom(), at, box.bottom() - length});
    lines.add(new double[] {at, box.top(), at, box.top() + length});
  }

  private void addLevel(List<double[]> lines, double at, double length) {
    lines.add(new double[] {box.left(), at, box.left() + length, at});
    lines.add(new double[] {box.right(), at, box.right() - length, at});
  }
}
