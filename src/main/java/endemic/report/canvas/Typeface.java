package endemic.report.canvas;

import endemic.report.canvas.MathLabel.Span;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Liberation Sans, as PDFBox carries it, so that no font need be installed. It has Helvetica's
 * widths, and Latin, Greek and Cyrillic letters. An instance serves one thread.
 */
final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Italics are slanted by 12°, as Helvetica's are. */
  private static final double SLANT = 0.21;

  /** The font lacks ⟨ and ⟩, so ‹ and › are stretched and lowered by so much. */
  private static final double BRACKET_STRETCH = 2.3;

  private static final double BRACKET_DROP = 0.35;

  /**
   * Text in one style.
   *
   * @param shape takes its glyphs, of size 1 with y upwards, to the line, where y is downwards
   */
  record Run(String text, AffineTransform shape, double size) {}

  private final TrueTypeFont font;
  private final CmapLookup glyphs;
  private final double unit;

  Typeface() throws IOException {
    font = new TTFParser().parse(new RandomAccessReadBuffer(IOUtils.resourceToByteArray(FILE)));
    font.setEnableGsub(false);
    glyphs = font.getUnicodeCmapLookup();
    unit = 1.0 / font.getUnitsPerEm();
  }

  TrueTypeFont font() {
    return font;
  }

  /** Hebrew is in the font, but is not reordered here. */
  boolean has(int character) {
    return glyphs.getGlyphId(character) != 0
        && Character.getDirectionality(character) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
  }

  static List<Run> runs(MathLabel label, double size) {
    return label.spans().stream()
        .flatMap(
            span ->
                Arrays.stream(span.text().split("(?<=[⟨⟩])|(?=[⟨⟩])"))
                    .map(text -> run(text, span, size)))
        .toList();
  }

  private static Run run(String text, Span span, double lineSize) {
    double size = lineSize * span.level().size();
    boolean bracket = text.equals("⟨") || text.equals("⟩");
    double height = bracket ? BRACKET_STRETCH * size : size;
    double drop = lineSize * span.level().drop + (bracket ? BRACKET_DROP * size : 0);
    return new Run(
        text.replace('⟨', '‹').replace('⟩', '›').replace('∝', '~').replaceAll("\\s", " "),
        new AffineTransform(size, 0, span.italic() ? SLANT * size : 0, -height, 0, drop),
        size);
  }

  /** At size 1. */
  double width(String text) {
    return text.codePoints().mapToDouble(this::advance).sum();
  }

  private double advance(int character) {
    return unit * Uncheck.getAsInt(() -> font.getAdvanceWidth(glyphs.getGlyphId(character)));
  }

  /** At size 1, with y upwards. */
  Path2D outline(String text) {
    Path2D outline = new Path2D.Double();
    double x = 0;
    for (int character : text.codePoints().toArray()) {
      GlyphData glyph = Uncheck.get(() -> font.getGlyph().getGlyph(glyphs.getGlyphId(character)));
      if (glyph != null) {
        outline.append(
            glyph.getPath().getPathIterator(new AffineTransform(unit, 0, 0, unit, x, 0)), false);
      }

      x += advance(character);
    }
    return outline;
  }
}
