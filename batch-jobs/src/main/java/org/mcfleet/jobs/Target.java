package org.mcfleet.jobs;

import java.util.OptionalInt;
import org.mcfleet.model.Counts;
import org.mcfleet.planner.Intent;
import org.mcfleet.store.Changes;
import org.mcfleet.store.Published;
import org.mcfleet.store.Spool;
import org.mcfleet.store.internal.blocks.BlockChanges;

/** Where a run's work goes: into the store, or for a dry run nowhere. */
interface Target {
  Jobs jobs();

  OptionalInt run();

  /** Whether an earlier attempt began this run. */
  boolean isResumed();

  Published published();

  Spool spool();

  long loadedBlocks();

  void write(Changes changes, int blocks);

  /** Says what the run's overlays do to the blocks, if it publishes. */
  default void changeBlocks(BlockChanges changes) {}

  void publish(Intent intent, Counts counts);

  void refuse(Counts counts);
}
