package endemic.report.canvas;

import endemic.report.canvas.Canvas.Pen;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;

/** Turns lines, polygons and markers into shapes in the geometry of AWT, which SVG does without. */
abstract class ShapeCanvas implements Canvas {
  /** Fills a shape if asked to, and strokes it unless the pen has no width. */
  abstract void paint(Shape shape, Pen pen, boolean filled);

  @Override
  public void lines(List<double[]> lines, Pen pen) {
    Path2D all = new Path2D.Double();
    lines.forEach(line -> all.append(line(line, 0, 0), false));
    paint(all, pen, false);
  }

  @Override
  public void fill(double[] corners, int colour) {
    paint(line(corners, 0, 0), Pen.solid(colour, 0), true);
  }

  @Override
  public void markers(double[] centres, Marker marker, double radius, int colour) {
    Path2D all = new Path2D.Double();
    for (int i = 0; i < centres.length; i += 2) {
      double x = centres[i];
      double y = centres[i + 1];
      if (marker.corners() == 0) {
        all.append(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), false);
      } else {
        all.append(line(marker.outline(radius), x, y), false);
        all.closePath();
      }
    }
    paint(all, Pen.solid(colour, MARKER_EDGE), marker.filled());
  }

  /** The line through these points, moved by x and y. */
  private static Path2D line(double[] points, double x, double y) {
    Path2D path = new Path2D.Double();
    path.moveTo(x + points[0], y + points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(x + points[i], y + points[i + 1]);
    }
    return path;
  }
}
