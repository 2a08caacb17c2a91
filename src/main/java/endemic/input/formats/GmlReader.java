package endemic.input.formats;

import static endemic.input.problem.Problem.show;

import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.decode.Tokens;
import endemic.input.options.Option;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Reads the Graph Modelling Language (Himsolt): nested lists of keys and values. The importer of
 * jgrapht-io cannot do this job, since it refuses ids that are texts and does not report {@code
 * directed 1}.
 */
public final class GmlReader {
  private static final Set<String> KEPT_KEYS =
      Set.of("id", "label", "name", "source", "target", "directed");

  /** GML has no escapes, but some programs write \" all the same: never where a string may end. */
  private static final String STRING =
      "\"(?:[^\"]*+(?<=\\\\)\"(?![ \\t]*+(?:[]\\r\\n]|$)|[ \\t]++\\w++[ \\t]++[-+.\\d\"\\[]))*+[^\"]*+\"";

  private final Tokens tokens;
  private final EdgeCollector network;
  private final DeclaredNodes nodes;

  /** The key, and the value or the opening bracket, that {@link #nextPair} has read. */
  private String key = "";

  private String value = "";

  public GmlReader(Reader in, EdgeCollector network) {
    this.tokens = new Tokens(in, "[#`][^\\r\\n]*+", STRING + "|[^\\x00- \\[\\]\"]++");
    this.network = network;
    this.nodes = new DeclaredNodes(network);
  }

  public Graph read() throws IOException {
    network.follow(tokens::line);
    while (!tokens.peek().isEmpty() && nextPair(1)) {
      if (opens("graph")) {
        nodes.startGraph();
        readGraph();
      } else {
        skipValue(1);
      }
    }
    return nodes.build();
  }

  private void readGraph() throws IOException {
    String directed = "0";
    while (nextPair(2)) {
      if (opens("node")) {
        Map<String, String> node = readAttributes();
        nodes.name(
            nodes.declare(node.get("id")),
            node.getOrDefault("label", node.getOrDefault("name", "")));
      } else if (opens("edge")) {
        Map<String, String> edge = readAttributes();
        nodes.addEdge(
            edge, Direction.of(edge.getOrDefault("directed", directed).equals("1")), edge);
      } else if (key.equalsIgnoreCase("directed") && value.equals("1")) {
        directed = value;
        if (network.listed() > 0 && network.options().allows(Option.DIRECTED)) {
          throw new Problem("says \"directed 1\" below its first edges; move that above them");
        }
      } else {
        skipValue(2);
      }
    }
  }

  /** The first value of each key that matters, up to the end of the list. */
  private Map<String, String> readAttributes() throws IOException {
    Map<String, String> attributes = new HashMap<>();
    while (nextPair(3)) {
      if (!value.equals("[") && (KEPT_KEYS.contains(key) || network.wants(key))) {
        attributes.putIfAbsent(
            key,
            value.startsWith("\"")
                ? Entities.decode(value.substring(1, value.length() - 1).replace("\\\"", "\""))
                : CellValues.canonical(value));
      }
      skipValue(3);
    }
    return attributes;
  }

  private void skipValue(int depth) throws IOException {
    if (depth < 4 && (opens("node") || opens("edge"))) {
      String place = depth == 1 ? " outside graph [ … ]" : " within another";
      throw new Problem("has a %s%s; check the brackets above", key, place);
    }
    Limits.checkNesting(depth);
    for (boolean list = value.equals("["); list && nextPair(depth + 1); ) {
      skipValue(Math.max(4, depth + 1));
    }
  }

  private boolean opens(String name) {
    return value.equals("[") && key.equalsIgnoreCase(name);
  }

  /** Reads a key and the start of its value, or returns false at the end of a list. */
  private boolean nextPair(int depth) throws IOException {
    if (depth > 1 && tokens.skip("]")) {
      return false;
    }
    if (tokens.peek().isEmpty() || !Character.isJavaIdentifierStart(tokens.peek().charAt(0))) {
      throw tokens.unexpected("a key");
    }
    key = tokens.take();
    if ("]\"".contains(tokens.peek())) {
      throw tokens.unexpected("the value of " + show(key));
    }
    value = tokens.take();
    return true;
  }
}
