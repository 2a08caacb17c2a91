package endemic.graph.io.formats;

import endemic.graph.Graph;
import endemic.graph.io.BadFileException;
import endemic.graph.io.EdgeCollector;
import endemic.graph.io.FormatDetector;
import endemic.graph.io.decode.TextStart;
import endemic.graph.io.table.CellValues;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;

/** Reads Gephi's GEXF, with nested nodes flattened and the edges of all times together. */
public final class GexfReader {
  private final XmlCursor xml;
  private final EdgeCollector network;
  private final DeclaredNodes nodes;
  private boolean hasGraph;
  private boolean directed;

  private GexfReader(XmlCursor xml, EdgeCollector network) {
    this.xml = xml;
    this.network = network;
    this.nodes = new DeclaredNodes(network);
    network.follow(xml::line);
  }

  public static Graph read(Reader in, TextStart head, EdgeCollector network) throws IOException {
    return XmlCursor.read(in, head.text(), xml -> new GexfReader(xml, network).readDocument())
        .build();
  }

  private DeclaredNodes readDocument() throws XMLStreamException {
    if (!xml.nextChild() || !xml.element().equals("gexf")) {
      throw FormatDetector.unsupported("XML other than GEXF");
    }
    readChildren();
    return nodes;
  }

  private void readChildren() throws XMLStreamException {
    while (xml.nextChild()) {
      switch (xml.element()) {
        case "graph" -> readGraph();
        case "nodes", "edges" -> readChildren();
        case "node" -> {
          nodes.name(
              nodes.declare(xml.attribute("id")),
              Objects.requireNonNullElse(xml.attribute("label"), ""));
          readChildren();
        }
        case "edge" -> readEdge();
        default -> xml.skipElement();
      }
    }
  }

  private void readGraph() throws XMLStreamException {
    if (hasGraph) {
      throw BadFileException.secondGraph();
    }
    hasGraph = true;
    directed = "directed".equals(xml.attribute("defaultedgetype"));
    if ("dynamic".equals(xml.attribute("mode"))) {
      network.ignore("times");
    }
    readChildren();
  }

  private void readEdge() throws XMLStreamException {
    String type = xml.attribute("type");
    network.addEdge(
        nodes.source(xml.attribute("source")),
        nodes.target(xml.attribute("target")),
        type == null ? directed : type.equals("directed"),
        CellValues.weight(xml.attribute("weight")));
    xml.skipElement();
  }
}
