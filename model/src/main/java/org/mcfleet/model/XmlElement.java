package org.mcfleet.model;

import java.util.List;
import java.util.Optional;

/**
 * An XML element that the settings describe. It holds text or children, never both.
 *
 * @param prefix empty in the document's own namespace; within one document, a prefix stands for one
 *     namespace
 * @param attributes in the order in which they are written
 */
public record XmlElement(
    String namespace,
    String prefix,
    String name,
    List<XmlAttribute> attributes,
    String text,
    List<XmlElement> children) {

  public XmlElement {
    attributes = List.copyOf(attributes);
    children = List.copyOf(children);
    if (!text.isEmpty() && !children.isEmpty()) {
      throw new IllegalArgumentException(name + " has both text and children");
    }
  }

  /** The element that these local names lead to, taking the first child of each name. */
  public Optional<XmlElement> find(String... path) {
    Optional<XmlElement> found = Optional.of(this);
    for (String step : path) {
      found =
          found.flatMap(at -> at.children.stream().filter(c -> c.name.equals(step)).findFirst());
    }
    return found;
  }

  /** Whether it has this name in the document's own namespace. */
  public boolean is(String localName) {
    return prefix.isEmpty() && name.equals(localName);
  }

  /** The value of the attribute that has this local name. */
  public Optional<String> attribute(String localName) {
    return attributes.stream()
        .filter(attribute -> attribute.name().equals(localName))
        .map(XmlAttribute::value)
        .findFirst();
  }
}
