package org.mcfleet.store.internal.blocks;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mcfleet.model.Uris;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.internal.database.Engine;
import org.mcfleet.store.internal.database.LockedConnection;
import org.mcfleet.store.internal.database.Sql;

/**
 * A store's blocks. They belong to no run, so they change without the writer's lock, and no run or
 * rollback takes them back. Thread-safe.
 */
public final class Blocks {
  private final Sql sql;
  private final BlockRows rows;
  private final Supplier<Snapshot> published;

  public Blocks(Sql sql, Supplier<Snapshot> published) {
    this.sql = sql;
    this.rows = new BlockRows(sql);
    this.published = published;
  }

  /** The earliest first, as in every list here. */
  public List<Block> standing() {
    return rows.where(BlockRows.STANDING);
  }

  /** Those that stand on one device or user, named as in {@link Block#what}. */
  public List<Block> of(String what) {
    return rows.where("subject = ? AND " + BlockRows.STANDING, Uris.folded(what));
  }

  /** Every block that the store has had. */
  public List<Block> history() {
    return rows.where("TRUE");
  }

  /** See {@link Block#isPending}. */
  public List<Block> pending() {
    return rows.where(BlockRows.PENDING);
  }

  /** Who is cut off at this moment. */
  public Blocked now() {
    return new Blocked(rows.where(BlockRows.IN_FORCE), published);
  }

  /** Who was cut off after a run. */
  public Blocked after(int run) {
    return new Blocked(
        rows.where("run_id <= ? AND (lifted_run IS NULL OR lifted_run > ?)", run, run), published);
  }

  /** Cuts a device or user off, and returns when that is on the disk. It is then pending. */
  public void add(String what, String reason, String who) {
    durably(own -> own.add(what, "", reason, who, null));
  }

  /** Lifts its blocks likewise. */
  public void lift(String what, String reason, String who) {
    durably(own -> own.lift(what, reason, who));
  }

  private void durably(Consumer<BlockRows> change) {
    Engine engine = sql.engine();
    try (LockedConnection own = LockedConnection.open(engine, connection -> () -> {})) {
      Sql writing = Sql.on(own.connection(), engine);
      engine.sync(writing);
      change.accept(new BlockRows(writing));
      engine.sync(writing);
    }
  }
}
