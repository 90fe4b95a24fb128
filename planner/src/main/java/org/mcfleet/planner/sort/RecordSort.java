package org.mcfleet.planner.sort;

import java.util.Arrays;
import java.util.List;

/**
 * Sorts records by their bytes. Records share long starts, and comparing them in place misses the
 * cache at every step. So it sorts numbers that hold the first bytes in which they differ.
 */
final class RecordSort {
  private static final int INDEX_BITS = 23;
  private static final int KEY_BYTES = 5;
  private static final int FEW = 12;
  private static final int DEEPEST = 8;

  private RecordSort() {}

  static void sort(List<byte[]> records) {
    byte[][] all = records.toArray(byte[][]::new);
    sort(all, 0, all.length, 0, all.length >> INDEX_BITS == 0 ? 0 : DEEPEST);
    for (int i = 0; i < all.length; i++) {
      records.set(i, all[i]);
    }
  }

  /**
   * The records from {@code from} up to {@code to} agree before {@code known}, as far as they go.
   */
  private static void sort(byte[][] records, int from, int to, int known, int depth) {
    if (to - from <= FEW || depth == DEEPEST) {
      Arrays.sort(records, from, to, Arrays::compareUnsigned);
      return;
    }
    byte[][] unsorted = Arrays.copyOfRange(records, from, to);
    int start = firstDifference(unsorted, known);
    long[] keys = new long[unsorted.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(unsorted[i], start) << INDEX_BITS | i;
    }
    Arrays.sort(keys);
    int runStart = 0;
    for (int i = 0; i < keys.length; i++) {
      records[from + i] = unsorted[(int) (keys[i] & ((1 << INDEX_BITS) - 1))];
      if (i + 1 == keys.length || keys[i + 1] >> INDEX_BITS != keys[i] >> INDEX_BITS) {
        if (i > runStart) {
          sort(records, from + runStart, from + i + 1, start + KEY_BYTES, depth + 1);
        }
        runStart = i + 1;
      }
    }
  }

  private static int firstDifference(byte[][] records, int known) {
    byte[] first = records[0];
    int end = first.length;
    for (byte[] record : records) {
      end = Math.min(end, record.length);
      if (end <= known) {
        return known;
      }
      int at = Arrays.mismatch(first, known, end, record, known, end);
      end = at < 0 ? end : known + at;
    }
    return end;
  }

  /** Zeros stand for what a short record lacks, so it sorts no later than one that goes on. */
  private static long key(byte[] record, int start) {
    long key = 0;
    for (int at = start; at < start + KEY_BYTES; at++) {
      key = key << Byte.SIZE | (at < record.length ? record[at] & 0xFF : 0);
    }
    return key;
  }
}
