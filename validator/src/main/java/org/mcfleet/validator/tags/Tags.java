package org.mcfleet.validator.tags;

import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.validator.grammar.Text;

/**
 * A document's tags, each with the text that stands before it. Names, prefixes and namespaces are
 * interned, and an absent one is empty. Not thread-safe.
 */
public sealed interface Tags permits PlainTags, ParsedTags {
  /** Where a move has ended. An empty element has a start and an end. */
  enum Event {
    START,
    END,
    DOCTYPE,
    DONE
  }

  Event next() throws XMLStreamException;

  /** At a start: the element's namespace. */
  String namespace();

  /** At a start: the element's prefix. */
  String prefix();

  /** At a start: the element's local name. */
  String name();

  /** At a start or a DOCTYPE: the line on which it begins. */
  int line();

  /** At a start: its namespace declarations and then its attributes, until the next move. */
  List<XmlAttribute> attributes();

  /** At a start: the namespace that a prefix stands for there, or an empty string. */
  String namespaceOf(String prefix);

  /** Whether the text before this tag is white space or nothing. */
  boolean isBlank();

  /** The text before this tag, until the next move. Outside the root there is none. */
  Text text();

  /** The same, to keep. */
  String string();

  /** The comments and processing instructions in that text. */
  List<Note> notes();
}
