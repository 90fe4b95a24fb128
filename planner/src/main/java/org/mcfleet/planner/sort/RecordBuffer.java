package org.mcfleet.planner.sort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Records that lie end to end in one array, which costs the garbage collector next to nothing, and
 * their order by bytes. Records share long starts, and comparing them misses the cache at every
 * step. So it sorts numbers that hold the first bytes in which they differ. Not thread-safe.
 */
final class RecordBuffer {
  private static final int INDEX_BITS = 23;
  private static final int KEY_BYTES = 5;
  private static final int FEW = 12;
  private static final int DEEPEST = 8;

  /** What a record takes besides its bytes, while it is being sorted. */
  private static final int OVERHEAD = 20;

  private final long expectedBytes;
  private byte[] bytes = {};

  /** Where each record starts, and after the last, where that ends. */
  private int[] starts = new int[16];

  private int count;

  /** It starts empty, and grows past the expected size only as far as it must. */
  RecordBuffer(long expectedBytes) {
    this.expectedBytes = expectedBytes;
  }

  static RecordBuffer of(List<byte[]> records) {
    int size = Math.toIntExact(records.stream().mapToLong(record -> record.length).sum());
    RecordBuffer buffer = new RecordBuffer(size);
    buffer.bytes = new byte[size];
    records.forEach(buffer::add);
    return buffer;
  }

  void add(byte[] record) {
    int start = starts[count];
    int end = Math.addExact(start, record.length);
    if (end > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.max(end, Math.min(expectedBytes, 4L * end)));
    }
    if (count + 1 == starts.length) {
      starts = Arrays.copyOf(starts, starts.length * 2);
    }
    System.arraycopy(record, 0, bytes, start, record.length);
    starts[++count] = end;
  }

  long memory() {
    return starts[count] + (long) count * OVERHEAD;
  }

  /** Forgets the records, and keeps their room. */
  void clear() {
    count = 0;
  }

  /** The number of each record. */
  int[] asAdded() {
    int[] order = new int[count];
    Arrays.setAll(order, record -> record);
    return order;
  }

  /** The same, from the least record to the greatest. */
  int[] sorted() {
    int[] order = asAdded();
    sort(order, 0, count, 0, count >> INDEX_BITS == 0 ? 0 : DEEPEST);
    return order;
  }

  List<byte[]> records(int[] order) {
    return Arrays.stream(order)
        .mapToObj(record -> Arrays.copyOfRange(bytes, starts[record], starts[record + 1]))
        .toList();
  }

  /** The pages of the records in this order. */
  List<byte[]> pages(int[] order) {
    List<byte[]> pages = new ArrayList<>();
    Pages packing = new Pages(pages::add);
    for (int record : order) {
      packing.add(bytes, starts[record], length(record));
    }
    packing.flush();
    return pages;
  }

  /**
   * The records from {@code from} up to {@code to} agree before {@code known}, as far as they go.
   */
  private void sort(int[] order, int from, int to, int known, int depth) {
    if (to - from <= FEW) {
      sortFew(order, from, to);
      return;
    }
    int[] unsorted = Arrays.copyOfRange(order, from, to);
    if (depth == DEEPEST) {
      int[] sorted =
          Arrays.stream(unsorted).boxed().sorted(this::compare).mapToInt(i -> i).toArray();
      System.arraycopy(sorted, 0, order, from, sorted.length);
      return;
    }
    int start = firstDifference(unsorted, known);
    long[] keys = new long[unsorted.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(unsorted[i], start) << INDEX_BITS | i;
    }
    Arrays.sort(keys);
    int runStart = 0;
    for (int i = 0; i < keys.length; i++) {
      order[from + i] = unsorted[(int) (keys[i] & ((1 << INDEX_BITS) - 1))];
      if (i + 1 == keys.length || keys[i + 1] >> INDEX_BITS != keys[i] >> INDEX_BITS) {
        if (i > runStart) {
          sort(order, from + runStart, from + i + 1, start + KEY_BYTES, depth + 1);
        }
        runStart = i + 1;
      }
    }
  }

  private void sortFew(int[] order, int from, int to) {
    for (int next = from + 1; next < to; next++) {
      int record = order[next];
      int at = next;
      for (; at > from && compare(order[at - 1], record) > 0; at--) {
        order[at] = order[at - 1];
      }
      order[at] = record;
    }
  }

  private int compare(int one, int other) {
    return Arrays.compareUnsigned(
        bytes, starts[one], starts[one + 1], bytes, starts[other], starts[other + 1]);
  }

  private int firstDifference(int[] records, int known) {
    int first = starts[records[0]];
    int end = length(records[0]);
    for (int record : records) {
      end = Math.min(end, length(record));
      if (end <= known) {
        return known;
      }
      int start = starts[record];
      int at =
          Arrays.mismatch(bytes, first + known, first + end, bytes, start + known, start + end);
      end = at < 0 ? end : known + at;
    }
    return end;
  }

  /** Zeros stand for what a short record lacks, so it sorts no later than one that goes on. */
  private long key(int record, int from) {
    long key = 0;
    for (int at = from; at < from + KEY_BYTES; at++) {
      key = key << Byte.SIZE | (at < length(record) ? bytes[starts[record] + at] & 0xFF : 0);
    }
    return key;
  }

  private int length(int record) {
    return starts[record + 1] - starts[record];
  }
}
