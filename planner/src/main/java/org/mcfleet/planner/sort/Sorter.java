package org.mcfleet.planner.sort;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.mcfleet.model.Cursor;

/**
 * Sorts any number of records in a fixed share of the heap. Each time that fills, it is sorted and
 * written out on another thread. Not thread-safe.
 */
public final class Sorter {
  /** A run fills up to five sorters at once, and each may be writing out as much again. */
  private static final long MEMORY = Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 24);

  private static final int RECORD_OVERHEAD = 24;

  private final Scratch scratch;
  private final long memory;
  private final List<CompletableFuture<Supplier<Cursor<byte[]>>>> spills = new ArrayList<>();
  private List<byte[]> held = new ArrayList<>();
  private long heldBytes;

  public Sorter(Scratch scratch) {
    this(scratch, MEMORY);
  }

  Sorter(Scratch scratch, long memory) {
    this.scratch = scratch;
    this.memory = memory;
  }

  public void add(byte[] record) {
    held.add(record);
    heldBytes += record.length + RECORD_OVERHEAD;
    if (heldBytes >= memory) {
      spill();
    }
  }

  /** All the records so far, in order. */
  public Cursor<byte[]> sorted() {
    if (spills.isEmpty()) {
      RecordSort.sort(held);
      return Cursor.of(List.copyOf(held));
    }
    spill();
    return Merge.of(
        spills.stream().map(spill -> Pages.records(Workers.await(spill).get())).toList());
  }

  private void spill() {
    if (!spills.isEmpty()) {
      Workers.awaitEnd(spills.get(spills.size() - 1));
    }
    List<byte[]> full = held;
    held = new ArrayList<>();
    heldBytes = 0;
    spills.add(Workers.submit(() -> scratch.keep(Pages.ofSorted(full))));
  }
}
