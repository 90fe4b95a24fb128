package org.mcfleet.readers.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.validator.Xml;

/** Cuts the documents out of the elements that wrap them, which it checks only for nesting. */
final class Splitter {
  /**
   * An open element of the wrapper.
   *
   * @param suspect whether its name or its namespace suggests a document of some other kind
   * @param declares whether it declares a namespace, as a document's root mostly does
   * @param before what had been counted when it began
   */
  private record Wrapper(
      String name,
      long line,
      List<Binding> scope,
      boolean suspect,
      boolean declares,
      Seen before) {}

  private record Seen(long documents, long tags, long strangers) {}

  /** No document's markup is shorter than this. */
  private static final int SHORTEST_DOCUMENT = 40;

  private final SourceFile file;
  private final Window window;
  private final Markup markup;
  private final boolean inflated;
  private final Deque<Wrapper> open = new ArrayDeque<>();
  private final Strangers strangers = new Strangers();
  private @Nullable Position doctype;
  private final @Nullable UnknownDocuments unknown;
  private String rootNamespace = "";
  private String rootName = "";
  private long documents;
  private long numbered;
  private long documentLine;
  private long tags;

  /**
   * An inflated file is refused as soon as it runs for more than the size limit with no document.
   */
  Splitter(SourceFile file, Window window, boolean inflated, boolean cutsUnknown) {
    this.unknown = cutsUnknown ? new UnknownDocuments(window) : null;
    this.file = file;
    this.window = window;
    this.markup = new Markup(window);
    this.inflated = inflated;
  }

  /** Reads up to the root, and says whether the whole file is one document of ours. */
  boolean readRoot() throws IOException {
    allowOneDocument();
    skipProlog();
    if (window.peek(0) != '<') {
      throw window.peek(0) == Window.END
          ? new EOFException()
          : new Markup.Broken("Text stands before the root");
    }
    StartTag root = window.startTag(markup.tagLength());
    rootNamespace = root.namespaceIn(List.of());
    rootName = root.localName();
    if (Roots.isOurs(rootNamespace, root.localName())) {
      return true;
    }
    element();
    return false;
  }

  /** The next wrapped document, or null at the end of the file. */
  @Nullable SourceDocument next() throws IOException {
    while (!open.isEmpty()) {
      UnknownDocuments.Found other =
          unknown == null || unknownRoot() != null ? null : unknown.poll();
      if (other != null) {
        return SourceDocument.unknown(
            file, other.line(), ++numbered, other.name(), other.bytes(), other.inherited());
      }
      skipText();
      if (window.peek(1) == '/') {
        closeWrapper();
      } else if (!markup.skipAside()) {
        SourceDocument document = element();
        if (document != null) {
          return document;
        }
      }
    }
    while (markup.skipSpace() != Window.END) {
      if (window.peek(0) != '<' || !markup.skipAside()) {
        throw new Markup.Broken("More follows the end of the root");
      }
    }
    return null;
  }

  /** How many documents have begun. */
  long documents() {
    return documents;
  }

  /** Empty until the root is read. */
  String rootNamespace() {
    return rootNamespace;
  }

  /** The root's name, if the whole file is so far a 3GPP or OMA document of no known kind. */
  @Nullable String unknownRoot() {
    return documents == 0 && Roots.suggestsDocument(rootNamespace, rootName) ? rootName : null;
  }

  /** Whether it has given a document, of whatever kind. */
  boolean hasGivenAny() {
    return numbered > 0;
  }

  Strangers strangers() {
    return strangers;
  }

  Position position() {
    return new Position(file.label(), window.line());
  }

  long column() {
    return window.column();
  }

  /** Names the innermost thing that has begun and not ended. */
  String unfinished() {
    if (documentLine > 0) {
      return "the document that begins on line " + documentLine;
    }
    Wrapper last = open.peek();
    return last == null ? "the XML" : "the element that begins on line " + last.line();
  }

  private void skipProlog() throws IOException {
    while (markup.skipSpace() == '<') {
      if (window.sees(1, "!DOCTYPE")) {
        doctype = position();
        markup.skipDoctype();
      } else if (!markup.skipAside()) {
        return;
      }
    }
  }

  /** Moves to the next markup but CDATA. A database's export may hold its documents as text. */
  private void skipText() throws IOException {
    long line = window.line();
    window.mark();
    do {
      if (!window.seek('<')) {
        throw new EOFException();
      }
    } while (window.sees(1, "![CDATA[") && markup.skipAside());
    byte[] text = window.take();
    if (text != null
        && text.length >= SHORTEST_DOCUMENT
        && Roots.areSpeltOutIn(new String(text, ISO_8859_1))) {
      strangers.addText(line);
    }
  }

  private @Nullable SourceDocument element() throws IOException {
    int length = markup.tagLength();
    StartTag tag = window.startTag(length);
    tags++;
    Wrapper parent = open.peek();
    List<Binding> scope = parent == null ? List.of() : parent.scope();
    String namespace = tag.namespaceIn(scope);
    if (Roots.isOurs(namespace, tag.localName())) {
      return cut(tag, length, tag.inheritedFrom(scope));
    } else if (open.size() == Xml.DEPTH_LIMIT) {
      throw new Markup.Broken("Elements are nested more than " + Xml.DEPTH_LIMIT + " levels deep");
    } else if (!tag.isEmpty()) {
      boolean suspect = parent != null && Roots.suggestsDocument(namespace, tag.localName());
      if (suspect && unknown != null) {
        unknown.begin(tag.localName(), tag.inheritedFrom(scope));
      }
      boolean declares = !tag.declared().isEmpty();
      if (declares) {
        scope = Stream.concat(tag.inheritedFrom(scope).stream(), tag.declared().stream()).toList();
      }
      Seen before = new Seen(documents, tags, strangers.elements());
      open.push(new Wrapper(tag.name(), window.line(), scope, suspect, declares, before));
    }
    window.skip(length);
    return null;
  }

  private SourceDocument cut(StartTag tag, int tagLength, List<Binding> inherited)
      throws IOException {
    if (doctype != null) {
      throw Failure.ofData(Xml.doctype(doctype));
    }
    long line = window.line();
    if (unknown != null) {
      unknown.meetOurs();
    }
    documents++;
    numbered++;
    documentLine = line;
    allowOneDocument();
    window.mark();
    window.skip(tagLength);
    if (!tag.isEmpty()) {
      markup.skipContent(tag.name());
    }
    documentLine = 0;
    allowOneDocument();
    byte[] bytes = window.take();
    return bytes == null
        ? SourceDocument.wrappedButRefused(
            file, line, numbered, Xml.tooLarge(new Position(file.label(), line)))
        : SourceDocument.wrapped(file, line, numbered, bytes, inherited);
  }

  private void closeWrapper() throws IOException {
    int length = markup.tagLength();
    Wrapper last = open.element();
    if (!markup.isNamed(2, last.name())) {
      throw new Markup.Broken("This end tag does not match the start tag on line " + last.line());
    }
    window.skip(length);
    open.pop();
    // A lone value in a namespace that it only inherits is the wrapper's own, such as a row's ID.
    Seen before = last.before();
    if (!last.suspect() || documents != before.documents()) {
      return;
    }
    boolean isDocument = last.declares() || tags > before.tags();
    if (unknown != null) {
      unknown.end(isDocument);
    } else if (isDocument) {
      strangers.addElement(last.line(), before.strangers());
    }
  }

  private void allowOneDocument() {
    if (inflated) {
      window.allowOneDocument();
    }
  }
}
