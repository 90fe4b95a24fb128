package org.mcfleet.store.internal.texts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Texts that have the same boundaries in the same order, and the narrowest {@link Shape} that fits
 * all of them so far. A word is what lies between two boundaries. One that has varied is a hole,
 * less any start and end that it has always had, such as {@code sip:} and the domain.
 */
final class Family {
  private static final int FIXED = -1;

  private final byte[] first;

  /** For each word of the first text, how much of its start all have shared, or {@link #FIXED}. */
  private final int[] heads;

  private final int[] tails;
  private volatile Shape shape;

  Family(byte[] first, int words) {
    this.first = first;
    this.heads = new int[words];
    this.tails = new int[words];
    this.shape = new Shape(List.of(first));
    Arrays.fill(heads, FIXED);
  }

  Shape shape() {
    return shape;
  }

  /** Makes the shape fit one more of the family's texts. */
  synchronized void widen(byte[] text) {
    List<byte[]> pieces = new ArrayList<>();
    int pieceStart = 0;
    for (int word = 0, start = 0, at = 0; word < heads.length; word++) {
      int end = Shape.nextBoundary(first, start);
      int textEnd = Shape.nextBoundary(text, at);
      if (heads[word] != FIXED || !Arrays.equals(first, start, end, text, at, textEnd)) {
        narrowEnds(word, start, end, Arrays.copyOfRange(text, at, textEnd));
        pieces.add(Arrays.copyOfRange(first, pieceStart, start + heads[word]));
        pieceStart = end - tails[word];
      }
      start = end + 1;
      at = textEnd + 1;
    }
    pieces.add(Arrays.copyOfRange(first, pieceStart, first.length));
    shape = new Shape(pieces);
  }

  private void narrowEnds(int word, int start, int end, byte[] other) {
    int room = Math.min(end - start, other.length);
    int mostHead = heads[word] == FIXED ? room : Math.min(room, heads[word]);
    int head = 0;
    while (head < mostHead && first[start + head] == other[head]) {
      head++;
    }
    while (head > 0 && isInsideCharacter(start + head)) {
      head--;
    }
    int mostTail = heads[word] == FIXED ? room - head : Math.min(room - head, tails[word]);
    int tail = 0;
    while (tail < mostTail && first[end - 1 - tail] == other[other.length - 1 - tail]) {
      tail++;
    }
    while (tail > 0 && isInsideCharacter(end - tail)) {
      tail--;
    }
    heads[word] = head;
    tails[word] = tail;
  }

  private boolean isInsideCharacter(int at) {
    return at < first.length && (first[at] & 0xC0) == 0x80;
  }
}
