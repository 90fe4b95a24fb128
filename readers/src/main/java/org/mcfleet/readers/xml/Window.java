package org.mcfleet.readers.xml;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mcfleet.validator.Xml;

/**
 * A moving view of a stream of bytes that knows its line. Searching and counting take eight bytes a
 * step, for this is the serial part of migrating a dump. See DumpBenchmark.
 */
final class Window {
  static final int END = -1;

  private static final int CHUNK = 1 << 16;
  private static final long ONES = 0x0101_0101_0101_0101L;
  private static final long LOW_BITS = 0x7F7F_7F7F_7F7F_7F7FL;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** More than the size limit has been inflated with no document in it. */
  static final class Overrun extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final InputStream in;
  private byte[] bytes;
  private int position;
  private int limit;
  private int mark = END;
  private long held = END;
  private long discarded;
  private long allowed = Long.MAX_VALUE;

  private int counted;
  private long line = 1;
  private long lineStart;
  private long afterReturn;

  /** A window whose first bytes have been read into an array, which it takes over. */
  Window(byte[] head, int length, InputStream rest) {
    this.bytes = head;
    this.limit = length;
    this.in = rest;
  }

  /** Makes reading fail with an {@link Overrun} if it goes on for more than the size limit. */
  void allowOneDocument() {
    allowed = discarded + position + Xml.SIZE_LIMIT;
  }

  /** The byte this far ahead, or {@link #END}. */
  int peek(int ahead) throws IOException {
    while (position + ahead >= limit) {
      if (!fill()) {
        return END;
      }
    }
    return bytes[position + ahead] & 0xFF;
  }

  /** Whether these characters, one for each byte, are this far ahead. */
  boolean sees(int ahead, String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      if (peek(ahead + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Moves over bytes that have been peeked at. */
  void skip(int count) {
    position += count;
  }

  /** Moves to the next such byte, or to the end if there is none. */
  boolean seek(char wanted) throws IOException {
    do {
      int i = position;
      for (; i <= limit - Long.BYTES; i += Long.BYTES) {
        long found = matches((long) WORDS.get(bytes, i), wanted);
        if (found != 0) {
          position = i + (Long.numberOfTrailingZeros(found) >>> 3);
          return true;
        }
      }
      for (position = i; position < limit; position++) {
        if (bytes[position] == wanted) {
          return true;
        }
      }
    } while (fill());
    return false;
  }

  /**
   * Moves to the next {@code <} that may begin a comment, CDATA, a processing instruction, or a tag
   * whose name has this first byte; or to the end if there is none. It may stop at others.
   */
  boolean seekMarkup(char initial) throws IOException {
    for (; position <= limit - Long.BYTES - 2; position += Long.BYTES) {
      long second = (long) WORDS.get(bytes, position + 1);
      long third = (long) WORDS.get(bytes, position + 2);
      long found =
          matches((long) WORDS.get(bytes, position), '<')
              & (matches(second, initial)
                  | matches(second, '!')
                  | matches(second, '?')
                  | matches(third, initial));
      if (found != 0) {
        position += Long.numberOfTrailingZeros(found) >>> 3;
        return true;
      }
    }
    return seek('<');
  }

  /** Reads the start tag of this length, all of which has been peeked at, without moving. */
  StartTag startTag(int length) {
    return StartTag.read(bytes, position, position + length);
  }

  void mark() {
    mark = position;
  }

  /** The bytes since the mark, or null if they are past the size limit. */
  byte @Nullable [] take() {
    int from = mark;
    mark = END;
    return from == END || position - from > Xml.SIZE_LIMIT
        ? null
        : Arrays.copyOfRange(bytes, from, position);
  }

  /** How many bytes have been moved over. */
  long offset() {
    return discarded + position;
  }

  /** Keeps the bytes from here on, up to the size limit, for {@link #since}. */
  void hold() {
    held = offset();
  }

  void release() {
    held = END;
  }

  /** The bytes since an offset, or null if they are not held. */
  byte @Nullable [] since(long offset) {
    return held == END ? null : Arrays.copyOfRange(bytes, (int) (offset - discarded), position);
  }

  long line() {
    count();
    return line;
  }

  long column() {
    count();
    return discarded + position - lineStart + 1;
  }

  private boolean fill() throws IOException {
    if (discarded + limit > allowed) {
      throw new Overrun();
    }
    if (limit == bytes.length) {
      makeRoom();
    }
    int read = in.read(bytes, limit, Math.min(bytes.length - limit, CHUNK));
    limit += Math.max(read, 0);
    return read >= 0;
  }

  private void makeRoom() {
    count();
    if (position - mark > Xml.SIZE_LIMIT) {
      mark = END;
    }
    if (offset() - held > Xml.SIZE_LIMIT) {
      held = END;
    }
    int from =
        Math.min(mark == END ? position : mark, held == END ? position : (int) (held - discarded));
    int kept = limit - from;
    byte[] target = kept > bytes.length / 2 ? new byte[kept + kept / 2 + CHUNK] : bytes;
    System.arraycopy(bytes, from, target, 0, kept);
    bytes = target;
    discarded += from;
    position -= from;
    limit = kept;
    counted = position;
    mark = mark == END ? END : mark - from;
  }

  /** Counts each carriage return, and each line feed that does not follow one. */
  private void count() {
    long before = line;
    int i = counted;
    for (; i <= position - Long.BYTES; i += Long.BYTES) {
      long word = (long) WORDS.get(bytes, i);
      long returns = matches(word, '\r');
      line += Long.bitCount(returns | (matches(word, '\n') & ~(returns << 8 | afterReturn)));
      afterReturn = returns >>> 56;
    }
    for (; i < position; i++) {
      line += bytes[i] == '\r' || (bytes[i] == '\n' && afterReturn == 0) ? 1 : 0;
      afterReturn = bytes[i] == '\r' ? 0x80 : 0;
    }
    if (line > before) {
      while (bytes[i - 1] != '\n' && bytes[i - 1] != '\r') {
        i--;
      }
      lineStart = discarded + i;
    }
    counted = position;
  }

  /** The top bit of each byte of the word that is this character. */
  private static long matches(long word, char c) {
    long differences = word ^ (ONES * c);
    return ~(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS);
  }
}
