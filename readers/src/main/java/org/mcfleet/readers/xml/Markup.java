package org.mcfleet.readers.xml;

import java.io.EOFException;
import java.io.IOException;

/**
 * Steps over XML's constructs without parsing them. That is sound because a {@code <} always begins
 * markup, except within a comment, a CDATA section, a processing instruction or a DOCTYPE.
 */
final class Markup {
  /** The XML is not well-formed where the window stands. */
  static final class Broken extends IOException {
    private static final long serialVersionUID = 1;

    Broken(String reason) {
      super(reason);
    }
  }

  private static final int LONGEST_TAG = 1 << 20;

  private final Window window;

  Markup(Window window) {
    this.window = window;
  }

  /** Moves past white space, and gives the byte after it. */
  int skipSpace() throws IOException {
    while (StartTag.isSpace(window.peek(0))) {
      window.skip(1);
    }
    return window.peek(0);
  }

  /**
   * At a {@code <}: moves past a comment, CDATA section or processing instruction, if it is one.
   */
  boolean skipAside() throws IOException {
    if (window.peek(1) == '?') {
      skipBetween("<?", "?>");
    } else if (window.sees(1, "!--")) {
      skipBetween("<!--", "-->");
    } else if (window.sees(1, "![CDATA[")) {
      skipBetween("<![CDATA[", "]]>");
    } else {
      return false;
    }
    return true;
  }

  void skipDoctype() throws IOException {
    int open = 0;
    do {
      int b = window.peek(0);
      if (b == Window.END) {
        throw new EOFException();
      } else if (b == '"' || b == '\'') {
        skipBetween("\"", Character.toString(b));
      } else if (b != '<' || !skipAside()) {
        open += b == '<' ? 1 : b == '>' ? -1 : 0;
        window.skip(1);
      }
    } while (open > 0);
  }

  /** At a {@code <}: the length of the tag that it begins. */
  int tagLength() throws IOException {
    int quote = 0;
    for (int i = 1; i < LONGEST_TAG; i++) {
      int b = window.peek(i);
      if (b == Window.END) {
        window.skip(i);
        throw new EOFException();
      } else if (b == '<' || (i == 1 && b != '/' && StartTag.endsName(b))) {
        break;
      } else if (b == '>' && quote == 0) {
        return i + 1;
      } else if (b == quote || (quote == 0 && (b == '"' || b == '\''))) {
        quote ^= b;
      }
    }
    throw new Broken("This is not a whole tag");
  }

  /** At a {@code <}: whether the tag has this name this far ahead. */
  boolean isNamed(int ahead, String name) throws IOException {
    return window.sees(ahead, name) && StartTag.endsName(window.peek(ahead + name.length()));
  }

  /**
   * After an element's start tag: moves past its end tag. Only tags of its own name are looked at,
   * so whatever else is broken within stays that one element's fault.
   */
  void skipContent(String name) throws IOException {
    for (int open = 1; open > 0; ) {
      if (!window.seekMarkup(name.charAt(0))) {
        throw new EOFException();
      }
      int next = window.peek(1);
      if (isNamed(next == '/' ? 2 : 1, name)) {
        int length = tagLength();
        open += next == '/' ? -1 : window.peek(length - 2) == '/' ? 0 : 1;
        window.skip(length);
      } else if ((next != '!' && next != '?') || !skipAside()) {
        window.skip(1);
      }
    }
  }

  private void skipBetween(String opening, String closing) throws IOException {
    window.skip(opening.length());
    while (window.seek(closing.charAt(0))) {
      if (window.sees(0, closing)) {
        window.skip(closing.length());
        return;
      }
      window.skip(1);
    }
    throw new EOFException();
  }
}
