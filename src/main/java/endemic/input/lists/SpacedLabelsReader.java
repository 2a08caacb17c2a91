package endemic.input.lists;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.cells.Separator;
import endemic.input.collect.EdgeCollector;
import endemic.input.decode.Lines;
import endemic.input.decode.TextStart;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads edges such as "North Farm East Mill {}", which networkx writes without quotes. A phrase
 * that starts one row and ends another is a label, and so is the rest of a row that has a known
 * label. The file is read only if that leaves one way to split each row.
 */
public final class SpacedLabelsReader {
  private static final int MOST_WORDS = 24;
  private static final int MOST_PASSES = 100;
  private static final Pattern FRACTION = Pattern.compile("-?\\d++\\.\\d++(?:[eE][-+]?\\d++)?");

  /** A row with its attributes or weight set apart, and every way to split it. */
  private record Edge(long line, String words, String rest) {
    static Edge of(long line, String text) {
      int attributes = text.endsWith("}") ? text.indexOf(" {") : -1;
      if (attributes > 0) {
        return new Edge(line, text.substring(0, attributes), text.substring(attributes + 1));
      }
      int last = text.lastIndexOf(' ');
      return last > 0 && FRACTION.matcher(text.substring(last + 1)).matches()
          ? new Edge(line, text.substring(0, last), text.substring(last + 1))
          : new Edge(line, text, "");
    }

    List<List<String>> splits() {
      return IntStream.range(0, words.length())
          .filter(i -> words.charAt(i) == ' ')
          .limit(MOST_WORDS)
          .mapToObj(i -> List.of(words.substring(0, i), words.substring(i + 1)))
          .toList();
    }
  }

  private final List<Edge> edges;
  private final Set<String> known = new HashSet<>();

  private SpacedLabelsReader(List<Edge> edges) {
    this.edges = edges;
    Set<String> starts = new HashSet<>();
    edges.forEach(edge -> edge.splits().forEach(split -> starts.add(split.get(0))));
    edges.forEach(
        edge ->
            edge.splits().stream()
                .map(split -> split.get(1))
                .filter(starts::contains)
                .forEach(known::add));
  }

  public static boolean fits(TextStart head) {
    if (head.contentLines()
        .anyMatch(
            line -> line.length() > Limits.LABEL || !isPlainWords(Edge.of(0, line).words()))) {
      return false;
    }
    List<String> lines = head.contentLines().toList();
    List<Edge> edges = lines.stream().map(line -> Edge.of(0, line)).toList();
    if (edges.stream().allMatch(edge -> edge.splits().size() == 1)
        || Separator.detect(head) != Separator.SPACE) {
      return false;
    }
    if (lines.stream().allMatch(line -> line.endsWith("}"))) {
      return true;
    }
    // Without networkx's attributes the rows might be adjacency lists, or edges with their kinds.
    SpacedLabelsReader reader = new SpacedLabelsReader(edges);
    boolean repeatedStart =
        edges.stream().map(edge -> edge.splits().get(0).get(0)).distinct().count() < edges.size();
    return repeatedStart
        && reader.known.stream().anyMatch(label -> label.contains(" "))
        && reader.unclear().isEmpty();
  }

  private static boolean isPlainWords(String words) {
    return words.contains(" ")
        && words.chars().anyMatch(Character::isLetter)
        && !words.matches("['(].*|.*[\"\\t].*|.*  .*");
  }

  public static Graph read(Reader in, EdgeCollector network) throws IOException {
    Lines lines = new Lines(in);
    network.follow(lines::number);
    List<Edge> edges = new ArrayList<>();
    while (lines.next()) {
      String line = lines.text();
      if (line.length() > Limits.LABEL) {
        throw Limits.tooLong("a row of labels with spaces", Limits.LABEL);
      }
      if (!line.isEmpty() && !TextStart.isComment(line)) {
        edges.add(Edge.of(lines.number(), line));
      }
    }
    return new SpacedLabelsReader(edges).build(network);
  }

  private Graph build(EdgeCollector network) {
    if (unclear().isPresent()) {
      learnFromForks();
    }
    Optional<Edge> unclear = unclear();
    if (unclear.isPresent()) {
      throw new Problem(
              "does not show where the first label of %s ends; write the file with a comma or a tab between labels,"
                  + " as networkx does with delimiter=\",\"",
              show(unclear.get().words()))
          .at(unclear.get().line());
    }

    for (Edge edge : edges) {
      List<String> ends = likeliest(edge).get(0);
      network.follow(edge::line);
      PairsReader.addEdge(ends.get(0), ends.get(1), edge.rest(), network);
    }
    return network.build();
  }

  /** Learns labels until no row teaches another, and returns a row that still has no one split. */
  private Optional<Edge> unclear() {
    boolean learned = true;
    for (int pass = 0; learned && pass < MOST_PASSES; pass++) {
      List<String> labels =
          edges.stream()
              .map(this::likeliest)
              .filter(splits -> splits.size() == 1)
              .flatMap(splits -> splits.get(0).stream())
              .toList();
      learned = known.addAll(labels);
    }
    return edges.stream().filter(edge -> likeliest(edge).size() != 1).findFirst();
  }

  /**
   * In a two-mode network no label stands at both ends. But rows fork where a label ends: several
   * words follow the first label, and several come before the second.
   */
  private void learnFromForks() {
    Map<String, Set<String>> after = new HashMap<>();
    Map<String, Set<String>> before = new HashMap<>();
    for (Edge edge : edges) {
      for (List<String> split : edge.splits()) {
        after
            .computeIfAbsent(split.get(0), start -> new HashSet<>())
            .add(split.get(1).split(" ", 2)[0]);
        before
            .computeIfAbsent(split.get(1), end -> new HashSet<>())
            .add(split.get(0).substring(split.get(0).lastIndexOf(' ') + 1));
      }
    }
    Predicate<List<String>> forks =
        split ->
            after.getOrDefault(split.get(0), Set.of()).size() > 1
                && before.getOrDefault(split.get(1), Set.of()).size() > 1;
    edges.stream()
        .map(edge -> edge.splits().stream().filter(forks).toList())
        .filter(splits -> splits.size() == 1)
        .forEach(splits -> known.addAll(splits.get(0)));
  }

  /** The splits with the most known labels. */
  private List<List<String>> likeliest(Edge edge) {
    List<List<String>> splits = edge.splits();
    long most = splits.stream().mapToLong(this::knownLabels).max().orElse(0);
    return splits.stream().filter(split -> knownLabels(split) == most).toList();
  }

  private long knownLabels(List<String> split) {
    return split.stream().filter(known::contains).count();
  }
}
