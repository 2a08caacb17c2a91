package endemic.report.chart;

import endemic.report.chart.Canvas.Anchor;
import endemic.report.chart.Chart.Trace;
import endemic.support.Formats;
import java.util.ArrayList;
import java.util.List;

/** The names of the series: within the frame where there is room, and beside it otherwise. */
final class Legend {
  private static final double SIZE = 12.5;
  private static final double ROW = 17;
  private static final double SAMPLE = 24;
  private static final double GAP = 6;
  private static final double WIDEST_LABEL = 30;
  private static final int ROWS = 18;
  private static final int MOST_ENTRIES = 4 * ROWS;

  private final List<Trace> traces;
  private final List<MathLabel> labels = new ArrayList<>();
  private final int rows;
  private final double columnWidth;
  private final Box box;

  Legend(Chart chart, Frame frame, List<PlacedSeries> sketches) {
    List<Trace> named =
        chart.traces().stream().filter(trace -> !trace.series().label().isBlank()).toList();
    traces = named.size() > MOST_ENTRIES ? named.subList(0, MOST_ENTRIES - 1) : named;
    traces.forEach(
        trace -> labels.add(MathLabel.within(chart.legend(trace.series()), WIDEST_LABEL)));
    if (traces.size() < named.size()) {
      labels.add(MathLabel.of("and " + Formats.count(named.size() - traces.size()) + " more"));
    }
    int columns = Math.max(1, (labels.size() + ROWS - 1) / ROWS);
    rows = (labels.size() + columns - 1) / columns;
    columnWidth =
        SAMPLE + 2 * GAP + SIZE * labels.stream().mapToDouble(MathLabel::width).max().orElse(0);
    Box beside = new Box(frame.right(), frame.box().top(), columns * columnWidth, rows * ROW);
    box = new FreeSpace(frame.box(), sketches).find(beside.width(), beside.height()).orElse(beside);
  }

  Box box() {
    return box;
  }

  void drawOn(Canvas canvas) {
    for (int i = 0; i < labels.size(); i++) {
      int column = i / rows;
      Box place =
          new Box(box.left() + column * columnWidth, box.top() + i % rows * ROW, SAMPLE, ROW);
      canvas.text(
          labels.get(i), place.right() + GAP, place.top() + ROW / 2 + SIZE / 3, SIZE, Anchor.START);
      if (i < traces.size()) {
        PlacedSeries.sample(traces.get(i), place).drawOn(canvas);
      }
    }
  }
}
