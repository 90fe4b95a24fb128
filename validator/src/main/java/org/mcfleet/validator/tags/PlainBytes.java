package org.mcfleet.validator.tags;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.mcfleet.validator.tags.Octets.below;
import static org.mcfleet.validator.tags.Octets.equal;

/** A place in a document's bytes. Each move goes over plain characters only, and counts lines. */
final class PlainBytes {
  private final byte[] xml;
  private int at;
  private int line = 1;

  PlainBytes(byte[] xml) {
    this.xml = xml;
  }

  int position() {
    return at;
  }

  int line() {
    return line;
  }

  boolean isAtEnd() {
    return at == xml.length;
  }

  boolean take(char wanted) {
    if (at < xml.length && xml[at] == wanted) {
      at++;
      return true;
    }
    return false;
  }

  boolean take(Symbol wanted) {
    if (wanted.standsAt(xml, at)) {
      at += wanted.length;
      return true;
    }
    return false;
  }

  /** Takes a name and the end of its tag, if both are next. */
  boolean takeBareTag(Symbol name) {
    int end = at + name.length;
    if (end < xml.length && xml[end] == '>' && name.standsAt(xml, at)) {
      at = end + 1;
      return true;
    }
    return false;
  }

  void expect(char wanted) throws NotPlain {
    if (!take(wanted)) {
      throw new NotPlain();
    }
  }

  /** Moves over white space, and says whether there was any. It stops at a lone CR. */
  boolean skipSpace() {
    int i = at;
    for (; i < xml.length && xml[i] <= ' '; i++) {
      byte b = xml[i];
      if (b == '\n') {
        line++;
      } else if (b != ' ' && b != '\t' && (b != '\r' || (byte) Octets.at(xml, i + 1) != '\n')) {
        break;
      }
    }
    boolean any = i > at;
    at = i;
    return any;
  }

  /** Moves over text, and says whether it was all white space. */
  boolean skipText() {
    skipSpace();
    if (at < xml.length && xml[at] == '<') {
      return true;
    }
    do {
      skipUntil('>');
    } while (skipSpace());
    return false;
  }

  /** Copies text that has been moved over, with its line ends made LF, and gives its length. */
  int copyText(int start, int end, char[] target) {
    int length = 0;
    for (int i = start; i < end; i++) {
      if (xml[i] != '\r') {
        target[length++] = (char) xml[i];
      }
    }
    return length;
  }

  /** Text that has been moved over, as it stands. */
  String string(int start, int end) {
    return new String(xml, start, end - start, ISO_8859_1);
  }

  /** Whether blank text is a line feed and spaces alone. */
  boolean isIndent(int start, int end) {
    int i = start + 1;
    while (i < end && xml[i] == ' ') {
      i++;
    }
    return i == end && xml[start] == '\n';
  }

  /** Takes whatever stands before the next delimiter, which then has to be a name. */
  Symbol name() throws NotPlain {
    int start = at;
    for (long hash = 0; ; at += Long.BYTES) {
      long octets = Octets.at(xml, at);
      long ends = below(octets, '-') | equal(octets, '>') | equal(octets, '/') | equal(octets, '=');
      if (ends != 0) {
        at += Octets.before(ends);
        Symbol name =
            Symbol.of(xml, start, at, hash + (octets & Octets.first(Octets.before(ends))));
        if (!name.isName) {
          throw new NotPlain();
        }
        return name;
      }
      hash = (hash + octets) * Octets.MIXER;
    }
  }

  /** An attribute's value, from its equals sign to its closing quote. */
  String value(boolean interned) throws NotPlain {
    expect('=');
    char quote = at < xml.length && xml[at] == '\'' ? '\'' : '"';
    expect(quote);
    int start = at;
    skipUntil(quote);
    int end = at;
    expect(quote);
    return interned ? Symbol.of(xml, start, end).text : string(start, end);
  }

  /** Moves to that character, or to the first that is markup, a control or not ASCII. */
  private void skipUntil(char end) {
    for (; ; at += Long.BYTES) {
      long octets = Octets.at(xml, at);
      long ends = below(octets, ' ') | equal(octets, '<') | equal(octets, '&') | equal(octets, end);
      if (ends != 0) {
        at += Octets.before(ends);
        return;
      }
    }
  }
}
