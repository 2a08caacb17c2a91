package endemic.report.canvas;

import static endemic.report.canvas.Markup.number;
import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import endemic.report.canvas.Canvas.Anchor;
import endemic.report.canvas.Canvas.Pen;
import endemic.report.canvas.MathLabel.Level;
import endemic.report.canvas.MathLabel.Span;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Draws as SVG 1.1, with text that stays editable. */
public final class SvgCanvas implements Canvas {
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
      font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" stroke-linejoin="round" \
      xml:space="preserve">
      <title>%3$s</title>
      <rect width="%1$s" height="%2$s" fill="#ffffff"/>
      """;

  private final StringBuilder svg = new StringBuilder();

  private SvgCanvas() {}

  public static byte[] draw(Drawing drawing) {
    SvgCanvas canvas = new SvgCanvas();
    canvas.svg.append(
        HEAD.formatted(drawing.width(), drawing.height(), escapeXml10(drawing.title())));
    drawing.drawOn(canvas);
    return canvas.svg.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public void lines(List<double[]> lines, Pen pen) {
    path(
        lines.stream().map(line -> traced(line, "L", "")).collect(Collectors.joining()),
        "none",
        pen);
  }

  @Override
  public void fill(double[] corners, int colour) {
    path(traced(corners, "L", ""), Markup.colour(colour), Pen.solid(colour, 0));
  }

  @Override
  public void markers(double[] centres, Marker marker, double radius, int colour) {
    String fill = marker.filled() ? Markup.colour(colour) : "none";
    path(traced(centres, "M", marker.path(radius)), fill, Pen.solid(colour, MARKER_EDGE));
  }

  /** Path data that goes from point to point by a command, and draws a symbol at each. */
  private static String traced(double[] points, String command, String symbol) {
    StringJoiner path = new StringJoiner(command, "M", "");
    for (int i = 0; i < points.length; i += 2) {
      path.add(number(points[i]) + " " + number(points[i + 1]) + symbol);
    }
    return path.toString();
  }

  private void path(CharSequence data, String fill, Pen pen) {
    svg.append("<path");
    attribute("fill", fill);
    attribute("stroke", Markup.colour(pen.colour()));
    attribute("stroke-width", number(pen.width()));
    if (!pen.dashes().isEmpty()) {
      attribute(
          "stroke-dasharray",
          pen.dashes().stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
    attribute("d", data);
    svg.append("/>\n");
  }

  @Override
  public void text(MathLabel label, double x, double baseline, double size, Anchor anchor) {
    svg.append("<text");
    attribute("x", number(x));
    attribute("y", number(baseline));
    attribute("font-size", number(size));
    attribute("text-anchor", anchor.share == 0 ? "start" : anchor.share == 1 ? "end" : "middle");
    if (anchor.degrees != 0) {
      attribute(
          "transform",
          "rotate(-" + anchor.degrees + " " + number(x) + " " + number(baseline) + ")");
    }
    svg.append('>');
    Level previous = Level.BASE;
    for (Span span : label.spans()) {
      span(span, previous, size);
      previous = span.level();
    }
    svg.append("</text>\n");
  }

  /** Scripts are shifted with dy, since not every renderer knows baseline-shift. */
  private void span(Span span, Level previous, double size) {
    svg.append("<tspan");
    if (span.level() != previous) {
      attribute("dy", number(size * (span.level().drop - previous.drop)));
    }
    if (span.level() != Level.BASE) {
      attribute("font-size", number(size * span.level().size()));
    }
    if (span.italic()) {
      attribute("font-style", "italic");
    }
    svg.append('>').append(escapeXml10(span.text())).append("</tspan>");
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    String id = "clip" + svg.length();
    svg.append("<clipPath id=\"").append(id).append("\"><rect");
    attribute("x", number(box.left()));
    attribute("y", number(box.top()));
    attribute("width", number(box.width()));
    attribute("height", number(box.height()));
    svg.append("/></clipPath>\n<g clip-path=\"url(#").append(id).append(")\">\n");
    drawing.run();
    svg.append("</g>\n");
  }

  private void attribute(String name, CharSequence value) {
    svg.append(' ').append(name).append("=\"").append(value).append('"');
  }
}
