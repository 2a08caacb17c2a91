package endemic.graph.io;

import endemic.graph.Graph;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads GraphML, with nested graphs flattened. No DTD is read and no entity of one expanded. */
final class GraphMlReader {
  private static final Pattern OWN_DTD = Pattern.compile("<!DOCTYPE\\s+graphml[^<>\\[]*+\\[");

  private final Collector network;
  private final DeclaredNodes nodes;

  /** The ids of the keys that hold the names of nodes, the better ones first. */
  private final List<String> nameKeys = new ArrayList<>();

  private final Metered input;
  private final XMLStreamReader xml;
  private int depth;
  private long line = 1;

  private GraphMlReader(Reader in, Collector network) throws XMLStreamException {
    this.network = network;
    this.nodes = new DeclaredNodes(network);
    this.input = new Metered(in);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Later JDKs lower these limits, and count every &amp; of a large file against them.
    Stream.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")
        .forEach(limit -> factory.setProperty("jdk.xml." + limit, "0"));
    this.xml = factory.createXMLStreamReader(input);
  }

  static Graph read(Reader in, Head head, Collector network) throws IOException {
    if (OWN_DTD.matcher(head.text()).find()) {
      throw usesEntities();
    }
    // XML allows nothing before its declaration, but a blank line there does no harm.
    String space =
        head.text().substring(0, head.text().length() - head.text().stripLeading().length());
    long skippedLines = (space + ".").lines().count() - 1;
    try {
      in.skip(space.length());
      GraphMlReader reader = new GraphMlReader(in, network);
      network.follow(() -> reader.line + skippedLines);
      return reader.readDocument();
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      throw new BadFileException(
          e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber() + skippedLines),
          "is not well-formed XML, so it is damaged or cut short; copy it again (%s)"
              .formatted(
                  BadFileException.printable(cause.substring(0, Math.min(200, cause.length())))));
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the text of its message for a bad character in a DOCTYPE.
      throw new BadFileException("has a malformed DOCTYPE; remove it");
    }
  }

  private Graph readDocument() throws XMLStreamException {
    if (!nextChild() || !element().equals("graphml")) {
      throw FormatDetector.unsupported("XML other than GraphML");
    }
    boolean found = false;
    while (nextChild()) {
      if (element().equals("graph")) {
        if (found) {
          throw new BadFileException("starts a second graph; save the one to read in its own file");
        }
        found = true;
        readGraph();
      } else {
        if (element().equals("key")) {
          readKey();
        }
        skipElement();
      }
    }
    while (xml.hasNext()) {
      next();
    }
    return nodes.build();
  }

  private void readKey() {
    String name = String.valueOf(attribute("attr.name")).toLowerCase(Locale.ROOT);
    String id = String.valueOf(attribute("id"));
    if ("edge".equals(attribute("for"))) {
      if (name.equals("weight")) {
        network.ignore("weights");
      }
    } else if (name.equals("name")) {
      nameKeys.add(0, id);
    } else if (name.equals("label") || "nodegraphics".equals(attribute("yfiles.type"))) {
      nameKeys.add(id);
    }
  }

  private void readGraph() throws XMLStreamException {
    boolean directed = "directed".equals(attribute("edgedefault"));
    while (nextChild()) {
      switch (element()) {
        case "node" -> readContent(nodes.declare(attribute("id")));
        case "edge" -> {
          nodes.addEdge(attribute("source"), attribute("target"));
          if (directed || "true".equals(attribute("directed"))) {
            network.ignore("directions");
          }
          readContent(-1);
        }
        case "hyperedge", "locator" ->
            throw new BadFileException(
                "has a " + element() + ", which is not supported; list the plain edges instead");
        default -> skipElement();
      }
    }
  }

  /** Reads what a node holds, or an edge for -1. */
  private void readContent(int node) throws XMLStreamException {
    int best = Integer.MAX_VALUE;
    while (nextChild()) {
      int rank = element().equals("data") && node >= 0 ? nameKeys.indexOf(attribute("key")) : -1;
      if (element().equals("graph")) {
        network.note("flattened nested graphs");
        readGraph();
      } else if (rank >= 0 && rank < best) {
        best = rank;
        nodes.name(node, readText().strip());
      } else {
        skipElement();
      }
    }
  }

  /** The text up to the end of this element, which for yEd stands in inner ones. */
  private String readText() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int outer = depth - 1; depth > outer; ) {
      if (next() == XMLStreamConstants.CHARACTERS && text.length() <= Limits.LABEL) {
        text.append(xml.getText());
      }
    }
    return text.toString();
  }

  private void skipElement() throws XMLStreamException {
    for (int outer = depth - 1; depth > outer; ) {
      next();
    }
  }

  /** Moves to the next element within this one, or to the end of this one and returns false. */
  private boolean nextChild() throws XMLStreamException {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  private int next() throws XMLStreamException {
    input.charsInEvent = 0;
    int event = xml.next();
    if (event == XMLStreamConstants.START_ELEMENT) {
      line = xml.getLocation().getLineNumber();
      Limits.checkNesting(++depth);
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.ENTITY_REFERENCE
        || (event == XMLStreamConstants.DTD && xml.getText().contains("<!ENTITY"))) {
      throw usesEntities();
    }
    return event;
  }

  private static BadFileException usesEntities() {
    return new BadFileException(
        "uses entities or a DTD of its own, which are never loaded; write their text in place");
  }

  private String element() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  private @Nullable String attribute(String name) {
    return xml.getAttributeValue(null, name);
  }

  /** Stops the parser from gathering a tag or a comment without end. */
  private static final class Metered extends FilterReader {
    private long charsInEvent;

    Metered(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
      if (charsInEvent > Limits.LINE) {
        throw Limits.tooLong("a tag or comment", Limits.LINE);
      }
      int count = super.read(chars, offset, length);
      charsInEvent += count;
      return count;
    }
  }
}
