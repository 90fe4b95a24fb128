package org.mcfleet.store.internal;

import java.util.List;
import org.mcfleet.model.Cursor;
import org.mcfleet.store.Changes;
import org.mcfleet.store.internal.tables.PackedChanges;

/**
 * A run's load, divided so that several connections to PostgreSQL can share it. A partition is a
 * stretch of the plan's blocks, and so a range of keys. The run cannot publish until all are whole.
 */
public interface LoadPartitions {
  /**
   * How much has been loaded.
   *
   * @param documents written or deleted
   * @param updated documents that replace another
   * @param unchanged documents that were written and turned out as they are published
   */
  record Tally(long blocks, long documents, long updated, long unchanged) {
    public static final Tally NONE = new Tally(0, 0, 0, 0);

    public Tally plus(Tally more) {
      return new Tally(
          blocks + more.blocks,
          documents + more.documents,
          updated + more.updated,
          unchanged + more.unchanged);
    }
  }

  /** A partition's blocks, from the first to before the end, and what it has committed. */
  record Checkpoint(long first, long end, Tally loaded) {
    public long next() {
      return first + loaded.blocks();
    }
  }

  /** A partition in the hands of one writer. Not thread-safe, nor to be used after a failure. */
  interface Holding {
    /** Where the partition stood when it was taken up. */
    Checkpoint start();

    /** Makes a block ready to be written. Unlike the rest, any thread may do this. */
    PackedChanges pack(Changes block);

    /**
     * Writes the next blocks and moves the checkpoint, in one transaction. It fails once the run
     * has ended, or someone else has taken the partition up.
     */
    void write(List<PackedChanges> blocks, Tally tally);
  }

  /** Keeps the plan's blocks and deals them into partitions, once and in one transaction. */
  void divide(Cursor<byte[]> blocks, int partitions);

  /** One for each partition, in order, or none if the load has not been divided. */
  List<Checkpoint> checkpoints();

  /** The blocks from one number to before another. They may be read on any thread. */
  Cursor<byte[]> blocks(long from, long end);

  /** Takes a partition from whoever had it. */
  Holding takeUp(int partition);

  /** What all the partitions have committed. */
  default Tally loaded() {
    return checkpoints().stream().map(Checkpoint::loaded).reduce(Tally.NONE, Tally::plus);
  }
}
