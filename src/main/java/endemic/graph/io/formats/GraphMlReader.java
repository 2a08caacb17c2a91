package endemic.graph.io.formats;

import endemic.graph.Graph;
import endemic.graph.io.BadFileException;
import endemic.graph.io.EdgeCollector;
import endemic.graph.io.FormatDetector;
import endemic.graph.io.decode.TextStart;
import endemic.graph.io.table.CellValues;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Reads GraphML, with nested graphs flattened. */
public final class GraphMlReader {
  private final XmlCursor xml;
  private final EdgeCollector network;
  private final DeclaredNodes nodes;

  /** The ids of the keys that hold the names of nodes, the better ones first. */
  private final List<String> nameKeys = new ArrayList<>();

  private final Set<String> weightKeys = new HashSet<>();
  private double defaultWeight = Double.NaN;

  private GraphMlReader(XmlCursor xml, EdgeCollector network) {
    this.xml = xml;
    this.network = network;
    this.nodes = new DeclaredNodes(network);
    network.follow(xml::line);
  }

  public static Graph read(Reader in, TextStart head, EdgeCollector network) throws IOException {
    return XmlCursor.read(in, head.text(), xml -> new GraphMlReader(xml, network).readDocument())
        .build();
  }

  private DeclaredNodes readDocument() throws XMLStreamException {
    if (!xml.nextChild() || !xml.element().equals("graphml")) {
      throw FormatDetector.unsupported("XML other than GraphML and GEXF");
    }
    boolean found = false;
    while (xml.nextChild()) {
      switch (xml.element()) {
        case "graph" -> {
          if (found) {
            throw BadFileException.secondGraph();
          }
          found = true;
          readGraph();
        }
        case "key" -> readKey();
        default -> xml.skipElement();
      }
    }
    return nodes;
  }

  private void readKey() throws XMLStreamException {
    String name = String.valueOf(xml.attribute("attr.name")).toLowerCase(Locale.ROOT);
    String id = String.valueOf(xml.attribute("id"));
    boolean ofEdges = "edge".equals(xml.attribute("for"));
    if (name.matches("weight|value") && !"node".equals(xml.attribute("for"))) {
      weightKeys.add(id);
      defaultWeight = CellValues.weight(xml.readText().strip());
      return;
    }
    if (!ofEdges && name.equals("name")) {
      nameKeys.add(0, id);
    } else if (!ofEdges
        && (name.equals("label") || "nodegraphics".equals(xml.attribute("yfiles.type")))) {
      nameKeys.add(id);
    }
    xml.skipElement();
  }

  private void readGraph() throws XMLStreamException {
    boolean directed = "directed".equals(xml.attribute("edgedefault"));
    while (xml.nextChild()) {
      switch (xml.element()) {
        case "node" -> readNode(nodes.declare(xml.attribute("id")));
        case "edge" -> readEdge(directed);
        case "hyperedge", "locator" ->
            throw new BadFileException(
                "has a "
                    + xml.element()
                    + ", which is not supported; list the plain edges instead");
        default -> xml.skipElement();
      }
    }
  }

  private void readNode(int node) throws XMLStreamException {
    int best = Integer.MAX_VALUE;
    while (xml.nextChild()) {
      int rank = xml.element().equals("data") ? nameKeys.indexOf(xml.attribute("key")) : -1;
      if (rank >= 0 && rank < best) {
        best = rank;
        nodes.name(node, xml.readText().strip());
      } else {
        readAnyNestedGraph();
      }
    }
  }

  private void readEdge(boolean directedByDefault) throws XMLStreamException {
    int source = nodes.source(xml.attribute("source"));
    int target = nodes.target(xml.attribute("target"));
    String directed = xml.attribute("directed");
    double weight = defaultWeight;
    while (xml.nextChild()) {
      if (xml.element().equals("data") && weightKeys.contains(xml.attribute("key"))) {
        weight = CellValues.weight(xml.readText().strip());
      } else {
        readAnyNestedGraph();
      }
    }
    network.addEdge(
        source, target, directed == null ? directedByDefault : directed.equals("true"), weight);
  }

  private void readAnyNestedGraph() throws XMLStreamException {
    if (xml.element().equals("graph")) {
      network.note("flattened nested graphs");
      readGraph();
    } else {
      xml.skipElement();
    }
  }
}
