package org.mcfleet.store.internal.texts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What many texts have in common: fixed pieces, with a hole between each two. A text is then kept
 * as the values that fill the holes. All is UTF-8, and no value holds a {@linkplain #isBoundary
 * boundary}, which is how the end of one is found. Immutable.
 */
final class Shape {
  /** Stands between values, and between pieces. No XML has it. */
  static final byte SEPARATOR = 1;

  private static final boolean[] BOUNDARY = new boolean[256];

  static {
    for (byte boundary : new byte[] {'<', '>', '"', '/', '\n', '\t', SEPARATOR}) {
      BOUNDARY[boundary] = true;
    }
  }

  private final byte[][] pieces;

  /** How much of each piece comes before its first boundary, and so looks like part of a value. */
  private final int[] leads;

  private final int fixedLength;

  Shape(List<byte[]> pieces) {
    this.pieces = pieces.toArray(byte[][]::new);
    this.leads = pieces.stream().mapToInt(piece -> nextBoundary(piece, 0)).toArray();
    this.fixedLength = pieces.stream().mapToInt(piece -> piece.length).sum();
  }

  /** Reads what {@link #joined} gave. */
  static Shape parse(String joined) {
    return new Shape(
        Stream.of(joined.split("\u0001", -1)).map(piece -> piece.getBytes(UTF_8)).toList());
  }

  static boolean isBoundary(byte character) {
    return BOUNDARY[character & 0xFF];
  }

  /** The place of the first boundary from here on, or else the text's length. */
  static int nextBoundary(byte[] text, int from) {
    int at = from;
    while (at < text.length && !isBoundary(text[at])) {
      at++;
    }
    return at;
  }

  List<String> pieces() {
    return Stream.of(pieces).map(piece -> new String(piece, UTF_8)).toList();
  }

  /** The pieces, with a separator for each hole. */
  String joined() {
    return String.join("\u0001", pieces());
  }

  int holes() {
    return pieces.length - 1;
  }

  /** The text's values with separators between them, or null if it is not of this shape. */
  byte @Nullable [] valuesOf(byte[] text) {
    if (text.length < fixedLength) {
      return null;
    }
    byte[] values = new byte[text.length - fixedLength + Math.max(0, holes() - 1)];
    int spare = text.length - fixedLength;
    int length = 0;
    int at = 0;
    for (int i = 0; ; i++) {
      byte[] piece = pieces[i];
      if (!Arrays.equals(piece, 0, piece.length, text, at, at + piece.length)) {
        return null;
      }
      at += piece.length;
      if (i == holes()) {
        return spare == 0 ? values : null;
      }
      int size = nextBoundary(text, at) - leads[i + 1] - at;
      if (size < 0 || size > spare) {
        return null;
      }
      if (i > 0) {
        values[length++] = SEPARATOR;
      }
      System.arraycopy(text, at, values, length, size);
      length += size;
      at += size;
      spare -= size;
    }
  }

  /** The text that has these values. */
  byte[] fill(byte[] values) {
    byte[] text = new byte[fixedLength + values.length - Math.max(0, holes() - 1)];
    int length = 0;
    int at = 0;
    for (int i = 0; i < pieces.length; i++) {
      System.arraycopy(pieces[i], 0, text, length, pieces[i].length);
      length += pieces[i].length;
      for (; at < values.length && values[at] != SEPARATOR; at++) {
        text[length++] = values[at];
      }
      at++;
    }
    return text;
  }
}
