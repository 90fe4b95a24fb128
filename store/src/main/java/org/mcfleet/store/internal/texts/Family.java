package org.mcfleet.store.internal.texts;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Texts that have the same boundaries in the same order, and the narrowest {@link Shape} that fits
 * all of them so far. A word is what lies between two boundaries. One that has varied is a hole,
 * less any start and end that it has always had, such as {@code sip:} and the domain.
 *
 * <p>Each wider shape has to be stored, and a list of hundreds would need dozens. So a word that
 * varies takes with it those that repeat it and the word before, and in a long text no hole begins
 * or ends inside a number.
 */
final class Family {
  private static final int FIXED = -1;
  private static final int LONG = 8 << 10;

  private final byte[] first;

  /** For each word of the first text, how much of its start all have shared, or {@link #FIXED}. */
  private final int[] heads;

  private final int[] tails;
  private final int[] starts;
  private volatile Shape shape;

  Family(byte[] first, int words) {
    this.first = first;
    this.heads = new int[words];
    this.tails = new int[words];
    this.shape = new Shape(List.of(first));
    Arrays.fill(heads, FIXED);
    this.starts = new int[words + 1];
    for (int word = 0; word < words; word++) {
      starts[word + 1] = Shape.nextBoundary(first, starts[word]) + 1;
    }
  }

  Shape shape() {
    return shape;
  }

  /** Makes the shape fit one more of the family's texts. */
  synchronized void widen(byte[] text) {
    Set<ByteBuffer> varied = new HashSet<>();
    for (int word = 0, at = 0; word < heads.length; word++) {
      int end = Shape.nextBoundary(text, at);
      if (heads[word] != FIXED || !Arrays.equals(first, starts[word], endOf(word), text, at, end)) {
        if (heads[word] == FIXED) {
          varied.add(withTheOneBefore(word));
        }
        narrowEnds(word, starts[word], endOf(word), Arrays.copyOfRange(text, at, end));
      }
      at = end + 1;
    }
    List<byte[]> pieces = new ArrayList<>();
    int pieceStart = 0;
    for (int word = 0; word < heads.length; word++) {
      if (heads[word] == FIXED && !varied.isEmpty() && varied.contains(withTheOneBefore(word))) {
        heads[word] = 0;
      }
      if (heads[word] != FIXED) {
        pieces.add(Arrays.copyOfRange(first, pieceStart, starts[word] + heads[word]));
        pieceStart = endOf(word) - tails[word];
      }
    }
    pieces.add(Arrays.copyOfRange(first, pieceStart, first.length));
    shape = new Shape(pieces);
  }

  private int endOf(int word) {
    return starts[word + 1] - 1;
  }

  private ByteBuffer withTheOneBefore(int word) {
    int start = starts[Math.max(0, word - 1)];
    return ByteBuffer.wrap(first, start, endOf(word) - start);
  }

  private void narrowEnds(int word, int start, int end, byte[] other) {
    int room = Math.min(end - start, other.length);
    int mostHead = heads[word] == FIXED ? room : Math.min(room, heads[word]);
    int head = 0;
    while (head < mostHead && first[start + head] == other[head]) {
      head++;
    }
    while (head > 0 && (isInsideCharacter(start + head) || isDigitOfLongText(start + head - 1))) {
      head--;
    }
    int mostTail = heads[word] == FIXED ? room - head : Math.min(room - head, tails[word]);
    int tail = 0;
    while (tail < mostTail && first[end - 1 - tail] == other[other.length - 1 - tail]) {
      tail++;
    }
    while (tail > 0 && (isInsideCharacter(end - tail) || isDigitOfLongText(end - tail))) {
      tail--;
    }
    heads[word] = head;
    tails[word] = tail;
  }

  private boolean isDigitOfLongText(int at) {
    return first.length > LONG && Character.isDigit(first[at]);
  }

  private boolean isInsideCharacter(int at) {
    return at < first.length && (first[at] & 0xC0) == 0x80;
  }
}
