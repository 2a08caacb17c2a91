package endemic.input.problem;

import endemic.graph.Graph;
import endemic.support.Formats;

/** Bounds on what a file may ask of time and memory, all far above real use. */
public final class Limits {
  /** The characters in a line, a GML string or an XML tag. */
  public static final int LINE = 32_000_000;

  /** The characters in a node's label. */
  public static final int LABEL = 10_000;

  /** The depth of GML lists and XML elements. */
  public static final int NESTING = 1_000;

  private static final int FREELY_DECLARED_NODES = 10_000_000;
  private static final int DECLARED_NODES_PER_EDGE = 20;

  private Limits() {}

  /** A few bytes can declare any number of nodes, so a large number needs edges to back it. */
  public static int declaredNodes(long nodes, long edges, long line) {
    long backed = Math.max(FREELY_DECLARED_NODES, DECLARED_NODES_PER_EDGE * edges);
    long allowed = Math.min(Graph.MAX_NODES, backed);
    if (nodes > allowed) {
      throw new Problem(
              "declares %s, and the limit for a file of %s is %s; correct the number",
              Formats.count(nodes, "node"), Formats.count(edges, "edge"), Formats.count(allowed))
          .at(line);
    }
    return (int) nodes;
  }

  /** Refuses a number of nodes that no graph can have, before any edge is read. */
  public static void checkNodes(long nodes, long line) {
    if (nodes > Graph.MAX_NODES) {
      declaredNodes(nodes, 0, line);
    }
  }

  public static Problem tooLong(String what, int limit) {
    return new Problem(
        "%s is longer than the limit of %s; check that this is an undamaged network file",
        what, Formats.count(limit, "character"));
  }

  public static void checkNesting(int depth) {
    if (depth > NESTING) {
      throw new Problem(
          "is nested deeper than the limit of %s; check that this is an undamaged network file",
          Formats.count(NESTING, "level"));
    }
  }
}
