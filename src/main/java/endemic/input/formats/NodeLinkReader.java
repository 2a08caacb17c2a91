package endemic.input.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import endemic.graph.Graph;
import endemic.input.cells.CellValues;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import endemic.support.Formats;
import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Reads the JSON of networkx, D3, Cytoscape, graphology and the like: lists of nodes and of links.
 */
public final class NodeLinkReader {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(Limits.LINE)
                  .build())
          .build();
  private static final Set<String> KEPT_KEYS =
      Set.of(
          "id",
          "key",
          "name",
          "label",
          "source",
          "target",
          "from",
          "to",
          "directed",
          "undirected",
          "edge");

  private final JsonParser json;
  private final EdgeCollector network;
  private final NodeLinks found = new NodeLinks();
  private Direction direction = Direction.UNSTATED;

  private NodeLinkReader(JsonParser json, EdgeCollector network) {
    this.json = json;
    this.network = network;
  }

  public static Graph read(Reader in, EdgeCollector network) throws IOException {
    try (JsonParser json = JSON.createParser(in)) {
      network.follow(() -> json.currentLocation().getLineNr());
      return new NodeLinkReader(json, network).readDocument();
    } catch (StreamConstraintsException e) {
      throw Problem.ofFile(
          "is nested deeper than the limit of %s, or has a value longer than the limit; check that this is an undamaged network file",
          Formats.count(Limits.NESTING, "level"));
    } catch (JsonProcessingException e) {
      throw new Problem("is not well-formed JSON, so it is damaged or cut short; copy it again")
          .at(e.getLocation() == null ? 1 : e.getLocation().getLineNr());
    }
  }

  /** A document is one graph, a list of links, or one link in each line. */
  private Graph readDocument() throws IOException {
    for (JsonToken start = json.nextToken(); start != null; start = json.nextToken()) {
      if (start == JsonToken.START_ARRAY) {
        readLinks(true);
      } else if (start == JsonToken.START_OBJECT) {
        Map<String, String> rest = readGraph();
        if (rest.containsKey("source") && rest.containsKey("target")) {
          addLink(rest);
        }
      }
    }
    if (!found.hasLinks()) {
      throw Problem.ofFile(
          "is JSON without a list of \"links\" or \"edges\"; write it as networkx's node_link_data does");
    }
    return found.build(direction, network);
  }

  /** Reads an object's lists of nodes and links, and returns its plain values. */
  private Map<String, String> readGraph() throws IOException {
    Map<String, String> rest = new HashMap<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonToken value = json.nextToken();
      if (key.equals("nodes") && value.isStructStart()) {
        readNodes();
      } else if (key.matches("incidences|hyperedges")) {
        throw hypergraph();
      } else if (key.matches("links|edges|elements") && value == JsonToken.START_ARRAY) {
        found.startLinks();
        readLinks(key.equals("elements"));
      } else if (key.matches("graph|elements|options") && value == JsonToken.START_OBJECT) {
        readGraph();
      } else if (key.matches("directed|type") && value.isScalarValue()) {
        if (json.getText().matches("true|directed|mixed")) {
          direction = Direction.ONE_WAY;
        } else if (json.getText().matches("false|undirected")) {
          direction = Direction.BOTH_WAYS;
        }
      } else {
        keep(key, rest);
      }
    }
    return rest;
  }

  /** Nodes are objects, bare ids, or objects under their ids. */
  private void readNodes() throws IOException {
    while (!json.nextToken().isStructEnd()) {
      Map<String, String> node = new HashMap<>();
      if (json.currentToken() == JsonToken.FIELD_NAME) {
        node.put("id", json.currentName());
        json.nextToken();
      }
      if (json.currentToken() == JsonToken.START_OBJECT) {
        readAttributes(node);
      } else {
        keep("id", node);
      }
      addNode(node);
    }
  }

  private void addNode(Map<String, String> node) {
    String name = node.getOrDefault("name", node.get("label"));
    found.addNode(node.getOrDefault("id", node.getOrDefault("key", name)), name);
  }

  private static Problem hypergraph() {
    return new Problem(
        "is a hypergraph (HIF), whose edges join any number of nodes; list the pairs that are in contact instead");
  }

  /**
   * Links are objects, or lists of a source, a target and perhaps a weight. Cytoscape.js's flat
   * list of elements {@code mayHoldNodes} too.
   */
  private void readLinks(boolean mayHoldNodes) throws IOException {
    while (!json.nextToken().isStructEnd()) {
      Map<String, String> link = new HashMap<>();
      if (json.currentToken() == JsonToken.START_OBJECT) {
        readAttributes(link);
      } else if (json.currentToken() == JsonToken.START_ARRAY) {
        for (int i = 0; !json.nextToken().isStructEnd(); i++) {
          if (i > 1 && json.currentToken() == JsonToken.START_OBJECT) {
            readAttributes(link);
          } else {
            keep(i == 0 ? "source" : i == 1 ? "target" : "weight", link);
            if (i > 1) {
              network.weights().areOnlyHinted("after the nodes");
            }
          }
        }
      }
      if (mayHoldNodes
          && link.containsKey("id")
          && Collections.disjoint(link.keySet(), List.of("source", "target", "from", "to"))) {
        addNode(link);
      } else {
        addLink(link);
      }
    }
  }

  private void addLink(Map<String, String> link) {
    String source = link.getOrDefault("source", link.get("from"));
    String target = link.getOrDefault("target", link.get("to"));
    if (source == null || target == null) {
      throw link.containsKey("edge")
          ? hypergraph()
          : new Problem("has a link without \"source\" or \"target\"; give it both");
    }
    Direction own = Direction.UNSTATED;
    if (link.containsKey("directed") || "true".equals(link.get("undirected"))) {
      own = Direction.of("true".equals(link.get("directed")));
    }
    link.keySet().removeIf(key -> !network.wants(key));
    found.addLink(source, target, own, Map.copyOf(link), network.line());
  }

  private void readAttributes(Map<String, String> attributes) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      if (json.nextToken() == JsonToken.START_OBJECT
          && key.matches("data|attributes|metadata|properties")) {
        readAttributes(attributes);
      } else {
        keep(key, attributes);
      }
    }
  }

  /** Takes the current value if its key matters, and else passes over it. */
  private void keep(String key, Map<String, String> attributes) throws IOException {
    JsonToken value = json.currentToken();
    if ((KEPT_KEYS.contains(key) || network.wants(key))
        && value != JsonToken.VALUE_NULL
        && value != JsonToken.START_OBJECT) {
      attributes.putIfAbsent(key, text());
    } else {
      json.skipChildren();
    }
  }

  /** The current value; networkx writes a node such as (0, 1) as a list. */
  private String text() throws IOException {
    if (!json.currentToken().isStructStart()) {
      return json.currentToken().isNumeric()
          ? CellValues.canonical(json.getText())
          : json.getText();
    }
    StringJoiner tuple = new StringJoiner(", ", "(", ")");
    while (!json.nextToken().isStructEnd()) {
      if (tuple.add(text()).length() > Limits.LABEL) {
        throw Limits.tooLong("a label", Limits.LABEL);
      }
    }
    return tuple.toString();
  }
}
