package endemic.input.lists;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.decode.Tokens;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import endemic.input.table.RowValues;
import endemic.support.Formats;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads edges as Python and JSON print them: {@code (0, 1)} in each line, or a list of such. */
public final class PairsReader {
  /**
   * Text in quotes, or text without brackets and commas. An apostrophe in a word quotes nothing.
   */
  private static final String ATOM =
      "(?<![\\p{L}\\d])(?:'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\")|[^,()\\[\\]{}]";

  private static final String LIST_START = "(?:\\w*View\\(|array\\()?[\\[{]\\s*+(?=[(\\[{])";
  private static final Pattern ITEM =
      Pattern.compile("(?s)(?:" + ATOM + "|" + bracketed(3) + ")++");
  private static final Pattern LONE_PAIR =
      Pattern.compile("(?=.*,)[(\\[{](?:[^()\\[\\]]*+|\\(.*\\), *+\\(.*\\))[)\\]}],?");
  private static final Pattern WRAPPED =
      Pattern.compile("(?s)(?:np\\.\\w++\\()?(['\"])(.*)\\1\\)?|np\\.\\w++\\((.*)\\)");

  private PairsReader() {}

  /** The pattern of brackets that are nested up to a depth. */
  private static String bracketed(int depth) {
    return "[(\\[{](?:"
        + ATOM
        + "|,"
        + (depth > 1 ? "|" + bracketed(depth - 1) : "")
        + ")*+[)\\]}]";
  }

  public static boolean fits(String start) {
    return Pattern.compile(LIST_START).matcher(start).lookingAt()
        || (!start.isEmpty()
            && start
                .lines()
                .allMatch(
                    line -> line.length() <= Limits.LABEL && LONE_PAIR.matcher(line).matches()));
  }

  public static Graph read(Reader in, EdgeCollector network) throws IOException {
    Tokens tokens = new Tokens(in, ",|[#%`][^\\r\\n]*+", LIST_START + "|" + bracketed(4));
    network.follow(tokens::line);
    boolean listed = tokens.peek().matches("\\w*\\(?[\\[{]\\s*") && !tokens.take().isEmpty();
    while (tokens.peek().matches("(?s)[(\\[{].*[)\\]}]")) {
      String pair = tokens.take();
      List<String> items =
          ITEM.matcher(pair)
              .region(1, pair.length() - 1)
              .results()
              .map(item -> bare(item.group().strip()))
              .toList();
      String last = items.size() > 2 ? items.get(items.size() - 1) : "";
      if (items.size() < 2
          || items.subList(0, 2).contains("")
          || (items.size() > 3 && !last.startsWith("{"))) {
        throw new Problem(
            "has %s in brackets where two nodes and perhaps a weight should be; write one edge in each pair of brackets, or a matrix without brackets",
            Formats.count(items.size(), "item"));
      }
      addEdge(items.get(0), items.get(1), last, network);
    }
    boolean closed = !listed || tokens.skip("]") || tokens.skip("}");
    tokens.skip(")");
    if (!closed || !tokens.peek().isEmpty()) {
      throw tokens.unexpected("an edge such as (source, target)");
    }
    return network.build();
  }

  /** Adds an edge as Python prints it: {@code rest} is a dictionary, a nameless number or empty. */
  static void addEdge(String source, String target, String rest, EdgeCollector network) {
    int u = network.labels().end(CellValues.label(source), 0);
    int v = network.labels().end(CellValues.label(target), 1);
    if (rest.startsWith("{")) {
      network.addEdge(u, v, Direction.UNSTATED, RowValues.ofDictionary(rest));
      return;
    }
    if (!rest.isEmpty()) {
      network.weights().areOnlyHinted("after the nodes");
    }
    network.addEdge(u, v, Direction.UNSTATED, network.weights().of(rest));
  }

  /** An item without its quotes, and without the type that numpy prints around it. */
  private static String bare(String item) {
    Matcher wrapped = WRAPPED.matcher(item);
    if (!wrapped.matches()) {
      return item;
    }
    return wrapped.start(3) >= 0
        ? wrapped.group(3)
        : wrapped.group(2).replaceAll("\\\\([\"'\\\\])", "$1");
  }
}
