package org.mcfleet.store.internal.texts;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shapes of texts as they come, knowing nothing of what they mean. What it finds shows in
 * nothing but the store's size. Thread-safe.
 */
final class ShapeLearner {
  /**
   * A text that is longer than its holes would allow is not looked at. The database compresses it.
   */
  private static final int BYTES_A_HOLE = 55;

  /** Groups have a family for each number of members, and about so many of those come in turn. */
  private static final int LONG_FAMILIES = 80;

  private final int mostHoles;
  private final int longest;
  private final Map<ByteBuffer, Family> families = new HashMap<>();

  private long memory;

  /** A text as a shape and its values, or with no shape, whole. */
  static final class Split {
    @Nullable Shape shape;
    byte[] values;
    private @Nullable Family family;

    Split(byte[] whole) {
      values = whole;
    }
  }

  ShapeLearner(int mostHoles) {
    this.mostHoles = mostHoles;
    this.longest = mostHoles * BYTES_A_HOLE;
  }

  /** Splits each text. All are seen first, so that a family needs only one new shape. */
  List<Split> split(List<byte[]> texts) {
    List<Split> splits = new ArrayList<>(texts.size());
    Family last = null;
    for (byte[] text : texts) {
      Split split = learn(text, last);
      splits.add(split);
      last = split.family;
    }
    for (int i = 0; i < splits.size(); i++) {
      Split split = splits.get(i);
      Shape shape = split.family == null ? null : split.family.shape();
      if (shape == null || shape.holes() == 0 || shape.holes() > mostHoles) {
        split.shape = null;
        split.values = texts.get(i);
      } else if (!shape.equals(split.shape)) {
        split.shape = shape;
        split.values = requireNonNull(shape.valuesOf(texts.get(i)));
      }
    }
    return splits;
  }

  private Split learn(byte[] text, @Nullable Family likely) {
    Split split = new Split(text);
    Family family = likely;
    if (family == null || text.length == 0 || !fits(family, text, split)) {
      family = familyOf(text);
      if (family != null && !fits(family, text, split)) {
        family.widen(text);
      }
    }
    split.family = family;
    return split;
  }

  private static boolean fits(Family family, byte[] text, Split split) {
    Shape shape = family.shape();
    byte[] values = shape.valuesOf(text);
    if (values != null) {
      split.shape = shape;
      split.values = values;
    }
    return values != null;
  }

  /** A family is known by its first word, which is a path's kind, and its boundaries. */
  private @Nullable Family familyOf(byte[] text) {
    if (text.length == 0 || text.length > longest) {
      return null;
    }
    int firstWord = Shape.nextBoundary(text, 0);
    byte[] outline = text.clone();
    int length = firstWord;
    for (int at = firstWord; at < text.length; at++) {
      if (text[at] == Shape.SEPARATOR) {
        return null;
      } else if (Shape.isBoundary(text[at])) {
        outline[length++] = text[at];
      }
    }
    return familyOf(text, ByteBuffer.wrap(Arrays.copyOf(outline, length)), length - firstWord + 1);
  }

  private synchronized Family familyOf(byte[] text, ByteBuffer outline, int words) {
    Family family = families.get(outline);
    if (family == null) {
      memory += text.length;
      if (memory > (long) LONG_FAMILIES * longest) {
        families.clear();
        memory = text.length;
      }
      family = new Family(text, words);
      families.put(outline, family);
    }
    return family;
  }
}
