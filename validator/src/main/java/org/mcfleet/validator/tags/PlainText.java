package org.mcfleet.validator.tags;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mcfleet.validator.grammar.Text;

/**
 * Reads the text before a tag, and the values in the tag. ASCII that means what it says is left
 * where it lies until it is asked for. Anything else is decoded as it is read.
 */
final class PlainText {
  /** Well short of the parser's limit. */
  private static final int LONGEST_VALUE = 1 << 18;

  private static final Symbol COMMENT = new Symbol("<!--");
  private static final Symbol COMMENT_END = new Symbol("--");
  private static final Symbol CDATA = new Symbol("<![CDATA[");
  private static final Symbol CDATA_END = new Symbol("]]>");
  private static final String[] INDENTS =
      IntStream.range(0, 24).mapToObj(spaces -> "\n" + " ".repeat(spaces)).toArray(String[]::new);

  private final PlainBytes in;
  private final Text text = new Text();
  private List<Note> notes = List.of();
  private boolean isBlank = true;
  private boolean isIndent;

  // The text is these bytes, or else the characters that have been decoded.
  private int start;
  private int end;
  private char[] chars = new char[64];
  private int decoded;

  PlainText(PlainBytes in) {
    this.in = in;
  }

  /** Makes it no text at all. */
  void clear() {
    end = start;
    isBlank = true;
    forgetDecoded();
  }

  private void forgetDecoded() {
    decoded = 0;
    if (!notes.isEmpty()) {
      notes = List.of();
    }
  }

  /** Reads up to the next tag. */
  void read() throws NotPlain {
    forgetDecoded();
    start = in.position();
    in.skipIndent();
    isIndent = in.isAtTag();
    isBlank = isIndent || in.skipText();
    end = in.position();
    if (!isIndent && !in.isAtTag()) {
      decodeRest();
    }
  }

  /** Reads the white space and comments that may stand around the root. */
  void readOutsideRoot() throws NotPlain {
    clear();
    for (in.skipSpace(); in.take(COMMENT); in.skipSpace()) {
      comment();
    }
  }

  private void decodeRest() throws NotPlain {
    append(start, end);
    end = start;
    while (!in.isAtTag()) {
      if (in.take(COMMENT)) {
        comment();
      } else if (in.take(CDATA)) {
        NotPlain.unless(!in.take(CDATA_END)); // To the parser, an empty one is not blank.
        decodeUntil(CDATA_END);
      } else if (in.sees('<') || in.isInCdataEnd()) {
        throw new NotPlain();
      } else {
        append(in.take('&') ? in.reference() : in.character());
      }
      int from = in.position();
      in.skipText();
      append(from, in.position());
    }
    isBlank = true;
    for (int i = 0; i < decoded && isBlank; i++) {
      isBlank = chars[i] <= ' ';
    }
  }

  private void comment() throws NotPlain {
    int offset = decoded;
    decodeUntil(COMMENT_END);
    in.expect('>');
    if (notes.isEmpty()) {
      notes = new ArrayList<>();
    }
    notes.add(new Note(offset, "<!--" + takeFrom(offset) + "-->"));
  }

  /** Decodes characters among which there is no markup, and takes what closes them. */
  private void decodeUntil(Symbol closing) throws NotPlain {
    while (!in.take(closing)) {
      append(in.character());
      int from = in.position();
      in.skipUntil(closing.text.charAt(0));
      append(from, in.position());
    }
  }

  /** An attribute's value, from after its name to its closing quote. */
  String value(boolean interned) throws NotPlain {
    char quote = in.openValue();
    int from = in.position();
    in.skipUntil(quote);
    int to = in.position();
    if (to - from < LONGEST_VALUE && in.take(quote)) {
      return interned ? in.symbol(from, to).text : in.string(from, to);
    }
    String value = decodeValue(from, quote);
    return interned ? value.intern() : value;
  }

  private String decodeValue(int from, char quote) throws NotPlain {
    int offset = decoded;
    append(from, in.position());
    while (decoded - offset < LONGEST_VALUE && !in.sees('<')) {
      if (in.take(quote)) {
        return takeFrom(offset);
      }
      // White space becomes a space, unless a reference gave it.
      append(in.take('&') ? in.reference() : Math.max(in.character(), ' '));
    }
    throw new NotPlain();
  }

  /** Takes off the end of the decoded characters what is no part of the text. */
  private String takeFrom(int offset) {
    String taken = new String(chars, offset, decoded - offset);
    decoded = offset;
    return taken;
  }

  private void append(int from, int to) {
    reserve(to - from);
    decoded = in.copyText(from, to, chars, decoded);
  }

  private void append(int codePoint) {
    reserve(2);
    decoded += Character.toChars(codePoint, chars, decoded);
  }

  private void reserve(int more) {
    if (decoded + more > chars.length) {
      chars = Arrays.copyOf(chars, (decoded + more) * 3 / 2);
    }
  }

  boolean isBlank() {
    return isBlank;
  }

  List<Note> notes() {
    return notes;
  }

  Text text() {
    reserve(end - start);
    text.show(chars, 0, in.copyText(start, end, chars, decoded));
    return text;
  }

  /** Most texts are nothing, or a line break and an indent, which need no string of their own. */
  String string() {
    int length = end - start;
    if (length == 0) {
      return decoded == 0 ? "" : new String(chars, 0, decoded);
    } else if (isIndent && length <= INDENTS.length) {
      return INDENTS[length - 1];
    }
    String raw = in.string(start, end);
    return raw.indexOf('\r') < 0 ? raw : text().toString();
  }
}
