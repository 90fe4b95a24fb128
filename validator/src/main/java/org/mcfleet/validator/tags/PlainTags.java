package org.mcfleet.validator.tags;

import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.validator.grammar.Text;

/**
 * The tags of plain XML, read straight from its bytes: XML 1.0 in UTF-8, with names in ASCII, and
 * no DOCTYPE or processing instruction. Nearly all configuration is that, and it reads several
 * times as fast (see ValidatorBenchmark).
 *
 * <p>It is no judge of XML. At anything else, sound or not, {@link #next} throws, and the caller
 * starts again with {@link ParsedTags}. Whatever it does read, it reads as the parser would.
 */
public final class PlainTags implements Tags {
  private static final int DEEPEST = 16;
  private static final int MOST_ATTRIBUTES = 16;
  private static final Symbol BEFORE_ROOT = new Symbol("");

  private final PlainBytes in;
  private final PlainText text;
  private final Symbol[] open = new Symbol[DEEPEST];
  private final List<XmlAttribute> attributes = new ArrayList<>();
  private final Prefixes namespaces = new Prefixes();
  private final int[] valueStarts = new int[MOST_ATTRIBUTES];
  private @Nullable PlainValues singles;
  private int values;
  private int textStart;
  private Symbol previous = BEFORE_ROOT;
  private int depth;
  private boolean isEmptyElement;
  private String namespace = "";
  private int line;

  public PlainTags(byte[] xml) {
    in = new PlainBytes(xml);
    text = new PlainText(in);
  }

  @Override
  public Event next() throws XMLStreamException {
    if (isEmptyElement) {
      textStart = -1;
      text.clear();
      return end();
    } else if (depth == 0) {
      return outsideRoot();
    }
    textStart = in.position();
    text.read();
    in.expect('<');
    if (!in.take('/')) {
      return start();
    }
    NotPlain.unless(in.takeBareTag(open[depth - 1]));
    return end();
  }

  private Event outsideRoot() throws NotPlain {
    if (in.position() > 0) {
      text.readOutsideRoot();
      NotPlain.unless(in.isAtEnd());
      return Event.DONE;
    }
    XmlDeclaration.skip(in);
    text.readOutsideRoot();
    in.expect('<');
    return start();
  }

  private Event start() throws NotPlain {
    NotPlain.unless(depth < DEEPEST);
    line = in.line();
    attributes.clear();
    Symbol name = guessTag();
    if (name == null) {
      name = readTag();
    }
    open[depth++] = name;
    previous = name;
    namespace = name.prefix.isEmpty() ? namespaces.unprefixed() : namespaces.of(name.prefix);
    NotPlain.unless(name.prefix.isEmpty() || !(namespace.isEmpty() || isReserved(name.prefix)));
    return Event.START;
  }

  /** Documents are much alike, and to check a guess is quicker than to look a name up. */
  private @Nullable Symbol guessTag() {
    Symbol first = previous.follower;
    if (first == null || in.takeBareTag(first)) {
      return first;
    }
    Symbol second = previous.otherFollower;
    return second != null && in.takeBareTag(second) ? second : null;
  }

  private Symbol readTag() throws NotPlain {
    Symbol name = in.name();
    if (in.take('>')) {
      previous.wasFollowedBy(name);
    } else {
      readAttributes();
    }
    return name;
  }

  private Event end() {
    isEmptyElement = false;
    namespaces.leave(--depth);
    return Event.END;
  }

  /** Reads to the end of the tag. A prefix may be used before it is declared. */
  private void readAttributes() throws NotPlain {
    values = 0;
    while (true) {
      boolean apart = in.skipSpace();
      isEmptyElement = in.take('/');
      if (in.take('>')) {
        break;
      }
      NotPlain.unless(apart && !isEmptyElement && attributes.size() < MOST_ATTRIBUTES);
      Symbol name = in.name();
      if (name.text.equals(XMLConstants.XMLNS_ATTRIBUTE)) {
        declare("", text.value(true));
      } else if (name.prefix.equals(XMLConstants.XMLNS_ATTRIBUTE)) {
        declare(name.localName, text.value(true));
      } else {
        valueStarts[values++] = in.position();
        attributes.add(new XmlAttribute("", name.prefix, name.localName, text.value(false)));
      }
    }
    for (int i = 0; i < attributes.size(); i++) {
      XmlAttribute read = attributes.get(i);
      if (!read.prefix().isEmpty()) {
        String bound = namespaceOf(read.prefix());
        NotPlain.unless(!bound.isEmpty());
        attributes.set(i, new XmlAttribute(bound, read.prefix(), read.name(), read.value()));
      }
      for (int earlier = 0; earlier < i; earlier++) {
        NotPlain.unless(!attributes.get(earlier).clashesWith(attributes.get(i)));
      }
    }
  }

  private void declare(String prefix, String uri) throws NotPlain {
    NotPlain.unless((prefix.isEmpty() || !uri.isEmpty()) && !isReserved(prefix));
    NotPlain.unless(
        !uri.equals(XMLConstants.XML_NS_URI) && !uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI));
    XmlAttribute declaration = XmlAttribute.declaring(prefix, uri);
    attributes.add(namespaces.countAt(depth), declaration);
    namespaces.add(declaration, depth);
  }

  @Override
  public String namespace() {
    return namespace;
  }

  @Override
  public String prefix() {
    return open[depth - 1].prefix;
  }

  @Override
  public String name() {
    return open[depth - 1].localName;
  }

  @Override
  public int line() {
    return line;
  }

  @Override
  public List<XmlAttribute> attributes() {
    return attributes;
  }

  @Override
  public String namespaceOf(String prefix) {
    return namespaces.of(prefix);
  }

  @Override
  public boolean isBlank() {
    return text.isBlank();
  }

  @Override
  public Text text() {
    return text.text();
  }

  @Override
  public String string() {
    return text.string();
  }

  @Override
  public List<Note> notes() {
    return text.notes();
  }

  /** Inside the root: the byte at which the text before this tag starts, or -1 in {@code <a/>}. */
  public int textStart() {
    return textStart;
  }

  /** At a start: the byte after the name of one of its attributes, which is no declaration. */
  public int valueStart(int attribute) {
    return valueStarts[values - attributes.size() + attribute];
  }

  /**
   * Reads from such a start in this document or another, and disturbs nothing. The text is good
   * until the next.
   */
  public Text valueAt(byte[] xml, int start, boolean isAttribute) throws XMLStreamException {
    return singles().read(xml, start, isAttribute);
  }

  /** The byte after the value that was last read so, and after any closing quote. */
  public int valueEnd() {
    return singles().end();
  }

  private PlainValues singles() {
    singles = singles == null ? new PlainValues() : singles;
    return singles;
  }

  /** How many tags, comments and the like a document has, without reading it. */
  public static int countIn(byte[] xml) {
    int count = 0;
    for (int at = 0; at < xml.length; at += Long.BYTES) {
      count += Octets.count(Octets.at(xml, at), '<');
    }
    return count;
  }

  private static boolean isReserved(String prefix) {
    return prefix.startsWith(XMLConstants.XML_NS_PREFIX);
  }
}
