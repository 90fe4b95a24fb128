package org.mcfleet.validator.tags;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A name or a namespace that has been met before, so that meeting it again allocates nothing. All
 * threads share one table of fixed size. A race costs only a new symbol, or a guess that is lost.
 */
final class Symbol {
  private static final int SLOTS = 1 << 12;
  private static final int PROBES = 4;
  private static final int LONGEST = 200;
  private static final Pattern NAME = Pattern.compile("([A-Za-z_][\\w.-]*:)?[A-Za-z_][\\w.-]*");
  private static final @Nullable Symbol[] TABLE = new Symbol[SLOTS];

  final int length;
  final String text;

  /** Whether it is a name, with or without a prefix. Only then do the next two mean anything. */
  final boolean isName;

  final String prefix;
  final String localName;

  private final long[] words;
  private final long lastMask;

  /** Only symbols that found a free slot are guessed at, so guesses hold a bounded number alive. */
  private final boolean foundFreeSlot;

  /** The first two names that were seen to follow this one: guesses at what will do so again. */
  @Nullable Symbol follower;

  @Nullable Symbol otherFollower;

  /** A symbol that stays out of the table. */
  Symbol(String text) {
    this(text.getBytes(UTF_8), 0, text.getBytes(UTF_8).length, false);
  }

  private Symbol(byte[] xml, int start, int end, boolean foundFreeSlot) {
    this.foundFreeSlot = foundFreeSlot;
    length = end - start;
    text = new String(xml, start, length, UTF_8).intern();
    isName = NAME.matcher(text).matches();
    int colon = text.indexOf(':');
    prefix = text.substring(0, Math.max(colon, 0)).intern();
    localName = text.substring(colon + 1).intern();
    words = new long[length / Long.BYTES + 1];
    Arrays.setAll(words, i -> Octets.at(xml, start + i * Long.BYTES));
    lastMask = Octets.first(length % Long.BYTES);
    words[words.length - 1] &= lastMask;
  }

  /** The symbol that some bytes spell. */
  static Symbol of(byte[] xml, int start, int end) throws NotPlain {
    long hash = 0;
    for (int i = start; i <= end - Long.BYTES; i += Long.BYTES) {
      hash = (hash + Octets.at(xml, i)) * Octets.MIXER;
    }
    return of(xml, start, end, hash);
  }

  /** The same, given a hash that is the same for the same bytes. */
  static Symbol of(byte[] xml, int start, int end, long hash) throws NotPlain {
    int home = (int) ((hash * Octets.MIXER) >>> Long.numberOfLeadingZeros(SLOTS - 1));
    int slot = home;
    for (int probe = 0; probe < PROBES; probe++) {
      Symbol known = TABLE[home ^ probe];
      if (known == null) {
        slot = home ^ probe;
        break;
      } else if (known.length == end - start && known.standsAt(xml, start)) {
        return known;
      }
    }
    NotPlain.unless(end - start <= LONGEST);
    Symbol symbol = new Symbol(xml, start, end, TABLE[slot] == null);
    TABLE[slot] = symbol;
    return symbol;
  }

  /** Guesses are never revised, for a write costs every other core its copy of this symbol. */
  void wasFollowedBy(Symbol next) {
    if (next.foundFreeSlot && follower == null) {
      follower = next;
    } else if (next.foundFreeSlot && otherFollower == null) {
      otherFollower = next;
    }
  }

  boolean standsAt(byte[] xml, int start) {
    int last = words.length - 1;
    for (int i = 0; i < last; i++) {
      if (Octets.at(xml, start + i * Long.BYTES) != words[i]) {
        return false;
      }
    }
    return (Octets.at(xml, start + last * Long.BYTES) & lastMask) == words[last];
  }
}
