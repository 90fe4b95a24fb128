package org.mcfleet.validator.tags;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.validator.grammar.Text;

/** The tags of any XML, from a parser that interns names and namespaces. */
public final class ParsedTags implements Tags, AutoCloseable {
  private final XMLStreamReader in;
  private final List<XmlAttribute> attributes = new ArrayList<>();
  private final Text text = new Text();
  private List<Note> notes = List.of();
  private char[] chars = new char[64];
  private int length;
  private boolean isBlank;

  /** Takes over the reader. */
  public ParsedTags(XMLStreamReader in) {
    this.in = in;
  }

  @Override
  public Event next() throws XMLStreamException {
    length = 0;
    isBlank = true;
    notes = List.of();
    while (true) {
      switch (in.next()) {
        case START_ELEMENT -> {
          return Event.START;
        }
        case END_ELEMENT -> {
          return Event.END;
        }
        case DTD -> {
          return Event.DOCTYPE;
        }
        case END_DOCUMENT -> {
          return Event.DONE;
        }
        case CHARACTERS, CDATA -> gather();
        case COMMENT -> note("<!--" + in.getText() + "-->");
        case PROCESSING_INSTRUCTION -> note("<?" + in.getPITarget() + " " + in.getPIData() + "?>");
        default -> {} // White space outside the root.
      }
    }
  }

  private void gather() throws XMLStreamException {
    int more = in.getTextLength();
    if (length + more > chars.length) {
      chars = Arrays.copyOf(chars, (length + more) * 3 / 2);
    }
    length += in.getTextCharacters(0, chars, length, more);
    isBlank = isBlank && in.isWhiteSpace();
  }

  private void note(String markup) {
    if (notes.isEmpty()) {
      notes = new ArrayList<>();
    }
    notes.add(new Note(length, markup));
  }

  @Override
  public String namespace() {
    return orEmpty(in.getNamespaceURI());
  }

  @Override
  public String prefix() {
    return orEmpty(in.getPrefix());
  }

  @Override
  public String name() {
    return in.getLocalName();
  }

  @Override
  public int line() {
    return in.getLocation().getLineNumber();
  }

  @Override
  public List<XmlAttribute> attributes() {
    attributes.clear();
    for (int i = 0, count = in.getNamespaceCount(); i < count; i++) {
      attributes.add(
          XmlAttribute.declaring(
              orEmpty(in.getNamespacePrefix(i)), orEmpty(in.getNamespaceURI(i))));
    }
    for (int i = 0, count = in.getAttributeCount(); i < count; i++) {
      attributes.add(
          new XmlAttribute(
              orEmpty(in.getAttributeNamespace(i)),
              orEmpty(in.getAttributePrefix(i)),
              in.getAttributeLocalName(i),
              in.getAttributeValue(i)));
    }
    return attributes;
  }

  @Override
  public String namespaceOf(String prefix) {
    return orEmpty(in.getNamespaceURI(prefix));
  }

  @Override
  public boolean isBlank() {
    return isBlank;
  }

  @Override
  public Text text() {
    text.show(chars, 0, length);
    return text;
  }

  @Override
  public String string() {
    return length == 0 ? "" : new String(chars, 0, length);
  }

  @Override
  public List<Note> notes() {
    return notes;
  }

  @Override
  public void close() throws XMLStreamException {
    in.close();
  }

  private static String orEmpty(@Nullable String text) {
    return text == null ? "" : text;
  }
}
