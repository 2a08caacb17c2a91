package endemic.input.formats;

import endemic.graph.Graph;
import endemic.input.collect.Direction;
import endemic.input.collect.EdgeCollector;
import endemic.input.decode.TextStart;
import endemic.input.decode.XmlCursor;
import endemic.input.problem.BadFileException;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** Reads Gephi's GEXF, with nested nodes flattened and the edges of all times together. */
public final class GexfReader {
  private final XmlCursor xml;
  private final EdgeCollector network;
  private final DeclaredNodes nodes;
  private final String weightName;

  /** The ids of the edges' attributes that hold the weight. */
  private final Set<String> weightIds = new HashSet<>();

  private double defaultWeight = Double.NaN;
  private boolean hasGraph;
  private boolean directed;

  private GexfReader(XmlCursor xml, EdgeCollector network) {
    this.xml = xml;
    this.network = network;
    this.nodes = new DeclaredNodes(network);
    network.follow(xml::line);
    network.weightReader().defaultToOne();
    weightName = network.weightReader().choice().orElse("weight");
    weightIds.add(weightName);
  }

  public static Graph read(Reader in, TextStart head, EdgeCollector network) throws IOException {
    return XmlCursor.read(in, head.text(), xml -> new GexfReader(xml, network).readDocument())
        .build();
  }

  private DeclaredNodes readDocument() throws XMLStreamException {
    if (!xml.nextChild() || !xml.element().equals("gexf")) {
      throw BadFileException.unsupported("XML other than GEXF");
    }
    readChildren();
    return nodes;
  }

  private void readChildren() throws XMLStreamException {
    while (xml.nextChild()) {
      switch (xml.element()) {
        case "graph" -> readGraph();
        case "nodes", "edges" -> readChildren();
        case "attributes" -> readAttributes("edge".equals(xml.attribute("class")));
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

  private void readAttributes(boolean ofEdges) throws XMLStreamException {
    while (xml.nextChild()) {
      if (ofEdges && weightName.equalsIgnoreCase(xml.attribute("title"))) {
        weightIds.add(String.valueOf(xml.attribute("id")));
        readDefault();
      } else {
        xml.skipElement();
      }
    }
  }

  private void readDefault() throws XMLStreamException {
    while (xml.nextChild()) {
      if (xml.element().equals("default")) {
        defaultWeight = network.weightReader().of(xml.readText().strip());
      } else {
        xml.skipElement();
      }
    }
  }

  private void readEdge() throws XMLStreamException {
    String type = xml.attribute("type");
    int source = nodes.source(xml.attribute("source"));
    int target = nodes.target(xml.attribute("target"));
    String own = weightName.equalsIgnoreCase("weight") ? xml.attribute("weight") : null;
    double weight = own == null ? defaultWeight : network.weightReader().of(own);
    DoubleArrayList values = new DoubleArrayList();
    readValues(values);
    network.addEdge(
        source,
        target,
        Direction.of(type == null ? directed : type.equals("directed")),
        values.isEmpty() ? weight : values.doubleStream().sum());
  }

  /** A dynamic weight has a value for each span of time. */
  private void readValues(DoubleArrayList values) throws XMLStreamException {
    while (xml.nextChild()) {
      if (xml.element().equals("attvalue") && weightIds.contains(xml.attribute("for"))) {
        values.add(network.weightReader().of(xml.attribute("value")));
      }
      readValues(values);
    }
  }
}
