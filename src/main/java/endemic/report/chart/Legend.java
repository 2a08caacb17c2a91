package endemic.report.chart;

import endemic.report.canvas.Box;
import endemic.report.canvas.Canvas;
import endemic.report.canvas.Canvas.Anchor;
import endemic.report.canvas.MathLabel;
import endemic.support.Formats;
import endemic.support.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The names of the series: within the frame where there is room, and below it otherwise.
 *
 * @param labels those of the entries, and perhaps one more that counts what is left out
 * @param rows of each column
 */
record Legend(List<LegendEntry> entries, List<MathLabel> labels, int rows, Box box) {
  /** 7.5 points. */
  private static final double SIZE = 10;

  private static final double ROW = 12.5;
  private static final double SAMPLE = 17;
  private static final double GAP = 4;
  private static final int MOST_ENTRIES = 24;
  private static final int MOST_COLUMNS = 4;

  static Legend of(Chart chart, Frame frame, List<PlacedSeries> sketches) {
    List<LegendEntry> all = LegendEntry.of(chart);
    List<LegendEntry> entries = selection(all);
    List<MathLabel> labels = new ArrayList<>();
    double room = (Plot.WIDTH - SAMPLE - 3 * GAP) / SIZE;
    entries.forEach(entry -> labels.add(MathLabel.of(entry.text()).within(room)));
    if (entries.size() < all.size()) {
      labels.add(MathLabel.of("and " + Formats.count(all.size() - entries.size()) + " more"));
    }
    FreeSpace space = new FreeSpace(frame.box(), sketches);
    // Over names, theory is level dashes, as its samples are.
    boolean passesForData =
        !chart.x().axis().names().isEmpty() && !all.stream().allMatch(LegendEntry::isMeasured);
    int rowsBelow = labels.size();
    for (int columns = 1; columns <= MOST_COLUMNS; columns++) {
      int rows = (labels.size() + columns - 1) / columns;
      double width = width(labels, rows);
      Optional<Box> within = space.find(width, rows * ROW);
      if (within.isPresent() && !passesForData) {
        return new Legend(entries, labels, rows, within.get());
      }
      rowsBelow = width <= Plot.WIDTH - GAP ? rows : rowsBelow;
    }
    double width = width(labels, rowsBelow);
    double centred = frame.box().left() + (frame.box().width() - width) / 2;
    double left = Math.min(centred, Plot.WIDTH - width - GAP / 2);
    return new Legend(
        entries, labels, rowsBelow, new Box(left, frame.bottom(), width, rowsBelow * ROW));
  }

  /** Of too many entries, an even spread with the first and the last, which explains a scale. */
  private static List<LegendEntry> selection(List<LegendEntry> all) {
    if (all.size() <= MOST_ENTRIES) {
      return all;
    }
    List<LegendEntry> data = all.stream().filter(LegendEntry::isMeasured).toList();
    List<LegendEntry> lines = all.stream().filter(entry -> !entry.isMeasured()).toList();
    return Lists.concat(
        Lists.spread(data, MOST_ENTRIES / 2), Lists.spread(lines, MOST_ENTRIES / 2 - 1));
  }

  private static double width(List<MathLabel> labels, int rows) {
    return Math.max(0, offset(labels, rows, labels.size()) - 2 * GAP);
  }

  /** The width of the columns that start before this label. */
  private static double offset(List<MathLabel> labels, int rows, int label) {
    double offset = 0;
    for (int top = 0; top < label; top += rows) {
      List<MathLabel> column = labels.subList(top, Math.min(labels.size(), top + rows));
      offset +=
          SAMPLE + 3 * GAP + SIZE * column.stream().mapToDouble(MathLabel::width).max().orElse(0);
    }
    return offset;
  }

  void drawOn(Canvas canvas) {
    for (int i = 0; i < labels.size(); i++) {
      double left = box.left() + offset(labels, rows, i - i % rows);
      Box place = new Box(left, box.top() + i % rows * ROW, SAMPLE, ROW);
      canvas.text(
          labels.get(i), place.right() + GAP, place.top() + ROW / 2 + SIZE / 3, SIZE, Anchor.START);
      if (i < entries.size()) {
        PlacedSeries.sample(entries.get(i).sample(), place).drawOn(canvas);
      }
    }
  }
}
