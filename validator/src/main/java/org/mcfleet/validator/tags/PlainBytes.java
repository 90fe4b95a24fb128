package org.mcfleet.validator.tags;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.mcfleet.validator.tags.Octets.below;
import static org.mcfleet.validator.tags.Octets.equal;

import java.util.List;
import java.util.stream.Stream;

/** A place in a document's bytes. A move goes only over what XML allows, and counts lines. */
final class PlainBytes {
  private static final List<Symbol> ENTITIES =
      Stream.of("amp;", "lt;", "gt;", "quot;", "apos;").map(Symbol::new).toList();
  private static final String ENTITY_VALUES = "&<>\"'";

  /** The lowest character that UTF-8 writes with so many bytes after the first. */
  private static final int[] LOWEST = {0, 0x80, 0x800, 0x1_0000};

  private final byte[] xml;
  private int at;
  private int line = 1;

  PlainBytes(byte[] xml) {
    this.xml = xml;
  }

  int position() {
    return at;
  }

  /** Jumps, without counting lines. */
  void moveTo(int position) {
    at = position;
  }

  int line() {
    return line;
  }

  boolean isAtEnd() {
    return at == xml.length;
  }

  /** Whether what is next can be nothing but a start tag or an end tag. */
  boolean isAtTag() {
    return at + 1 < xml.length && xml[at] == '<' && xml[at + 1] != '!';
  }

  /** Whether what is next completes {@code ]]>}, which no text may hold. */
  boolean isInCdataEnd() {
    return sees('>') && xml[at - 1] == ']' && xml[at - 2] == ']';
  }

  boolean sees(char wanted) {
    return at < xml.length && xml[at] == wanted;
  }

  boolean take(char wanted) {
    if (sees(wanted)) {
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
    NotPlain.unless(take(wanted));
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

  /** Moves over ASCII that stands for itself, and says whether it was all white space. */
  boolean skipText() {
    skipSpace();
    if (sees('<')) {
      return true;
    }
    do {
      skipUntil('>');
    } while (!sees('<') && skipSpace());
    return false;
  }

  /** Moves over a line feed and the spaces after it, if one is next. */
  void skipIndent() {
    if (take('\n')) {
      line++;
      int spaces;
      do {
        spaces = Octets.spaces(Octets.at(xml, at));
        at += spaces;
      } while (spaces == Long.BYTES);
    }
  }

  /** Takes one character of UTF-8. Any line end is a line feed. */
  int character() throws NotPlain {
    int first = nextByte();
    if (first == '\r' || first == '\n') {
      if (first == '\r') {
        take('\n');
      }
      line++;
      return '\n';
    } else if (first >= 0) {
      return allowed(first);
    }
    int more = Integer.numberOfLeadingZeros(~first << 24) - 1;
    NotPlain.unless(more > 0 && more < LOWEST.length);
    int codePoint = first & (0x3F >> more);
    for (int i = 0; i < more; i++) {
      int next = nextByte();
      NotPlain.unless((next & 0xC0) == 0x80);
      codePoint = (codePoint << 6) | (next & 0x3F);
    }
    NotPlain.unless(codePoint >= LOWEST[more]);
    return allowed(codePoint);
  }

  /** Takes what follows an ampersand, and gives the character that it stands for. */
  int reference() throws NotPlain {
    for (int i = 0; i < ENTITIES.size(); i++) {
      if (take(ENTITIES.get(i))) {
        return ENTITY_VALUES.charAt(i);
      }
    }
    expect('#');
    int radix = take('x') ? 16 : 10;
    int codePoint = 0;
    while (!take(';')) {
      int digit = Character.digit(nextByte() & 0xFF, radix);
      NotPlain.unless(digit >= 0 && codePoint <= Character.MAX_CODE_POINT);
      codePoint = codePoint * radix + digit;
    }
    return allowed(codePoint);
  }

  private byte nextByte() throws NotPlain {
    NotPlain.unless(at < xml.length);
    return xml[at++];
  }

  // XML 1.0, production 2.
  private static int allowed(int c) throws NotPlain {
    NotPlain.unless(
        (c >= ' ' && c < Character.MIN_SURROGATE)
            || (c > Character.MAX_SURROGATE && c <= 0xFFFD)
            || Character.isSupplementaryCodePoint(c)
            || c == '\t'
            || c == '\n'
            || c == '\r');
    return c;
  }

  /** Adds skipped ASCII, its line ends made LF, to so many characters, and gives the new count. */
  int copyText(int start, int end, char[] target, int count) {
    int length = count;
    for (int i = start; i < end; i++) {
      if (xml[i] != '\r') {
        target[length++] = (char) xml[i];
      }
    }
    return length;
  }

  /** Skipped ASCII, as it stands. */
  String string(int start, int end) {
    return new String(xml, start, end - start, ISO_8859_1);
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
        NotPlain.unless(name.isName);
        return name;
      }
      hash = (hash + octets) * Octets.MIXER;
    }
  }

  Symbol symbol(int start, int end) throws NotPlain {
    return Symbol.of(xml, start, end);
  }

  /** Takes what stands between an attribute's name and its value, and gives the quote. */
  char openValue() throws NotPlain {
    skipSpace();
    expect('=');
    skipSpace();
    char quote = sees('\'') ? '\'' : '"';
    expect(quote);
    return quote;
  }

  /** Moves to that character, or to the first that is markup, a control or not ASCII. */
  void skipUntil(char end) {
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
