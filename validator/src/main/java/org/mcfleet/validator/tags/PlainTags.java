package org.mcfleet.validator.tags;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.validator.grammar.Text;

/**
 * The tags of plain XML, read straight from its bytes: ASCII, with namespaces declared on the root
 * alone, and no reference, comment, CDATA section or DOCTYPE. Nearly all configuration is that, and
 * it reads several times as fast (see ValidatorBenchmark).
 *
 * <p>It is no judge of XML. At anything else, sound or not, {@link #next} throws, and the caller
 * starts again with {@link ParsedTags}. Whatever it does read, it reads as the parser would.
 */
public final class PlainTags implements Tags {
  private static final int DEEPEST = 16;
  private static final int MOST_ATTRIBUTES = 16;
  private static final List<Symbol> DECLARATIONS =
      Stream.of(" encoding=\"UTF-8\"", " encoding=\"utf-8\"", "")
          .map(encoding -> new Symbol("<?xml version=\"1.0\"" + encoding + "?>"))
          .toList();

  private static final String[] INDENTS =
      IntStream.range(0, 24).mapToObj(spaces -> "\n" + " ".repeat(spaces)).toArray(String[]::new);

  private final PlainBytes in;
  private final Symbol[] open = new Symbol[DEEPEST];
  private final List<XmlAttribute> attributes = new ArrayList<>();
  private final List<XmlAttribute> declarations = new ArrayList<>();
  private final Text text = new Text();
  private char[] chars = new char[64];
  private Symbol previous = DECLARATIONS.get(0);
  private int depth;
  private boolean hasRoot;
  private boolean isEmptyElement;
  private String defaultNamespace = "";
  private String namespace = "";
  private int line;
  private int textStart;
  private int textEnd;
  private boolean isBlank = true;

  public PlainTags(byte[] xml) {
    in = new PlainBytes(xml);
    for (int i = 0; i < DECLARATIONS.size() && in.position() == 0; i++) {
      in.take(DECLARATIONS.get(i));
    }
  }

  @Override
  public Event next() throws XMLStreamException {
    if (isEmptyElement || depth == 0) {
      textEnd = textStart;
      isBlank = true;
      return isEmptyElement ? end() : outsideRoot();
    }
    textStart = in.position();
    isBlank = in.skipText();
    textEnd = in.position();
    in.expect('<');
    if (!in.take('/')) {
      return start();
    }
    require(in.takeBareTag(open[depth - 1]));
    return end();
  }

  private Event outsideRoot() throws NotPlain {
    in.skipSpace();
    if (hasRoot) {
      require(in.isAtEnd());
      return Event.DONE;
    }
    hasRoot = true;
    in.expect('<');
    return start();
  }

  private Event start() throws NotPlain {
    require(depth < DEEPEST);
    line = in.line();
    attributes.clear();
    Symbol name = guessTag();
    if (name == null) {
      name = readTag();
    }
    open[depth++] = name;
    previous = name;
    namespace = name.prefix.isEmpty() ? defaultNamespace : namespaceOf(name.prefix);
    require(name.prefix.isEmpty() || !(namespace.isEmpty() || isReserved(name.prefix)));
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
    depth--;
    return Event.END;
  }

  /** Reads to the end of the tag. A prefix may be used before it is declared. */
  private void readAttributes() throws NotPlain {
    while (true) {
      boolean apart = in.skipSpace();
      isEmptyElement = in.take('/');
      if (in.take('>')) {
        break;
      }
      require(apart && !isEmptyElement && attributes.size() < MOST_ATTRIBUTES);
      Symbol name = in.name();
      if (name.text.equals(XMLConstants.XMLNS_ATTRIBUTE)) {
        declare("", in.value(true));
      } else if (name.prefix.equals(XMLConstants.XMLNS_ATTRIBUTE)) {
        declare(name.localName, in.value(true));
      } else {
        attributes.add(new XmlAttribute("", name.prefix, name.localName, in.value(false)));
      }
    }
    for (int i = 0; i < attributes.size(); i++) {
      XmlAttribute read = attributes.get(i);
      if (!read.prefix().isEmpty()) {
        String bound = namespaceOf(read.prefix());
        require(!bound.isEmpty());
        attributes.set(i, new XmlAttribute(bound, read.prefix(), read.name(), read.value()));
      }
      for (int earlier = 0; earlier < i; earlier++) {
        require(!attributes.get(earlier).clashesWith(attributes.get(i)));
      }
    }
  }

  private void declare(String prefix, String uri) throws NotPlain {
    require(depth == 0 && !uri.isEmpty() && !isReserved(prefix));
    require(
        !uri.equals(XMLConstants.XML_NS_URI) && !uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI));
    XmlAttribute declaration = XmlAttribute.declaring(prefix, uri);
    attributes.add(declarations.size(), declaration);
    declarations.add(declaration);
    defaultNamespace = namespaceOf("");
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
    for (int i = 0; i < declarations.size(); i++) {
      if (declarations.get(i).name().equals(prefix)) {
        return declarations.get(i).value();
      }
    }
    return prefix.equals(XMLConstants.XML_NS_PREFIX) ? XMLConstants.XML_NS_URI : "";
  }

  @Override
  public boolean isBlank() {
    return isBlank;
  }

  @Override
  public Text text() {
    if (textEnd - textStart > chars.length) {
      chars = new char[(textEnd - textStart) * 3 / 2];
    }
    text.show(chars, 0, in.copyText(textStart, textEnd, chars));
    return text;
  }

  /** Most texts are nothing, or a line break and an indent, which need no string of their own. */
  @Override
  public String string() {
    int length = textEnd - textStart;
    if (length == 0) {
      return "";
    } else if (isBlank && length <= INDENTS.length && in.isIndent(textStart, textEnd)) {
      return INDENTS[length - 1];
    }
    String raw = in.string(textStart, textEnd);
    return raw.indexOf('\r') < 0 ? raw : text().toString();
  }

  @Override
  public List<Note> notes() {
    return List.of();
  }

  private static boolean isReserved(String prefix) {
    return prefix.startsWith(XMLConstants.XML_NS_PREFIX);
  }

  private static void require(boolean plain) throws NotPlain {
    if (!plain) {
      throw new NotPlain();
    }
  }
}
