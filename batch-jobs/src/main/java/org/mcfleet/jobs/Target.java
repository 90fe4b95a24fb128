package org.mcfleet.jobs;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.mcfleet.model.Counts;
import org.mcfleet.planner.Intent;
import org.mcfleet.store.Changes;
import org.mcfleet.store.Published;
import org.mcfleet.store.Spool;
import org.mcfleet.store.internal.blocks.BlockChanges;
import org.mcfleet.store.internal.tables.PackedChanges;

/** Where a run's work goes: into the store, or for a dry run nowhere. */
interface Target {
  Jobs jobs();

  OptionalInt run();

  /** Whether an earlier attempt began this run. */
  boolean isResumed();

  Published published();

  Spool spool();

  long loadedBlocks();

  /** Makes a block ready to be written, on any thread. Gives nothing if it need not be written. */
  Optional<PackedChanges> pack(Changes block);

  void write(List<PackedChanges> blocks);

  /** Says what the run's overlays do to the blocks, if it publishes. */
  default void changeBlocks(BlockChanges changes) {}

  void publish(Intent intent, Counts counts);

  void refuse(Counts counts);
}
