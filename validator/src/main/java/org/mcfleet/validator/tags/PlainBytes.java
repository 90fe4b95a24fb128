package org.mcfleet.validator.tags;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A place in a document's bytes. Each move goes over plain characters only, and counts lines. */
final class PlainBytes {
  private static final boolean[] IN_TEXT = setOf(c -> "<>&".indexOf(c) < 0);
  private static final boolean[] IN_VALUE = setOf(c -> "<&\"'".indexOf(c) < 0);
  private static final boolean[] IN_NAME =
      setOf(c -> Character.isLetterOrDigit(c) || "_.:-".indexOf(c) >= 0);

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
    boolean found = at < xml.length && xml[at] == wanted;
    at += found ? 1 : 0;
    return found;
  }

  boolean take(byte[] wanted) {
    int end = at + wanted.length;
    boolean found = end <= xml.length && Arrays.equals(wanted, 0, wanted.length, xml, at, end);
    at = found ? end : at;
    return found;
  }

  void expect(char wanted) throws NotPlain {
    if (!take(wanted)) {
      throw new NotPlain();
    }
  }

  /** Moves over white space, and says whether there was any. It stops at a lone CR. */
  boolean skipSpace() {
    int i = at;
    for (; i < xml.length; i++) {
      byte b = xml[i];
      if (b == ' ') {
        continue;
      } else if (b == '\n') {
        line++;
      } else if (b != '\t' && !(b == '\r' && i + 1 < xml.length && xml[i + 1] == '\n')) {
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
    int start = at;
    do {
      at = endOf(IN_TEXT);
    } while (skipSpace());
    return at == start;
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

  Symbol name() throws NotPlain {
    Symbol name = symbol(IN_NAME);
    if (!name.isName) {
      throw new NotPlain();
    }
    return name;
  }

  /** An attribute's value, from its equals sign to its closing quote. */
  String value(boolean interned) throws NotPlain {
    expect('=');
    char quote = take('\'') ? '\'' : '"';
    if (quote == '"') {
      expect(quote);
    }
    String value;
    if (interned) {
      value = symbol(IN_VALUE).text;
    } else {
      int start = at;
      at = endOf(IN_VALUE);
      value = new String(xml, start, at - start, ISO_8859_1);
    }
    expect(quote);
    return value;
  }

  private Symbol symbol(boolean[] set) throws NotPlain {
    int start = at;
    int hash = 0;
    int i = start;
    for (; i < xml.length && set[xml[i] & 0xFF]; i++) {
      hash = 31 * hash + xml[i];
    }
    at = i;
    return Symbol.of(xml, start, i, hash);
  }

  private int endOf(boolean[] set) {
    int i = at;
    while (i < xml.length && set[xml[i] & 0xFF]) {
      i++;
    }
    return i;
  }

  /** Of the printable ASCII characters, those that pass the test. */
  private static boolean[] setOf(IntPredicate test) {
    boolean[] set = new boolean[256];
    for (int c = ' '; c <= '~'; c++) {
      set[c] = test.test(c);
    }
    return set;
  }
}
