package endemic.graph.io;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Knows the formats that announce themselves, and those that must not be taken for tables. */
final class FormatDetector {
  private static final int LINES_SEEN = 50;
  private static final int CHARS_SEEN = 1 << 16;

  private record Foreign(String name, Pattern start) {
    Foreign(String name, String start) {
      this(name, Pattern.compile(start, Pattern.CASE_INSENSITIVE | Pattern.DOTALL));
    }
  }

  private static final Pattern MATRIX_MARKET = Pattern.compile("(?im)^[ \\t]*%%? ?MatrixMarket\\s");
  private static final Pattern PAJEK = Pattern.compile("(?im)^\\* ?vertices\\b");
  private static final Pattern GML = Pattern.compile("(?i)(^|[\\s\\]])graph\\s*\\[");
  private static final Pattern GML_START = Pattern.compile("(?i)(creator\\s+\"|graph\\s*$)");
  private static final Pattern XML = Pattern.compile("<(\\?xml|!--|!DOCTYPE|(\\w+:)?graphml)");
  private static final List<Foreign> FOREIGN =
      List.of(
          new Foreign("a web page, as a failed download leaves", "<(!doctype html|html|head|body)"),
          new Foreign("a Git LFS pointer", "version https://git-lfs"),
          new Foreign("GEXF", "(<[?!].{0,500})?<gexf"),
          new Foreign("JSON", "\\{\\s*[\"'}]|\\[\\s*[\\[{(\"\\d]"),
          new Foreign("DOT", "(strict\\s+)?(di)?graph(\\s+(\\w+|\"[^\"]*\"))?\\s*\\{(?![\"'}])"),
          new Foreign("GDF", "nodedef>"),
          new Foreign("UCINET DL", "dl[\\s,]+n[rc]?\\s*="),
          new Foreign("VNA", "\\*(node|tie) data"),
          new Foreign("Tulip", "\\(tlp"),
          new Foreign("LEDA", "LEDA\\.GRAPH"),
          new Foreign("DIMACS", "(c\\b[^\\n]*\\n){0,50}p \\w+ \\d+ \\d+\\n"));

  private FormatDetector() {}

  /** The format, or {@code AUTO} for a table, whose kind {@link Layout} tells. */
  static NetworkFormat detect(Head head) {
    if (head.text().indexOf('\0') >= 0 && head.text().indexOf('\0') < LINES_SEEN) {
      throw Lines.notText(1);
    }
    String start = head.contentLines().limit(LINES_SEEN).collect(Collectors.joining("\n"));
    for (Foreign foreign : FOREIGN) {
      if (foreign.start().matcher(start).lookingAt()) {
        throw unsupported(foreign.name());
      }
    }
    if (XML.matcher(start).lookingAt()) {
      return NetworkFormat.GRAPHML;
    }
    String top = head.text().substring(0, Math.min(CHARS_SEEN, head.text().length()));
    if (MATRIX_MARKET.matcher(top).find()) {
      return NetworkFormat.MATRIX_MARKET;
    }
    if (start.matches("(?is)\\* ?(network|arcs|edges)\\b.*") || PAJEK.matcher(start).find()) {
      return NetworkFormat.PAJEK;
    }
    boolean gml = GML.matcher(start).find() || GML_START.matcher(start).lookingAt();
    return gml ? NetworkFormat.GML : NetworkFormat.AUTO;
  }

  static BadFileException unsupported(String format) {
    return new BadFileException(
        BadFileException.NO_LINE,
        "is %s, which cannot be read; give the network as an edge list, GraphML, GML or Pajek"
            .formatted(format));
  }
}
