package endemic.input.decode;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An element of XML. Its name and those of its attributes are without their prefixes.
 *
 * @param depth 1 for the root
 * @param text all text within it, but not much more than a label's worth
 */
public record Element(
    String name,
    int depth,
    long line,
    Map<String, String> attributes,
    List<Element> children,
    String text) {
  /** The value of an attribute, or {@code otherwise} if the element lacks it. */
  public String get(String attribute, String otherwise) {
    return attributes.getOrDefault(attribute, otherwise);
  }

  public List<Element> children(String named) {
    return children.stream().filter(child -> child.name.equals(named)).toList();
  }

  /** The text of the first child of a name, without its padding. */
  public Optional<String> textOf(String named) {
    return children(named).stream().findFirst().map(child -> child.text.strip());
  }
}
