package endemic.report.canvas;

import endemic.report.canvas.Canvas.Anchor;
import endemic.report.canvas.Canvas.Pen;
import endemic.report.canvas.Typeface.Run;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws as PNG with Java 2D. It needs AWT's libraries, but no display and no installed font. */
public final class PngCanvas extends ShapeCanvas {
  private static final int DOTS_PER_INCH = 300;
  private static final double METRES_PER_INCH = 0.0254;
  private static final double DOTS_PER_PIXEL = DOTS_PER_INCH / 96.0;

  private final Typeface typeface = new Typeface();
  private final Graphics2D graphics;

  private PngCanvas(Graphics2D graphics) throws IOException {
    this.graphics = graphics;
  }

  /** Throws one of many errors and exceptions if this Java cannot draw. */
  public static void tryOut() {
    new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR).createGraphics().dispose();
  }

  public static byte[] draw(Drawing drawing) throws IOException {
    int width = (int) (drawing.width() * DOTS_PER_PIXEL);
    int height = (int) (drawing.height() * DOTS_PER_PIXEL);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setColor(Color.WHITE);
      graphics.fillRect(0, 0, width, height);
      graphics.scale(DOTS_PER_PIXEL, DOTS_PER_PIXEL);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      drawing.drawOn(new PngCanvas(graphics));
    } finally {
      graphics.dispose();
    }
    return encode(image);
  }

  /** The file states its resolution, which journals check. */
  private static byte[] encode(BufferedImage image) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    String dotsPerMetre = Long.toString(Math.round(DOTS_PER_INCH / METRES_PER_INCH));
    IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
    resolution.setAttribute("pixelsPerUnitXAxis", dotsPerMetre);
    resolution.setAttribute("pixelsPerUnitYAxis", dotsPerMetre);
    resolution.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode chunks = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    chunks.appendChild(resolution);
    metadata.mergeTree(chunks.getNodeName(), chunks);

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  @Override
  void paint(Shape shape, Pen pen, boolean filled) {
    float[] dashes = pen.dashLengths();
    graphics.setColor(new Color(pen.colour()));
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    if (filled) {
      graphics.fill(shape);
    }
    if (pen.width() > 0) {
      graphics.draw(shape);
    }
  }

  @Override
  public void text(MathLabel label, double x, double baseline, double size, Anchor anchor) {
    Path2D line = new Path2D.Double();
    double width = 0;
    for (Run run : Typeface.runs(label, size)) {
      AffineTransform place = AffineTransform.getTranslateInstance(width, 0);
      place.concatenate(run.shape());
      Lettering lettering = lettering(run.text());
      line.append(lettering.outline.getPathIterator(place), false);
      width += run.size() * lettering.width;
    }
    graphics.setColor(Color.BLACK);
    graphics.fill(line.createTransformedShape(anchor.start(x, baseline, width)));
  }

  /** Text at size 1, with y upwards. */
  private record Lettering(Shape outline, double width) {}

  /** Other scripts are left to the machine's fonts. Without any, they come out as boxes. */
  private Lettering lettering(String text) {
    if (!text.codePoints().allMatch(typeface::has)) {
      try {
        int size = 100;
        TextLayout layout =
            new TextLayout(
                text, new Font(Font.SANS_SERIF, Font.PLAIN, size), graphics.getFontRenderContext());
        return new Lettering(
            layout.getOutline(AffineTransform.getScaleInstance(1.0 / size, -1.0 / size)),
            layout.getAdvance() / size);
      } catch (RuntimeException | Error noFonts) {
        return lettering("□".repeat(text.codePointCount(0, text.length())));
      }
    }
    return new Lettering(typeface.outline(text), typeface.width(text));
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    graphics.setClip(new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()));
    drawing.run();
    graphics.setClip(null);
  }
}
