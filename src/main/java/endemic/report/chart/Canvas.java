package endemic.report.chart;

import java.util.List;

/** What a plot is drawn on. Lengths are CSS pixels; points are laid out as x, y, x, y, … */
interface Canvas {
  int BLACK = 0x000000;

  /** The width of a marker's outline. */
  double MARKER_EDGE = 1;

  /**
   * How a line is stroked.
   *
   * @param colour as 0xRRGGBB
   * @param dashes the lengths of dashes and gaps; none for a solid line
   */
  record Pen(int colour, double width, List<Integer> dashes) {
    static Pen solid(int colour, double width) {
      return new Pen(colour, width, List.of());
    }
  }

  /** Which part of a text stands at its position. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    /** The middle of a text that reads upwards. */
    UPWARDS
  }

  /** Strokes each array of points as one line. */
  void lines(List<double[]> lines, Pen pen);

  void markers(double[] centres, Marker marker, double radius, int colour);

  void text(MathLabel label, double x, double baseline, double size, Anchor anchor);

  /** Shows only what falls within the box of all that {@code drawing} draws. */
  void clipped(Box box, Runnable drawing);
}
