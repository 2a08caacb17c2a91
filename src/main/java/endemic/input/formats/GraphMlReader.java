package endemic.input.formats;

import endemic.graph.Graph;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.decode.Element;
import endemic.input.decode.TextStart;
import endemic.input.decode.XmlReader;
import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Reads GraphML, with nested graphs flattened. The importers of jgrapht-io cannot do this job,
 * since they drop an edge's own direction, and hyperedges, without a word.
 */
public final class GraphMlReader {
  private final EdgeCollector network;
  private final DeclaredNodes nodes;

  /** The ids of the keys that hold the names of nodes, the better ones first. */
  private final List<String> nameKeys = new ArrayList<>();

  /** The names of the attributes of edges that are wanted, by the ids of their keys. */
  private final Map<String, String> edgeKeys = new HashMap<>();

  private final Map<String, String> defaults = new HashMap<>();
  private Direction direction = Direction.UNSTATED;

  public GraphMlReader(EdgeCollector network) {
    this.network = network;
    this.nodes = new DeclaredNodes(network);
  }

  public Graph read(Reader in, TextStart head) throws IOException {
    XmlReader.read(in, head.text(), Set.of("graph"), this::visit);
    return nodes.build();
  }

  private void visit(Element element) {
    network.follow(element::line);
    if (element.depth() == 1 && !element.name().equals("graphml")) {
      throw Problem.unsupported("XML other than GraphML and GEXF");
    }
    switch (element.name()) {
      case "key" -> readKey(element);
      case "graph" -> {
        nodes.startGraph();
        readGraph(element);
      }
      case "node" -> readNode(element);
      case "edge" -> readEdge(element);
      case "hyperedge", "locator" ->
          throw new Problem(
              "has a %s, which is not supported; list the plain edges instead", element.name());
      default -> {}
    }
  }

  /**
   * Any key may serve edges, since some programs declare theirs for nodes. Its default does not.
   */
  private void readKey(Element key) {
    String id = key.get("id", "");
    String name = key.get("attr.name", id).toLowerCase(Locale.ROOT);
    String domain = key.get("for", "all");
    boolean label = name.equals("label") || key.get("yfiles.type", "").equals("nodegraphics");
    if (!domain.equals("edge") && (label || name.equals("name"))) {
      nameKeys.add(label ? nameKeys.size() : 0, id);
    }
    if (network.wants(name)) {
      edgeKeys.put(id, name);
      if (domain.matches("edge|all")) {
        key.textOf("default").ifPresent(value -> defaults.put(name, value));
      }
    }
  }

  private void readGraph(Element graph) {
    String kind = graph.get("edgedefault", "");
    direction = kind.isEmpty() ? Direction.UNSTATED : Direction.of(kind.equals("directed"));
    graph.children().forEach(this::visit);
  }

  private void readNode(Element element) {
    int node = nodes.declare(element.attributes().get("id"));
    element.children("data").stream()
        .filter(data -> nameKeys.contains(data.get("key", "")))
        .min(Comparator.comparingInt(data -> nameKeys.indexOf(data.get("key", ""))))
        .ifPresent(data -> nodes.name(node, data.text().strip()));
    readNestedGraphs(element);
  }

  private void readEdge(Element edge) {
    Map<String, String> values = new HashMap<>(defaults);
    for (Element data : edge.children("data")) {
      String name = edgeKeys.get(data.get("key", ""));
      if (name != null) {
        values.put(name, data.text().strip());
      }
    }
    String directed = edge.get("directed", "");
    Direction own = Direction.of(directed.equals("true") || directed.equals("1"));
    nodes.addEdge(edge.attributes(), directed.isEmpty() ? direction : own, values);
    readNestedGraphs(edge);
  }

  private void readNestedGraphs(Element element) {
    Direction outer = direction;
    for (Element graph : element.children("graph")) {
      network.remarks().note("flattened nested graphs");
      readGraph(graph);
    }
    direction = outer;
  }
}
