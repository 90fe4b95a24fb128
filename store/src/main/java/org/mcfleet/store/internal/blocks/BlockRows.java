package org.mcfleet.store.internal.blocks;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.store.internal.database.Sql;

/** The table of blocks. A row is never deleted, and each of its columns is set only once. */
final class BlockRows {
  static final String STANDING = "lifted IS NULL";

  /** A lifted block holds until its documents are back, so that a device never gets another's. */
  static final String IN_FORCE = "lifted_run IS NULL";

  static final String PENDING = "(run_id IS NULL OR (lifted IS NOT NULL AND lifted_run IS NULL))";

  private final Sql sql;

  BlockRows(Sql sql) {
    this.sql = sql;
  }

  /** The earliest first. */
  List<Block> where(String condition, Object... values) {
    return sql.list(
        "SELECT subject, overlay_name, reason, who, since, run_id, lifted_reason, lifted_by, lifted, lifted_run"
            + " FROM mcfleet_blocks WHERE "
            + condition
            + " ORDER BY since, subject",
        BlockRows::read,
        values);
  }

  /** Differs whenever any row does. While a block is pending, it differs with each run too. */
  String version() {
    return sql.one(
        "SELECT CONCAT(COUNT(*) + COUNT(run_id) + COUNT(lifted) + COUNT(lifted_run), ' ', MAX(since), ' ',"
            + " CASE WHEN COUNT(*) > COUNT(run_id) THEN (SELECT published_run FROM mcfleet_store) END) FROM mcfleet_blocks",
        Sql.TEXT);
  }

  void add(String what, String overlay, String reason, String who, @Nullable Integer run) {
    sql.update(
        "INSERT INTO mcfleet_blocks (subject, overlay_name, reason, who, since, run_id) VALUES (?, ?, ?, ?, CURRENT_TIMESTAMP, ?)",
        what,
        overlay,
        reason,
        who,
        run);
  }

  void copy(Block block, int run) {
    sql.update(
        "INSERT INTO mcfleet_blocks (subject, overlay_name, reason, who, since, run_id) VALUES (?, ?, ?, ?, ?, ?)",
        block.what(),
        block.overlay(),
        block.reason(),
        block.who(),
        block.since().atOffset(ZoneOffset.UTC),
        run);
  }

  /** Lifts every block of a device or user, for a later run to record. */
  void lift(String what, String reason, String who) {
    sql.update(
        "UPDATE mcfleet_blocks SET lifted = CURRENT_TIMESTAMP, lifted_reason = ?, lifted_by = ? WHERE subject = ? AND "
            + STANDING,
        reason,
        who,
        what);
  }

  /** Lifts what overlays have put on a device, and leaves any block that someone asked for. */
  void liftOverlays(String what, String who, int run) {
    sql.update(
        "UPDATE mcfleet_blocks SET lifted = CURRENT_TIMESTAMP, lifted_reason = 'Its row no longer matches', lifted_by = ?, lifted_run = ?"
            + " WHERE subject = ? AND overlay_name <> '' AND "
            + STANDING,
        who,
        run,
        what);
  }

  void recordStart(Block block, int run) {
    sql.update(
        "UPDATE mcfleet_blocks SET run_id = ? WHERE subject = ? AND since = ? AND run_id IS NULL",
        run,
        block.what(),
        block.since().atOffset(ZoneOffset.UTC));
  }

  void recordLift(String what, Block.Lift lift, int run) {
    sql.update(
        "UPDATE mcfleet_blocks SET lifted_run = ? WHERE subject = ? AND lifted = ? AND lifted_run IS NULL",
        run,
        what,
        lift.when().atOffset(ZoneOffset.UTC));
  }

  private static Block read(ResultSet row) throws SQLException {
    OffsetDateTime lifted = row.getObject(9, OffsetDateTime.class);
    return new Block(
        row.getString(1),
        row.getString(2),
        row.getString(3),
        row.getString(4),
        row.getObject(5, OffsetDateTime.class).toInstant(),
        row.getObject(6, Integer.class),
        lifted == null
            ? null
            : new Block.Lift(
                row.getString(7),
                row.getString(8),
                lifted.toInstant(),
                row.getObject(10, Integer.class)));
  }
}
