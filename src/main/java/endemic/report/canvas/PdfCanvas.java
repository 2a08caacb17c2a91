package endemic.report.canvas;

import endemic.report.canvas.Canvas.Anchor;
import endemic.report.canvas.Canvas.Pen;
import endemic.report.canvas.Typeface.Run;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.io.function.Uncheck;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Draws as PDF 1.4, in vectors and with the used letters of its font embedded. */
public final class PdfCanvas extends ShapeCanvas {
  private static final float POINTS_PER_PIXEL = 72 / 96f;
  private static final int ROUND_JOIN = 1;
  private static final int BOX = '□';

  /**
   * A finished file.
   *
   * @param missing the characters that the font lacks, for which the file shows boxes
   */
  public record Pdf(byte[] bytes, Set<String> missing) {}

  private final Typeface typeface = new Typeface();
  private final Set<String> missing = new TreeSet<>();
  private final PDPageContentStream page;
  private final PDType0Font font;

  private PdfCanvas(PDDocument document, PDPageContentStream page) throws IOException {
    this.page = page;
    this.font = PDType0Font.load(document, typeface.font(), true);
  }

  public static Pdf draw(Drawing drawing) throws IOException {
    float height = POINTS_PER_PIXEL * drawing.height();
    try (PDDocument document = new PDDocument()) {
      PDPage sheet = new PDPage(new PDRectangle(POINTS_PER_PIXEL * drawing.width(), height));
      document.addPage(sheet);
      document.getDocumentInformation().setTitle(drawing.title());
      document.setDocumentId(0L); // in place of the time, from which the file's ID is hashed
      PdfCanvas canvas;
      try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
        page.transform(new Matrix(POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, 0, height));
        page.setLineJoinStyle(ROUND_JOIN);
        canvas = new PdfCanvas(document, page);
        drawing.drawOn(canvas);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return new Pdf(bytes.toByteArray(), canvas.missing);
    }
  }

  @Override
  void paint(Shape shape, Pen pen, boolean filled) {
    Uncheck.run(
        () -> {
          take(pen);
          trace(shape.getPathIterator(null));
          if (!filled) {
            page.stroke();
          } else if (pen.width() > 0) {
            page.fillAndStroke();
          } else {
            page.fill();
          }
        });
  }

  private void trace(PathIterator path) throws IOException {
    for (double[] raw = new double[6]; !path.isDone(); path.next()) {
      int kind = path.currentSegment(raw);
      float[] p = new float[raw.length];
      for (int i = 0; i < p.length; i++) {
        p[i] = rounded(raw[i]);
      }
      switch (kind) {
        case PathIterator.SEG_MOVETO -> page.moveTo(p[0], p[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(p[0], p[1]);
        case PathIterator.SEG_CUBICTO -> page.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        default -> page.closePath();
      }
    }
  }

  /** To a 64th of a pixel, which keeps the file small. */
  private static float rounded(double coordinate) {
    return (float) (Math.rint(64 * coordinate) / 64);
  }

  private void take(Pen pen) throws IOException {
    float red = (pen.colour() >> 16) / 255f;
    float green = (pen.colour() >> 8 & 0xFF) / 255f;
    float blue = (pen.colour() & 0xFF) / 255f;
    page.setStrokingColor(red, green, blue);
    page.setNonStrokingColor(red, green, blue);
    page.setLineWidth((float) pen.width());
    page.setLineDashPattern(pen.dashLengths(), 0);
  }

  @Override
  public void text(MathLabel label, double x, double baseline, double size, Anchor anchor) {
    List<Run> runs = Typeface.runs(label, size).stream().map(this::showable).toList();
    AffineTransform place = anchor.start(x, baseline, runs.stream().mapToDouble(this::width).sum());
    Uncheck.run(
        () -> {
          page.setNonStrokingColor(0f);
          page.beginText();
          page.setFont(font, 1);
          for (Run run : runs) {
            AffineTransform matrix = new AffineTransform(place);
            matrix.concatenate(run.shape());
            page.setTextMatrix(new Matrix(matrix));
            page.showText(run.text());
            place.translate(width(run), 0);
          }
          page.endText();
        });
  }

  private Run showable(Run run) {
    StringBuilder text = new StringBuilder();
    for (int character : run.text().codePoints().toArray()) {
      if (!typeface.has(character) && Character.isLetterOrDigit(character)) {
        missing.add(Character.toString(character));
      }
      text.appendCodePoint(typeface.has(character) ? character : BOX);
    }
    return new Run(text.toString(), run.shape(), run.size());
  }

  private double width(Run run) {
    return run.size() * typeface.width(run.text());
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    Uncheck.run(
        () -> {
          page.saveGraphicsState();
          page.addRect(
              (float) box.left(), (float) box.top(), (float) box.width(), (float) box.height());
          page.clip();
          drawing.run();
          page.restoreGraphicsState();
        });
  }
}
