package org.mcfleet.writers.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.model.XmlElement;

/** Writes the elements that the settings describe. */
final class Elements {
  private Elements() {}

  /** The attributes that declare each prefix in use below a root, and then the root's own. */
  static List<XmlAttribute> rootAttributes(XmlElement root) {
    return rootAttributes(root, List.of());
  }

  /** The same, for a document in which these elements will stand too. */
  static List<XmlAttribute> rootAttributes(XmlElement root, List<XmlElement> more) {
    Map<String, String> prefixes = new TreeMap<>();
    collectPrefixes(root, prefixes);
    more.forEach(element -> collectPrefixes(element, prefixes));
    prefixes.remove("");
    prefixes.remove(XMLConstants.XML_NS_PREFIX);
    List<XmlAttribute> attributes = new ArrayList<>();
    prefixes.forEach(
        (prefix, namespace) ->
            attributes.add(
                new XmlAttribute(
                    XMLConstants.XMLNS_ATTRIBUTE_NS_URI,
                    XMLConstants.XMLNS_ATTRIBUTE,
                    prefix,
                    namespace)));
    attributes.addAll(root.attributes());
    return attributes;
  }

  private static void collectPrefixes(XmlElement element, Map<String, String> prefixes) {
    prefixes.put(element.prefix(), element.namespace());
    element.attributes().forEach(each -> prefixes.put(each.prefix(), each.namespace()));
    element.children().forEach(child -> collectPrefixes(child, prefixes));
  }

  static XmlOutput openRoot(XmlOutput out, DocumentKind kind) throws XMLStreamException {
    return out.open(kind.root()).attribute(XMLConstants.XMLNS_ATTRIBUTE, kind.namespace());
  }

  /** Opens the element with its attributes. More may follow. */
  static XmlOutput open(XmlOutput out, XmlElement element) throws XMLStreamException {
    out.open(spelt(element.prefix(), element.name()));
    writeAttributes(out, element.attributes());
    return out;
  }

  static void writeAttributes(XmlOutput out, List<XmlAttribute> attributes)
      throws XMLStreamException {
    for (XmlAttribute attribute : attributes) {
      out.attribute(spelt(attribute.prefix(), attribute.name()), attribute.value());
    }
  }

  static void write(XmlOutput out, List<XmlElement> elements) throws XMLStreamException {
    for (XmlElement element : elements) {
      open(out, element);
      if (!element.text().isEmpty()) {
        out.text(element.text());
      }
      closeWith(out, element.children());
    }
  }

  /** Writes the children of the element that is open, and closes it. */
  static void closeWith(XmlOutput out, List<XmlElement> children) throws XMLStreamException {
    if (children.isEmpty()) {
      out.closeInLine();
    } else {
      write(out, children);
      out.close();
    }
  }

  static XmlOutput.Content fixed(int depth, List<XmlElement> elements) {
    return XmlOutput.fixed(depth, out -> write(out, elements));
  }

  static List<XmlElement> childrenExcept(XmlElement parent, String... names) {
    return parent.children().stream()
        .filter(child -> Stream.of(names).noneMatch(child::is))
        .toList();
  }

  static Optional<XmlElement> child(XmlElement parent, String name) {
    return parent.children().stream().filter(child -> child.is(name)).findFirst();
  }

  private static String spelt(String prefix, String name) {
    return prefix.isEmpty() ? name : prefix + ":" + name;
  }
}
