package org.mcfleet.planner.sort;

import org.mcfleet.model.Cursor;

/**
 * Sorts any number of records in a fixed share of the heap. Each time that fills, it is sorted and
 * written out on another thread. Not thread-safe.
 */
public final class Sorter {
  /** A run fills up to five sorters at once, and each may be writing out as much again. */
  private static final long MEMORY = Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 24);

  private final Spills spills;

  public Sorter(Scratch scratch) {
    this(scratch, MEMORY);
  }

  Sorter(Scratch scratch, long memory) {
    this.spills = new Spills(scratch, memory, RecordBuffer::sorted);
  }

  public void add(byte[] record) {
    spills.add(record);
  }

  /** All the records so far, in order. */
  public Cursor<byte[]> sorted() {
    return Merge.of(spills.sequences());
  }
}
