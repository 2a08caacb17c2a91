package endemic.report.canvas;

import java.util.HexFormat;

/** Colours and coordinates as they stand in SVG and HTML. */
public final class Markup {
  private Markup() {}

  /** A colour given as 0xRRGGBB. */
  public static String colour(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
  }

  /** A coordinate, to two decimals. */
  static String number(double value) {
    long hundredths = Math.round(100 * value);
    return hundredths % 100 == 0
        ? Long.toString(hundredths / 100)
        : Double.toString(hundredths / 100.0);
  }
}
