package org.mcfleet.validator.tags;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Eight bytes in one {@code long}, the first lowest. A test marks the top bit of each byte that it
 * finds. Only its first mark is sure, and only that is used.
 */
final class Octets {
  static final long MIXER = 0x9E37_79B9_7F4A_7C15L;

  private static final long ONES = 0x0101_0101_0101_0101L;
  private static final long TOPS = 0x8080_8080_8080_8080L;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Octets() {}

  /** The eight from here, with zeros for any past the end. */
  static long at(byte[] bytes, int start) {
    return start <= bytes.length - Long.BYTES ? (long) LONGS.get(bytes, start) : last(bytes, start);
  }

  private static long last(byte[] bytes, int start) {
    long octets = 0;
    for (int i = bytes.length - 1; i >= start; i--) {
      octets = (octets << Byte.SIZE) | (bytes[i] & 0xFF);
    }
    return octets;
  }

  /** A mask for the first few, up to seven. */
  static long first(int count) {
    return (1L << (count * Byte.SIZE)) - 1;
  }

  /** Marks those that are below an ASCII character, or are not ASCII. */
  static long below(long octets, char c) {
    return ((octets - ONES * c) | octets) & TOPS;
  }

  /** Marks those that are an ASCII character, or are not ASCII. */
  static long equal(long octets, char c) {
    return below(octets ^ (ONES * c), '\1');
  }

  /** How many are that ASCII character. */
  static int count(long octets, char c) {
    long others = octets ^ (ONES * c);
    return Long.bitCount(~(((others & ~TOPS) + ~TOPS) | others) & TOPS);
  }

  /** How many spaces come first. */
  static int spaces(long octets) {
    return before(octets ^ (ONES * ' '));
  }

  /** How many come before the first mark. */
  static int before(long marks) {
    return Long.numberOfTrailingZeros(marks) >>> 3;
  }
}
