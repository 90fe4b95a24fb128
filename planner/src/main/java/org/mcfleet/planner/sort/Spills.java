package org.mcfleet.planner.sort;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mcfleet.model.Cursor;

/**
 * Takes records into one buffer while another thread writes the other out, as a sequence of pages.
 * Not thread-safe.
 */
final class Spills {
  private final Scratch scratch;
  private final long memory;
  private final Function<RecordBuffer, int[]> order;
  private final List<CompletableFuture<Supplier<Cursor<byte[]>>>> written = new ArrayList<>();
  private RecordBuffer held;
  private RecordBuffer other;

  /** Takes the size of each buffer, and the order in which its records are written. */
  Spills(Scratch scratch, long memory, Function<RecordBuffer, int[]> order) {
    this.scratch = scratch;
    this.memory = memory;
    this.order = order;
    this.held = new RecordBuffer(memory);
    this.other = new RecordBuffer(memory);
  }

  void add(byte[] record) {
    held.add(record);
    if (held.memory() >= memory) {
      spill();
    }
  }

  /** All the records so far, as one sequence for each time that a buffer has filled. */
  List<Cursor<byte[]>> sequences() {
    return written.isEmpty() ? List.of(Cursor.of(held.records(order.apply(held)))) : fromDisk();
  }

  /** The same, and none stays in memory. While no more are added, any thread may ask. */
  synchronized List<Cursor<byte[]>> fromDisk() {
    if (held.memory() > 0) {
      spill();
    }
    held = new RecordBuffer(memory); // Seldom is more added, so the room is given back.
    other = new RecordBuffer(memory);
    return written.stream().map(pages -> Pages.records(Workers.await(pages).get())).toList();
  }

  private void spill() {
    if (!written.isEmpty()) {
      Workers.awaitEnd(written.get(written.size() - 1));
    }
    RecordBuffer full = held;
    held = other;
    held.clear();
    other = full;
    Supplier<Supplier<Cursor<byte[]>>> writing = () -> scratch.keep(full.pages(order.apply(full)));
    written.add(
        Workers.isCurrent()
            ? CompletableFuture.completedFuture(writing.get())
            : Workers.submit(writing));
  }
}
