package endemic.input.table;

import endemic.input.collect.Direction;
import endemic.input.problem.Problem;
import endemic.support.Formats;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the comments of SNAP, KONECT and networkx declare. Counts are 0 where none is declared.
 *
 * @param nodes for a bipartite network, those of the first column
 * @param secondNodes for a bipartite network, those of the second column
 */
public record Preamble(
    Origin origin,
    Direction direction,
    boolean weighted,
    long edges,
    long nodes,
    long secondNodes) {
  public enum Origin {
    UNKNOWN,
    /** Any program that writes {@link CountLines}. */
    COUNTED,
    SNAP,
    KONECT,
    KONECT_BIPARTITE,
    NETWORKX_ADJACENCY
  }

  private static final Pattern KONECT_KIND = Pattern.compile("(sym|asym|bip)(\\s+[a-z]+)*+");
  private static final Pattern KONECT_COUNTS =
      Pattern.compile("(\\d{1,15})\\s+(\\d{1,15})\\s+(\\d{1,15})");
  private static final Pattern SNAP_COUNTS =
      Pattern.compile("Nodes:\\s*(\\d{1,15}),?\\s+Edges:\\s*(\\d{1,15})\\b");
  private static final Pattern NETWORKX_DATE = Pattern.compile("GMT \\w{3} \\w{3} .*\\d{4}");

  static Preamble of(List<String> comments) {
    if (!comments.isEmpty() && KONECT_KIND.matcher(comments.get(0)).matches()) {
      return ofKonect(comments);
    }
    Direction direction = direction(comments);
    for (String comment : comments) {
      Matcher counts = SNAP_COUNTS.matcher(comment);
      if (counts.lookingAt()) {
        return new Preamble(Origin.SNAP, direction, false, number(counts, 2), number(counts, 1), 0);
      }
    }
    boolean networkx = comments.stream().anyMatch(NETWORKX_DATE.asMatchPredicate());
    return new Preamble(
        networkx ? Origin.NETWORKX_ADJACENCY : Origin.UNKNOWN, direction, false, 0, 0, 0);
  }

  private static Direction direction(List<String> comments) {
    if (comments.stream().anyMatch(comment -> comment.startsWith("Directed "))) {
      return Direction.ONE_WAY;
    }
    return comments.stream().anyMatch(comment -> comment.startsWith("Undirected "))
        ? Direction.BOTH_WAYS
        : Direction.UNSTATED;
  }

  /** This preamble, or what lines of counts below it declare. */
  Preamble or(CountLines counts) {
    return counts.rows() == 0
        ? this
        : new Preamble(Origin.COUNTED, direction, false, counts.edges(), counts.nodes(), 0);
  }

  private static Preamble ofKonect(List<String> comments) {
    boolean bipartite = comments.get(0).startsWith("bip");
    Origin origin = bipartite ? Origin.KONECT_BIPARTITE : Origin.KONECT;
    Direction direction = Direction.of(comments.get(0).startsWith("asym"));
    // KONECT's other kinds of value are signs, ratings and changes.
    boolean weighted = comments.get(0).matches(".*\\b(positive|(multi)?posweighted)");
    Matcher counts = KONECT_COUNTS.matcher(comments.size() > 1 ? comments.get(1) : "");
    return counts.matches()
        ? new Preamble(
            origin,
            direction,
            weighted,
            number(counts, 1),
            number(counts, 2),
            bipartite ? number(counts, 3) : 0)
        : new Preamble(origin, direction, weighted, 0, 0, 0);
  }

  private static long number(Matcher counts, int group) {
    return Long.parseLong(counts.group(group));
  }

  public boolean isKonect() {
    return origin == Origin.KONECT || isBipartite();
  }

  public boolean isBipartite() {
    return origin == Origin.KONECT_BIPARTITE;
  }

  /** Refuses a file with fewer rows than edges, unless the count is that of both directions. */
  public void checkRows(long rows) {
    if (rows < edges && (direction == Direction.ONE_WAY || 2 * rows != edges)) {
      throw new Problem(
          "ends after %s, but its %s declare %s, so it is cut short; copy it again, or"
              + " delete that line if rows were removed on purpose",
          Formats.count(rows, "edge"),
          origin == Origin.COUNTED ? "first lines" : "comments",
          Formats.count(edges));
    }
  }
}
