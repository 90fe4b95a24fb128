package org.mcfleet.writers.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing buffer of UTF-8 that counts its lines. See SerializerBenchmark. */
final class XmlBytes {
  private static final int LARGEST_KEPT = 1 << 16;
  private static final ThreadLocal<byte[]> KEPT =
      ThreadLocal.withInitial(() -> new byte[LARGEST_KEPT]);

  /** The characters below 64 that may need more than copying, a bit each. */
  private static final long SPECIAL =
      1L << '&' | 1L << '<' | 1L << '>' | 1L << '"' | 1L << '\t' | 1L << '\n' | 1L << '\r';

  /** Shared by all threads. A name is immutable, so a race costs only a new one. */
  private static final @Nullable Name[] NAMES = new Name[1 << 12];

  private byte[] bytes = KEPT.get();
  private int size;
  private int line = 1;

  /** What a text is written as. */
  enum Role {
    MARKUP,
    TEXT,
    ATTRIBUTE
  }

  private static final class Name {
    final String text;
    final byte[] utf8;

    Name(String text) {
      this.text = text;
      this.utf8 = text.getBytes(UTF_8);
    }
  }

  int size() {
    return size;
  }

  int line() {
    return line;
  }

  /** The content. A thread must take it before it starts another buffer. */
  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  XmlBytes add(char ascii) {
    reserve(1);
    bytes[size++] = (byte) ascii;
    return this;
  }

  void newLine(int indent) {
    reserve(1 + indent);
    bytes[size++] = '\n';
    Arrays.fill(bytes, size, size + indent, (byte) ' ');
    size += indent;
    line++;
  }

  /** Adds a name, which is quickest if this very string has been added before. */
  @SuppressWarnings("ReferenceEquality")
  XmlBytes addName(String name) {
    int slot = name.hashCode() & (NAMES.length - 1);
    Name known = NAMES[slot];
    if (known == null || known.text != name) {
      known = new Name(name);
      NAMES[slot] = known;
    }
    reserve(known.utf8.length);
    System.arraycopy(known.utf8, 0, bytes, size, known.utf8.length);
    size += known.utf8.length;
    return this;
  }

  XmlBytes add(String text, Role role) {
    int length = text.length();
    reserve(length);
    byte[] target = bytes;
    int start = size;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= 128 || (c < 64 && (SPECIAL >>> c & 1) != 0)) {
        size += i;
        addCarefully(text, i, role);
        return this;
      }
      target[start + i] = (byte) c;
    }
    size += length;
    return this;
  }

  private void addCarefully(String text, int from, Role role) {
    byte previous = from == 0 ? (byte) ']' : (byte) text.charAt(from - 1);
    for (byte next : text.substring(from).getBytes(UTF_8)) {
      String reference = role == Role.MARKUP ? null : reference(next, previous, role);
      if (reference == null) {
        add((char) next);
        line += next == '\n' ? 1 : 0;
      } else {
        reference.chars().forEach(c -> add((char) c));
      }
      previous = next;
    }
  }

  // As Woodstox escapes, so that a generated document is written again with the same bytes.
  private static @Nullable String reference(byte next, byte previous, Role role) {
    boolean inAttribute = role == Role.ATTRIBUTE;
    return switch (next) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> !inAttribute && previous == ']' ? "&gt;" : null;
      case '\r' -> "&#xd;";
      case '"' -> inAttribute ? "&quot;" : null;
      case '\t' -> inAttribute ? "&#x9;" : null;
      case '\n' -> inAttribute ? "&#xa;" : null;
      default -> null;
    };
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(size + more, size + size / 2));
    }
  }
}
