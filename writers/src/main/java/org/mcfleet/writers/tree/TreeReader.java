package org.mcfleet.writers.tree;

import java.util.List;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.mcfleet.model.Document;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.validator.Xml;
import org.mcfleet.validator.grammar.Text;
import org.mcfleet.validator.tags.ParsedTags;
import org.mcfleet.validator.tags.PlainTags;
import org.mcfleet.validator.tags.Tags;

/** Reads a document into a tree. */
public final class TreeReader {
  private static final List<String> INDENTS =
      IntStream.range(0, 24).mapToObj(spaces -> "\n" + " ".repeat(spaces)).toList();

  private TreeReader() {}

  /** The root of a document that is known to be valid. */
  public static Element read(Document document) {
    try {
      return read(document.bytes());
    } catch (XMLStreamException e) {
      throw new IllegalArgumentException("Not well-formed: " + document.path(), e);
    }
  }

  /** The root element. */
  public static Element read(byte[] xml) throws XMLStreamException {
    try {
      return document(new PlainTags(xml));
    } catch (XMLStreamException notPlain) {
      try (ParsedTags tags = new ParsedTags(Xml.reader(xml))) {
        return document(tags);
      }
    }
  }

  private static Element document(Tags tags) throws XMLStreamException {
    if (tags.next() == Tags.Event.DOCTYPE) {
      throw new XMLStreamException("A DOCTYPE is not allowed");
    }
    Element root = element(tags);
    tags.next();
    root.notesAfter = tags.notes();
    return root;
  }

  // The reader limits the depth.
  private static Element element(Tags tags) throws XMLStreamException {
    Element element = new Element(tags.namespace(), tags.prefix(), tags.name(), tags.line());
    element.textBefore = text(tags);
    element.notesBefore = tags.notes();
    List<XmlAttribute> attributes = tags.attributes();
    for (int i = 0; i < attributes.size(); i++) {
      element.add(attributes.get(i));
    }
    while (tags.next() == Tags.Event.START) {
      element.add(element(tags));
    }
    element.text = text(tags);
    element.notesAtEnd = tags.notes();
    return element;
  }

  /** Most texts are nothing, or a line break and an indent, which need no string of their own. */
  private static String text(Tags tags) {
    Text text = tags.text();
    if (text.isEmpty()) {
      return "";
    }
    String indent = INDENTS.get(Math.min(text.length(), INDENTS.size()) - 1);
    return text.is(indent) ? indent : text.toString();
  }
}
