package org.mcfleet.planner.internal.explaining;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.Fingerprint;

/**
 * Two well-formed documents with a number in place of each value, the same for equal values.
 * Comparing documents only ever asks whether values are equal, so all pairs of one form differ in
 * the same way. This is the hot path of {@code PreviewBenchmark}.
 */
final class PairForm {
  private static final int LONGEST_DOCUMENT = 16 << 10;
  private static final byte[] XMLNS = "xmlns".getBytes(UTF_8);

  private final List<String> values = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>(128);
  private final byte[] text;
  private int length;
  private int firstLength;

  private PairForm(int bytes) {
    // A value of one byte stands between at least two of markup, and has at most five digits.
    text = new byte[3 * bytes];
  }

  /** Null if either is large, or has what only a parser should read, such as a comment. */
  static @Nullable PairForm of(byte[] before, byte[] after) {
    if (Math.max(before.length, after.length) > LONGEST_DOCUMENT) {
      return null;
    }
    PairForm form = new PairForm(before.length + after.length);
    boolean isPlain = form.add(before);
    form.firstLength = form.length;
    return isPlain && form.add(after) ? form : null;
  }

  Fingerprint fingerprint() {
    return Fingerprint.of(Arrays.copyOf(text, length));
  }

  /** The differences with numbers for values. The document only lends its path. */
  Differences differences(Document either) {
    return Differences.between(
        new Document(either.path(), Arrays.copyOf(text, firstLength)),
        new Document(either.path(), Arrays.copyOfRange(text, firstLength, length)));
  }

  /** The value that a number stands for. An empty value has none. */
  String value(String number) {
    return number.isEmpty() ? "" : values.get(Integer.parseInt(number));
  }

  private boolean add(byte[] xml) {
    if (xml[0] != '<') {
      return false;
    }
    int at = xml[1] == '?' ? find(xml, '<', 1) : 0;
    while (at >= 0 && at < xml.length) {
      at = xml[at] == '<' ? tag(xml, at) : content(xml, at);
    }
    return at >= 0;
  }

  /** Like {@link #content}, it gives the place after what it has taken, or -1 to give up. */
  private int tag(byte[] xml, int start) {
    if (xml[start + 1] == '!' || xml[start + 1] == '?') {
      return -1;
    }
    int copied = start;
    int name = start;
    int at = start;
    for (; xml[at] != '>'; at++) {
      if (xml[at] == '\'') {
        return -1;
      } else if (isSpace(xml[at])) {
        name = at + 1;
      } else if (xml[at] == '"') {
        int end = find(xml, '"', at + 1);
        if (at - name < 2) {
          return -1; // There is a space beside the equals sign.
        } else if (!startsWithXmlns(xml, name, at)) {
          copy(xml, copied, at + 1);
          copied = end;
          if (!number(xml, at + 1, end)) {
            return -1;
          }
        }
        at = end;
      }
    }
    copy(xml, copied, at + 1);
    return at + 1;
  }

  private int content(byte[] xml, int start) {
    int end = find(xml, '<', start);
    int from = start;
    int to = end;
    while (from < to && isSpace(xml[from])) {
      from++;
    }
    while (from < to && isSpace(xml[to - 1])) {
      to--;
    }
    return number(xml, from, to) ? end : -1;
  }

  private boolean number(byte[] xml, int from, int to) {
    boolean isEscaped = false;
    for (int at = from; at < to; at++) {
      isEscaped |= xml[at] == '&';
      if ((xml[at] != ' ' && isSpace(xml[at])) || (xml[at] == '&' && xml[at + 1] == '#')) {
        return false;
      }
    }
    if (from < to) {
      String typed = new String(xml, from, to - from, UTF_8);
      String value = isEscaped ? unescaped(typed) : typed;
      Integer known = numbers.putIfAbsent(value, values.size());
      digits(known == null ? values.size() : known);
      if (known == null) {
        values.add(value);
      }
    }
    return true;
  }

  private void digits(int number) {
    if (number >= 10) {
      digits(number / 10);
    }
    text[length++] = (byte) ('0' + number % 10);
  }

  private void copy(byte[] xml, int from, int to) {
    System.arraycopy(xml, from, text, length, to - from);
    length += to - from;
  }

  private static String unescaped(String typed) {
    return typed
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&apos;", "'")
        .replace("&amp;", "&");
  }

  private static boolean startsWithXmlns(byte[] xml, int from, int to) {
    return Arrays.equals(xml, from, Math.min(to, from + XMLNS.length), XMLNS, 0, XMLNS.length);
  }

  private static boolean isSpace(byte character) {
    return (character & 0xFF) <= ' ';
  }

  /** The first place of a character from here on, or else the length. */
  private static int find(byte[] xml, char wanted, int from) {
    int at = from;
    while (at < xml.length && xml[at] != wanted) {
      at++;
    }
    return at;
  }
}
