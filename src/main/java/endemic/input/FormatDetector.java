package endemic.input;

import endemic.input.cells.CellValues;
import endemic.input.decode.Lines;
import endemic.input.decode.TextStart;
import endemic.input.formats.DimacsReader;
import endemic.input.formats.MetisReader;
import endemic.input.formats.TgfReader;
import endemic.input.lists.EdgeRowsReader;
import endemic.input.lists.PairsReader;
import endemic.input.lists.SpacedLabelsReader;
import endemic.input.options.NetworkFormat;
import endemic.input.options.Option;
import endemic.input.options.ReadOptions;
import endemic.input.problem.Problem;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Knows the formats that announce themselves, and those that must not be taken for tables. */
final class FormatDetector {
  private static final int LINES_SEEN = 50;
  private static final Pattern MATRIX_MARKET =
      Pattern.compile("(?im)^[ \\t]*+%%?(MatrixMarket| MatrixMarket matrix)");

  /** How a format's first lines start, less their comments. The first that fits holds. */
  private static final List<Map.Entry<NetworkFormat, String>> STARTS =
      List.of(
          Map.entry(NetworkFormat.GEXF, "(<[?!].{0,2000})?<(\\w+:)?gexf"),
          Map.entry(NetworkFormat.GRAPHML, "<(\\?xml|!--|!DOCTYPE|(\\w+:)?graphml)"),
          Map.entry(
              NetworkFormat.DOT,
              "(/\\*.{0,5000}\\*/\\s*)?(strict\\s+)?(di)?graph(\\s+[^\\s\"{\\[]+|\\s*\"[^\"]*\")?\\s*\\{(?!['}]|\"[^\"]*\":\\s)"),
          Map.entry(
              NetworkFormat.UCINET, "dl[\\s,]+((n[rcm]?|format)\\s*=|n[rc]?\\s+\\d+[\\s,].*data:)"),
          Map.entry(NetworkFormat.JSON, "(\\[\\s*)?\\{\\s*[\"'}]"),
          Map.entry(NetworkFormat.PAJEK, "\\* ?(network|arcs|edges)\\b|(.*\n)?\\* ?vertices\\b"),
          Map.entry(NetworkFormat.GML, "creator\\s+\"|graph\\s*$|(.*[\\s\\]])?graph\\s*\\["));

  private static final Map<String, String> FOREIGN =
      Map.of(
          "a web page, as a failed download leaves", "<(!doctype html|html|head|body)",
          "a Git LFS pointer", "version https://git-lfs",
          "GDF", "nodedef>",
          "VNA", "\\*(node|tie) data",
          "Tulip", "\\(tlp",
          "LEDA", "LEDA\\.GRAPH");

  private FormatDetector() {}

  /** The format, or {@code AUTO} for a table, whose kind {@link TableLayout} tells. */
  static NetworkFormat detect(TextStart head, ReadOptions options, String ending)
      throws IOException {
    int zero = head.text().indexOf('\0');
    if (zero >= 0) {
      throw Lines.notText(head.text().substring(0, zero + 1).lines().count());
    }
    String start = head.contentLines().limit(LINES_SEEN).collect(Collectors.joining("\n"));
    Predicate<String> fits =
        pattern -> Pattern.compile("(?is)" + pattern).matcher(start).lookingAt();
    for (Map.Entry<String, String> foreign : FOREIGN.entrySet()) {
      if (fits.test(foreign.getValue())) {
        throw Problem.unsupported(foreign.getKey());
      }
    }
    if (isLgl(head, ending)) {
      throw Problem.unsupported("LGL");
    }
    Optional<NetworkFormat> announced =
        STARTS.stream()
            .filter(sign -> fits.test(sign.getValue()))
            .map(Map.Entry::getKey)
            .findFirst();
    if (announced.isPresent()) {
      return announced.get();
    } else if (MATRIX_MARKET.matcher(head.text()).find()) {
      return NetworkFormat.MATRIX_MARKET;
    } else if (DimacsReader.fits(head)) {
      return NetworkFormat.DIMACS;
    } else if (PairsReader.fits(start)) {
      return NetworkFormat.PAIRS;
    } else if (options.get(Option.COLUMNS).isPresent() || options.get(Option.HEADER).isPresent()) {
      return NetworkFormat.AUTO;
    } else if (TgfReader.fits(head, ending)) {
      return NetworkFormat.TGF;
    } else if (MetisReader.fits(head, ending)) {
      return NetworkFormat.METIS;
    } else if (EdgeRowsReader.fits(head)) {
      return NetworkFormat.EDGE_ROWS;
    }
    return SpacedLabelsReader.fits(head) ? NetworkFormat.SPACED_LABELS : NetworkFormat.AUTO;
  }

  /** In LGL a line "# node" heads the node's neighbours, and would pass for a comment. */
  private static boolean isLgl(TextStart head, String ending) {
    List<String> comments = head.text().lines().filter(line -> line.startsWith("#")).toList();

    return head.text().startsWith("# ")
        && comments.stream().allMatch(comment -> comment.lastIndexOf(' ') == 1)
        && (ending.equals("lgl")
            || namesNeighbours(head, comments.subList(1, comments.size()))
            || (comments.size() > 1
                && comments.stream().allMatch(c -> CellValues.isWhole(c.substring(2)))));
  }

  private static boolean namesNeighbours(TextStart head, List<String> comments) {
    Set<String> named = Set.copyOf(comments);
    return !named.isEmpty()
        && head.contentLines().anyMatch(line -> named.contains("# " + line.split(" ", 2)[0]));
  }
}
