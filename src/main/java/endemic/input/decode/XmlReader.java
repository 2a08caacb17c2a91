package endemic.input.decode;

import endemic.input.problem.Limits;
import endemic.input.problem.Problem;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyReader;

/**
 * Hands XML to a visitor piece by piece, within the {@link Limits}. The root and the elements that
 * are named as containers are visited as they open, without their content. Each other element
 * within them is visited whole. No DTD is read and no entity expanded.
 */
public final class XmlReader {
  private static final Pattern OWN_DTD = Pattern.compile("<!DOCTYPE\\s+\\w++[^<>\\[]*+\\[");

  private final XMLStreamReader xml;
  private final long skippedLines;
  private final Set<String> containers;
  private final Consumer<Element> visitor;
  private long charsInEvent;

  private XmlReader(Reader in, long skippedLines, Set<String> containers, Consumer<Element> visitor)
      throws XMLStreamException {
    this.skippedLines = skippedLines;
    this.containers = containers;
    this.visitor = visitor;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Later JDKs lower these limits, and count every &amp; of a large file against them.
    Stream.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")
        .forEach(limit -> factory.setProperty("jdk.xml." + limit, "0"));
    this.xml = factory.createXMLStreamReader(limited(in));
  }

  /** Reads a document to its end. {@code start} is the start of its text. */
  public static void read(
      Reader in, String start, Set<String> containers, Consumer<Element> visitor)
      throws IOException {
    if (OWN_DTD.matcher(start).find()) {
      throw usesEntities();
    }
    // XML allows nothing before its declaration, but a blank line there does no harm.
    String space = start.substring(0, start.length() - start.stripLeading().length());
    long skippedLines = (space + ".").lines().count() - 1;
    try {
      in.skip(space.length());
      new XmlReader(in, skippedLines, containers, visitor).visitChildren(1);
    } catch (XMLStreamException e) {
      if (e.getNestedException() instanceof IOException cause) {
        throw cause;
      }
      String cause =
          Problem.printable(String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", ""));
      long line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber() + skippedLines;
      throw new Problem(
              "is not well-formed XML, so it is damaged or cut short; copy it again (%.200s)",
              cause)
          .at(Math.max(1, line));
    } catch (MissingResourceException e) {
      // The JDK's parser lacks the text of its message for a bad character in a DOCTYPE.
      throw new Problem("has a malformed DOCTYPE; remove it");
    }
  }

  private void visitChildren(int depth) throws XMLStreamException {
    while (next()) {
      if (xml.isStartElement()) {
        Element opened = open(depth);
        boolean container = depth == 1 || containers.contains(opened.name());
        visitor.accept(container ? opened : withContent(opened));
        if (container) {
          visitChildren(depth + 1);
        }
      }
    }
  }

  private Element open(int depth) {
    Limits.checkNesting(depth);
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.putIfAbsent(withoutPrefix(xml.getAttributeLocalName(i)), xml.getAttributeValue(i));
    }
    long line = xml.getLocation().getLineNumber() + skippedLines;
    return new Element(withoutPrefix(xml.getLocalName()), depth, line, attributes, List.of(), "");
  }

  private Element withContent(Element start) throws XMLStreamException {
    List<Element> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (next()) {
      String piece = xml.isCharacters() ? xml.getText() : "";
      if (xml.isStartElement()) {
        Element child = withContent(open(start.depth() + 1));
        children.add(child);
        piece = child.text();
      }
      text.append(text.length() <= Limits.LABEL ? piece : "");
    }
    return new Element(
        start.name(), start.depth(), start.line(), start.attributes(), children, text.toString());
  }

  /** Moves on, and returns false at the end of an element or of the document. */
  private boolean next() throws XMLStreamException {
    charsInEvent = 0;
    int event = xml.next();
    if (event == XMLStreamConstants.ENTITY_REFERENCE
        || (event == XMLStreamConstants.DTD && xml.getText().contains("<!ENTITY"))) {
      throw usesEntities();
    }
    return !xml.isEndElement() && xml.hasNext();
  }

  /** Stops the parser from gathering a tag or a comment without end. */
  private Reader limited(Reader text) {
    return new ProxyReader(text) {
      @Override
      protected void afterRead(int count) {
        charsInEvent += count;
        if (charsInEvent > Limits.LINE) {
          throw Limits.tooLong("a tag or comment", Limits.LINE);
        }
      }
    };
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private static Problem usesEntities() {
    return new Problem(
        "uses entities or a DTD of its own, which are never loaded; write their text in place");
  }
}
