package endemic.input.formats;

import endemic.graph.Graph;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.decode.Lines;
import endemic.input.decode.TextStart;
import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the Trivial Graph Format: lines of an id and a name, a line "#", and lines of edges. */
public final class TgfReader {
  private static final Pattern SPACES = Pattern.compile("\\s++");

  private TgfReader() {}

  /**
   * Whether the lines below a lone # join ids that the lines above it declare, each once and with a
   * name.
   */
  public static boolean fits(TextStart head, String ending) {
    if (head.text().lines().map(String::strip).noneMatch("#"::equals)) {
      return ending.equals("tgf") && !head.complete();
    }
    List<List<String>> lines =
        head.text()
            .lines()
            .filter(line -> !line.isBlank())
            .map(line -> words(line.strip(), 3))
            .toList();
    int mark = lines.indexOf(List.of("#"));
    if (mark < 1 || mark == lines.size() - 1 || ending.equals("tgf")) {
      return ending.equals("tgf") && (mark > 0 || !head.complete());
    }
    Set<String> ids =
        lines.stream().limit(mark).map(line -> line.get(0)).collect(Collectors.toSet());
    Predicate<List<String>> isEdge = line -> line.size() > 1 && ids.containsAll(line.subList(0, 2));
    return ids.size() == mark
        && !lines.stream()
            .limit(mark)
            .allMatch(isEdge.and(line -> !line.get(0).equals(line.get(1))))
        && 10 * lines.stream().skip(mark).filter(isEdge).count() >= 9L * (lines.size() - mark - 1);
  }

  public static Graph read(Reader in, EdgeCollector network) throws IOException {
    Lines lines = new Lines(in);
    network.follow(lines::number);
    DeclaredNodes nodes = new DeclaredNodes(network);
    network.weights().areOnlyHinted("after the nodes");
    boolean inEdges = false;
    while (lines.next()) {
      String line = lines.text();
      if (line.startsWith("#") || line.isEmpty()) {
        inEdges |= line.equals("#");
      } else if (inEdges) {
        List<String> edge = words(line, 3);
        network.addEdge(
            nodes.source(edge.get(0)),
            nodes.target(edge.size() > 1 ? edge.get(1) : null),
            Direction.UNSTATED,
            network.weights().of(edge.size() > 2 ? edge.get(2) : ""));
      } else {
        List<String> node = words(line, 2);
        nodes.name(nodes.declare(node.get(0)), node.size() > 1 ? node.get(1) : "");
      }
    }
    if (!inEdges) {
      throw new Problem("has no line # before its edges, so it may be cut short; copy it again");
    }
    return nodes.build();
  }

  private static List<String> words(String line, int most) {
    return List.of(SPACES.split(line, most));
  }
}
