package endemic.report.canvas;

import java.awt.geom.AffineTransform;
import java.util.List;

/** What a plot is drawn on. Lengths are CSS pixels; points are laid out as x, y, x, y, … */
public interface Canvas {
  int BLACK = 0x000000;

  /** The width of a marker's outline. */
  double MARKER_EDGE = 0.8;

  /**
   * How a line is stroked.
   *
   * @param colour as 0xRRGGBB
   * @param dashes the lengths of dashes and gaps; none for a solid line
   */
  record Pen(int colour, double width, List<Integer> dashes) {
    public static Pen solid(int colour, double width) {
      return new Pen(colour, width, List.of());
    }

    float[] dashLengths() {
      float[] lengths = new float[dashes.size()];
      for (int i = 0; i < lengths.length; i++) {
        lengths[i] = dashes.get(i);
      }
      return lengths;
    }
  }

  /** Which part of a text stands at its position, and which way the text runs. */
  enum Anchor {
    START(0, 0),
    MIDDLE(0.5, 0),
    END(1, 0),
    SLANTED_END(1, 45),
    UPWARDS_MIDDLE(0.5, 90),
    UPWARDS_END(1, 90);

    /** How much of the text comes before the position. */
    final double share;

    final int degrees;

    Anchor(double share, int degrees) {
      this.share = share;
      this.degrees = degrees;
    }

    /** Takes the origin to where a text of this width starts. */
    AffineTransform start(double x, double baseline, double width) {
      AffineTransform place = AffineTransform.getTranslateInstance(x, baseline);
      double angle = Math.toRadians(-degrees);
      place.rotate(StrictMath.cos(angle), StrictMath.sin(angle));
      place.translate(-share * width, 0);
      return place;
    }
  }

  /** Strokes each array of points as one line. */
  void lines(List<double[]> lines, Pen pen);

  /** Fills the polygon with these corners. */
  void fill(double[] corners, int colour);

  void markers(double[] centres, Marker marker, double radius, int colour);

  void text(MathLabel label, double x, double baseline, double size, Anchor anchor);

  /** Shows only what falls within the box of all that {@code drawing} draws. */
  void clipped(Box box, Runnable drawing);
}
