package endemic.report.chart;

import endemic.report.chart.MathLabel.Span;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Draws a plot as PNG with Java 2D. It needs no display, but AWT's libraries and one font. */
public final class PngCanvas implements Canvas {
  private static final int DOTS_PER_INCH = 300;
  private static final double DOTS_PER_PIXEL = DOTS_PER_INCH / 96.0;
  private static final List<String> FAMILIES = List.of("Helvetica", "Arial", "Liberation Sans");

  private final Graphics2D graphics;
  private final String family;

  private PngCanvas(Graphics2D graphics) {
    this.graphics = graphics;
    this.family =
        FAMILIES.stream()
            .filter(name -> new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(name))
            .findFirst()
            .orElse(Font.SANS_SERIF);
  }

  /** Throws one of many errors and exceptions if this Java cannot draw text. */
  public static void tryOut() {
    Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR).createGraphics();
    graphics.drawString("1", 0, 0);
    graphics.dispose();
  }

  public static byte[] draw(Plot plot) throws IOException {
    int width = (int) (plot.width() * DOTS_PER_PIXEL);
    int height = (int) (plot.height() * DOTS_PER_PIXEL);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setColor(Color.WHITE);
      graphics.fillRect(0, 0, width, height);
      graphics.scale(DOTS_PER_PIXEL, DOTS_PER_PIXEL);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      graphics.setRenderingHint(
          RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      plot.drawOn(new PngCanvas(graphics));
    } finally {
      graphics.dispose();
    }
    return PngFile.encode(image, DOTS_PER_INCH);
  }

  @Override
  public void lines(List<double[]> lines, Pen pen) {
    take(pen);
    lines.forEach(line -> graphics.draw(path(line)));
  }

  @Override
  public void markers(double[] centres, Marker marker, double radius, int colour) {
    Path2D outline =
        marker.corners() == 0
            ? new Path2D.Double(new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius))
            : path(marker.outline(radius));
    outline.closePath();
    take(Pen.solid(colour, MARKER_EDGE));
    for (int i = 0; i < centres.length; i += 2) {
      Shape shape =
          outline.createTransformedShape(
              AffineTransform.getTranslateInstance(centres[i], centres[i + 1]));
      if (marker.filled()) {
        graphics.fill(shape);
      }
      graphics.draw(shape);
    }
  }

  private void take(Pen pen) {
    float[] dashes = new float[pen.dashes().size()];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = pen.dashes().get(i);
    }
    graphics.setColor(new Color(pen.colour()));
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
  }

  private static Path2D path(double[] points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    return path;
  }

  /** Text in a font wider than the layout allows for is narrowed to fit. */
  @Override
  public void text(MathLabel label, double x, double baseline, double size, Anchor anchor) {
    double width = label.spans().stream().mapToDouble(span -> advance(span, size)).sum();
    Graphics2D local = (Graphics2D) graphics.create();
    local.setColor(Color.BLACK);
    local.translate(x, baseline);
    local.rotate(anchor == Anchor.UPWARDS ? -Math.PI / 2 : 0);
    local.scale(width > size * label.width() ? size * label.width() / width : 1, 1);
    double start =
        switch (anchor) {
          case START -> 0;
          case MIDDLE, UPWARDS -> -width / 2;
          case END -> -width;
        };
    for (Span span : label.spans()) {
      local.setFont(font(span, size));
      local.drawString(span.text(), (float) start, (float) (size * span.level().drop));
      start += advance(span, size);
    }
    local.dispose();
  }

  private double advance(Span span, double size) {
    return font(span, size)
        .getStringBounds(span.text(), graphics.getFontRenderContext())
        .getWidth();
  }

  /** Java's logical font borrows the signs that a physical one lacks, such as ⟨ and ⟩. */
  private Font font(Span span, double size) {
    int style = span.italic() ? Font.ITALIC : Font.PLAIN;
    Font preferred = new Font(family, style, 1);
    Font font =
        preferred.canDisplayUpTo(span.text()) < 0 ? preferred : new Font(Font.SANS_SERIF, style, 1);
    return font.deriveFont((float) (size * span.level().size()));
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    graphics.setClip(new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()));
    drawing.run();
    graphics.setClip(null);
  }
}
