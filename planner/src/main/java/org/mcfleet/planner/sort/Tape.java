package org.mcfleet.planner.sort;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;

/** Any number of records, read back in the order that they were added. Not thread-safe. */
public final class Tape {
  private static final int MEMORY = 1 << 20;

  private final Spills spills;
  private long size;

  public Tape(Scratch scratch) {
    this.spills = new Spills(scratch, MEMORY, RecordBuffer::asAdded);
  }

  public void add(byte[] record) {
    spills.add(record);
    size++;
  }

  public long size() {
    return size;
  }

  /** From here on, the records take no memory. */
  public Cursor<byte[]> read() {
    Queue<Cursor<byte[]>> rest = new ArrayDeque<>(spills.fromDisk());
    return new Cursor<>() {
      @Override
      public byte @Nullable [] next() {
        for (; !rest.isEmpty(); rest.remove().close()) {
          byte[] record = rest.element().next();
          if (record != null) {
            return record;
          }
        }
        return null;
      }

      @Override
      public void close() {
        rest.forEach(Cursor::close);
      }
    };
  }
}
