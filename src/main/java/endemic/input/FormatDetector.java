package endemic.input;

import endemic.input.cells.CellValues;
import endemic.input.decode.Lines;
import endemic.input.decode.TextStart;
import endemic.input.formats.FormatSigns;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.BadFileException;
import endemic.input.table.TableLayout;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Knows the formats that announce themselves, and those that must not be taken for tables. */
final class FormatDetector {
  private static final int LINES_SEEN = 50;
  private static final int CHARS_SEEN = 1 << 16;

  private record OtherFormat(String name, Pattern start) {
    OtherFormat(String name, String start) {
      this(name, Pattern.compile(start, Pattern.CASE_INSENSITIVE | Pattern.DOTALL));
    }
  }

  private static final Pattern MATRIX_MARKET =
      Pattern.compile("(?im)^[ \\t]*%%?(MatrixMarket| MatrixMarket matrix)");
  private static final Pattern PAJEK = Pattern.compile("(?im)^\\* ?vertices\\b");
  private static final Pattern GML = Pattern.compile("(?i)(^|[\\s\\]])graph\\s*\\[");
  private static final Pattern GML_START = Pattern.compile("(?i)(creator\\s+\"|graph\\s*$)");
  private static final Pattern LGL_START = Pattern.compile("# \\S++\\R[^#\\s]++( \\S++)?\\R");
  private static final Pattern XML = Pattern.compile("<(\\?xml|!--|!DOCTYPE|(\\w+:)?graphml)");
  private static final List<OtherFormat> FOREIGN =
      List.of(
          new OtherFormat(
              "a web page, as a failed download leaves", "<(!doctype html|html|head|body)"),
          new OtherFormat("a Git LFS pointer", "version https://git-lfs"),
          new OtherFormat("GDF", "nodedef>"),
          new OtherFormat("VNA", "\\*(node|tie) data"),
          new OtherFormat("Tulip", "\\(tlp"),
          new OtherFormat("LEDA", "LEDA\\.GRAPH"));

  private FormatDetector() {}

  /** The format, or {@code AUTO} for a table, whose kind {@link TableLayout} tells. */
  static NetworkFormat detect(TextStart head, ReadOptions options, String ending)
      throws IOException {
    int zero = head.text().indexOf('\0');
    if (zero >= 0) {
      throw Lines.notText(head.text().substring(0, zero + 1).lines().count());
    }
    if (isLgl(head)) {
      throw BadFileException.unsupported("LGL");
    }
    String start = head.contentLines().limit(LINES_SEEN).collect(Collectors.joining("\n"));
    for (OtherFormat foreign : FOREIGN) {
      if (foreign.start().matcher(start).lookingAt()) {
        throw BadFileException.unsupported(foreign.name());
      }
    }
    Optional<NetworkFormat> announced = FormatSigns.announced(start, head);
    if (announced.isPresent()) {
      return announced.get();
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
    if (GML.matcher(start).find() || GML_START.matcher(start).lookingAt()) {
      return NetworkFormat.GML;
    }
    boolean open = options.get(Option.COLUMNS).isEmpty() && options.get(Option.HEADER).isEmpty();
    return open
        ? FormatSigns.likeATable(head, ending).orElse(NetworkFormat.AUTO)
        : NetworkFormat.AUTO;
  }

  /** In LGL a line "# node" heads the node's neighbours, and would pass for a comment. */
  private static boolean isLgl(TextStart head) {
    if (!LGL_START.matcher(head.text()).lookingAt()) {
      return false;
    }
    List<String> comments = head.text().lines().filter(line -> line.startsWith("#")).toList();
    Set<String> neighbours =
        head.contentLines().map(line -> "# " + line.split(" ", 2)[0]).collect(Collectors.toSet());
    return comments.stream().allMatch(comment -> comment.lastIndexOf(' ') == 1)
        && (comments.stream().skip(1).anyMatch(neighbours::contains)
            || (comments.size() > 1
                && comments.stream().allMatch(c -> CellValues.isWhole(c.substring(2)))));
  }
}
