package org.mcfleet.store;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Domain;
import org.mcfleet.store.internal.LoadPartitions;
import org.mcfleet.store.internal.blocks.BlockChanges;
import org.mcfleet.store.internal.blocks.RunBlocks;
import org.mcfleet.store.internal.database.Engine;
import org.mcfleet.store.internal.database.FencedSql;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.spool.FencedSpool;
import org.mcfleet.store.internal.tables.ChangeRows;
import org.mcfleet.store.internal.tables.DocumentRows;
import org.mcfleet.store.internal.tables.LoadTable;
import org.mcfleet.store.internal.tables.PackedChanges;
import org.mcfleet.store.internal.tables.Runs;
import org.mcfleet.store.internal.tables.VersionedTable;
import org.mcfleet.store.internal.texts.LongTexts;

/**
 * A run that has not ended. Nobody sees what it writes until it publishes. After any failure, take
 * the run up again through a new {@link StoreWriter}. Every write fails once the run has ended, or
 * another writer has touched it.
 */
public final class OpenRun {

  /** From this many changed documents, the query planner's statistics are renewed. */
  private static final int MANY = 20_000;

  private static final String CLOSE =
      "UPDATE mcfleet_runs SET resume_key = '', finished = CURRENT_TIMESTAMP WHERE id = ? AND outcome = 'UNFINISHED'";

  private final FencedSql fenced;
  private final int id;
  private final Spool spool;
  private final ChangeRows rows;
  private final LoadTable partitions;
  private final RunBlocks blocks;
  private BlockChanges blockChanges = BlockChanges.NONE;

  OpenRun(FencedSql fenced, Sql readers, int id) {
    Sql sql = fenced.unfenced();
    this.fenced = fenced;
    this.id = id;
    this.spool = new FencedSpool(sql.engine().spool(sql, readers, id), fenced, id);
    this.rows = new ChangeRows(sql.engine(), id);
    this.partitions = new LoadTable(fenced, readers, id);
    this.blocks = new RunBlocks(sql, readers, new Snapshot(readers, id, new RangeCache()));
  }

  public int id() {
    return id;
  }

  public Spool spool() {
    return spool;
  }

  /** For mcfleet's own jobs: the load, as several connections share it. */
  public LoadPartitions partitions() {
    return partitions;
  }

  /** How many blocks of changes have been committed, or dealt out to partitions. */
  public long loadedBlocks() {
    return fenced
        .unfenced()
        .one("SELECT loaded_blocks FROM mcfleet_runs WHERE id = ?", Sql.LONG, id);
  }

  /** Writes some blocks of changes and counts them, in one transaction. Quickest in key order. */
  public void write(Changes changes, int blocks) {
    writePacked(List.of(pack(changes)), blocks);
  }

  /** For mcfleet's own jobs: the part of writing that any thread can do beforehand. */
  public PackedChanges pack(Changes changes) {
    return rows.pack(changes);
  }

  /** For mcfleet's own jobs: the rest of it. */
  public void writePacked(List<PackedChanges> changes, int blocks) {
    // The caller may have committed the last blocks after they were here.
    engine().flush(fenced.unfenced());
    fenced.inRun(
        id,
        sql -> {
          rows.write(sql, changes);
          sql.update(
              "UPDATE mcfleet_runs SET loaded_blocks = loaded_blocks + ? WHERE id = ?", blocks, id);
        });
  }

  /**
   * Keeps the text of a fleet's settings file, in place of its last. Doing it twice is harmless.
   */
  public void keepSettings(String fleet, String text) {
    fenced.inRun(
        id,
        sql -> {
          sql.update("DELETE FROM mcfleet_settings WHERE fleet = ? AND added_by = ?", fleet, id);
          rows.retire(sql, "mcfleet_settings", "fleet", List.of(fleet));
          sql.update(
              "INSERT INTO mcfleet_settings (added_by, fleet, body) VALUES (?, ?, ?)",
              id,
              fleet,
              text);
        });
  }

  /** Leaves a fleet with no settings file, as before its first. */
  public void dropSettings(String fleet) {
    fenced.inRun(id, sql -> rows.retire(sql, "mcfleet_settings", "fleet", List.of(fleet)));
  }

  /** For mcfleet's own jobs: says what the run's overlays do to the blocks when it publishes. */
  public void changeBlocks(BlockChanges changes) {
    blockChanges = changes;
  }

  /**
   * Shows all of the run's changes at once, masked by the blocks that stand, and returns when that
   * is on the disk.
   */
  public void publish(Domain domain, Counts counts) {
    publish(domain, counts, blocks -> blocks.apply(blockChanges));
  }

  /** The same, with what its transaction does about blocks. */
  void publish(Domain domain, Counts counts, Consumer<RunBlocks> masking) {
    if (counts.created() + counts.updated() + counts.deleted() >= MANY) {
      engine().analyze(fenced.unfenced());
    }
    publishCounted(
        domain,
        blocks -> {
          masking.accept(blocks);
          return counts;
        });
  }

  /** The same, where masking gives the run's counts. */
  void publishCounted(Domain domain, Function<RunBlocks, Counts> masking) {
    fenced.sync();
    fenced.inRun(
        id,
        sql -> {
          partitions.requireWhole();
          partitions.forget();
          DocumentRows.addKinds(sql);
          new Runs(sql).finish(id, Run.Outcome.PUBLISHED, masking.apply(blocks));
          sql.update(
              "UPDATE mcfleet_store SET published_run = ?, domain_name = COALESCE(domain_name, ?), admin_uri = COALESCE(admin_uri, ?)",
              id,
              domain.name(),
              domain.admin());
        });
    fenced.sync();
  }

  /** Ends the run because its data is at fault, and takes back all that it wrote. */
  public void refuse(Counts counts) {
    abandon(Run.Outcome.REFUSED, counts);
  }

  void abandon(Run.Outcome outcome, Counts counts) {
    // Each statement commits alone, to keep H2's transactions small. So first the run must neither
    // resume nor write, and it stays unfinished until the last, for the next writer to go on.
    fenced.transaction(
        sql -> {
          if (sql.update(CLOSE, id) == 0) {
            throw FencedSql.takenOver(engine());
          }
        });
    fenced.sync();
    boolean loaded = loadedBlocks() > 0;
    for (VersionedTable table : VersionedTable.values()) {
      if (loaded || table == VersionedTable.SETTINGS) {
        table.takeBack(fenced, id);
      }
    }
    LongTexts.freeUnused(fenced);
    fenced.update("DELETE FROM mcfleet_shapes WHERE added_by = ?", id);
    spool.clear();
    fenced.transaction(
        sql -> {
          partitions.forget();
          new Runs(sql).finish(id, outcome, counts);
        });
  }

  private Engine engine() {
    return fenced.unfenced().engine();
  }
}
