package org.mcfleet.writers.tree;

import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.mcfleet.model.Document;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.validator.Xml;
import org.mcfleet.validator.tags.ParsedTags;
import org.mcfleet.validator.tags.PlainTags;
import org.mcfleet.validator.tags.Tags;

/** Reads a document into a tree. */
public final class TreeReader {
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
    element.textBefore = tags.string();
    element.notesBefore = tags.notes();
    List<XmlAttribute> attributes = tags.attributes();
    for (int i = 0; i < attributes.size(); i++) {
      element.add(attributes.get(i));
    }
    while (tags.next() == Tags.Event.START) {
      element.add(element(tags));
    }
    element.text = tags.string();
    element.notesAtEnd = tags.notes();
    return element;
  }
}
