package endemic.report.chart;

import endemic.report.canvas.Box;
import endemic.report.canvas.Canvas;
import endemic.report.canvas.Drawing;
import endemic.report.canvas.MathLabel;
import endemic.results.Figure;
import java.util.List;

/** A chart laid out in the width of a journal's column. The layout needs neither fonts nor AWT. */
public record Plot(Chart chart, Frame frame, List<PlacedSeries> sketches, Legend legend)
    implements Drawing {
  /** 86 mm. */
  static final int WIDTH = 325;

  public static Plot of(Figure figure) {
    Chart chart = Chart.of(figure);
    Frame frame = new Frame(chart.x(), chart.y());
    List<PlacedSeries> sketches =
        chart.backToFront().stream()
            .map(trace -> PlacedSeries.of(chart.figure(), trace, frame))
            .toList();
    return new Plot(chart, frame, sketches, Legend.of(chart, frame, sketches));
  }

  @Override
  public String title() {
    return chart.figure().caption();
  }

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public int height() {
    return (int) Math.ceil(Math.max(frame.bottom(), legend.box().bottom() + 2));
  }

  @Override
  public void drawOn(Canvas canvas) {
    Box box = frame.box();
    canvas.clipped(
        box,
        () -> {
          sketches.forEach(placed -> placed.drawBandsOn(canvas));
          sketches.forEach(placed -> placed.drawOn(canvas));
        });
    frame.drawOn(canvas);
    legend.drawOn(canvas);
    if (sketches.isEmpty()) {
      double middle = box.top() + box.height() / 2;
      canvas.text(
          MathLabel.of("no data"), box.left() + box.width() / 2, middle, 12, Canvas.Anchor.MIDDLE);
    }
  }
}
