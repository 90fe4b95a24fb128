package org.mcfleet.store.internal.blocks;

import java.util.List;
import org.mcfleet.model.Counts;
import org.mcfleet.store.Run;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.tables.OriginalRows;
import org.mcfleet.store.internal.tables.Runs;

/** What one run has to do with blocks, all of it in the transaction that publishes the run. */
public final class RunBlocks {
  private final Sql sql;
  private final Sql readers;
  private final Snapshot after;
  private final BlockRows rows;

  /** Takes the writer's connection, the readers', and the fleet that the run will leave. */
  public RunBlocks(Sql sql, Sql readers, Snapshot after) {
    this.sql = sql;
    this.readers = readers;
    this.after = after;
    this.rows = new BlockRows(sql);
  }

  /** Makes the overlays' changes, and masks the documents. */
  public void apply(BlockChanges changes) {
    if (changes.size() > 0) {
      String who = run().who();
      changes.lifted().forEach(what -> rows.liftOverlays(what, who, after.run()));
      for (BlockChanges.Added added : changes.added()) {
        rows.add(
            added.what(),
            added.overlay(),
            "Overlay " + added.overlay() + " matches " + added.source(),
            who,
            after.run());
      }
    }
    mask(changes.size() > 0);
  }

  /** Takes over another store's blocks, and masks the documents. */
  public void copy(List<Block> blocks) {
    blocks.forEach(block -> rows.copy(block, after.run()));
    mask(true);
  }

  /** Masks the documents, and records that this run is the one for a pending block or its end. */
  public Counts record(Block pending) {
    Counts counts = mask(true);
    Block.Lift lift = pending.run() == null ? null : pending.lift();
    if (lift == null) {
      rows.recordStart(pending, after.run());
    } else {
      rows.recordLift(pending.what(), lift, after.run());
    }
    sql.update(
        "UPDATE mcfleet_runs SET who = ?, note = ? WHERE id = ?",
        lift == null ? pending.who() : lift.who(),
        lift == null ? pending.reason() : lift.reason(),
        after.run());
    return counts;
  }

  private Counts mask(boolean haveChanged) {
    List<Block> inForce = rows.where(BlockRows.IN_FORCE);
    if (inForce.isEmpty() && !OriginalRows.hasAny(sql)) {
      return Counts.NONE;
    }
    // A rollback brings documents that were masked for the blocks of another time.
    boolean restores = run().request().command().equals("rollback");
    return new MaskingPass(
            sql,
            readers,
            after,
            inForce.stream().filter(block -> block.lift() == null).toList(),
            haveChanged || restores || inForce.stream().anyMatch(Block::isPending))
        .run();
  }

  private Run run() {
    return new Runs(sql).last("id = ?", after.run()).orElseThrow();
  }
}
