package org.mcfleet.store.internal.tables;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.store.Run;
import org.mcfleet.store.internal.database.Sql;

/** The table of runs. */
public final class Runs {
  /**
   * The condition that a run changed a document, which fleet owns one, or a user's or a group's
   * row. Blocks only mask.
   */
  public static final String CHANGED =
      "outcome = 'PUBLISHED' AND command NOT IN ('block', 'unblock')"
          + " AND CASE WHEN created + updated + deleted > 0 THEN TRUE WHEN loaded_blocks = 0 THEN FALSE"
          + " ELSE EXISTS (SELECT 1 FROM mcfleet_entries n JOIN mcfleet_entries o ON o.subject = n.subject"
          + " AND o.retired_by = n.added_by WHERE n.added_by = mcfleet_runs.id AND o.fleet <> n.fleet)"
          + " OR EXISTS (SELECT 1 FROM mcfleet_entries w WHERE w.subject >= '@' AND w.subject < 'A'"
          + " AND mcfleet_runs.id IN (w.added_by, w.retired_by)) END";

  private static final String SELECT =
      "SELECT id, command, fleet, input_name, input_sha256, resume_key, who, started, finished, outcome,"
          + " records_read, rejected, created, updated, unchanged, deleted, note, settings_sha256,"
          + " COALESCE(as_of, started) as_of FROM mcfleet_runs";

  private final Sql sql;

  public Runs(Sql sql) {
    this.sql = sql;
  }

  /** At most so many of the runs that meet a condition, the latest first. */
  public Cursor<Run> where(String condition, int most, Object... values) {
    return sql.cursor(
        SELECT + " WHERE " + condition + " ORDER BY id DESC LIMIT " + most, Runs::read, values);
  }

  /** The latest run that meets a condition. */
  public Optional<Run> last(String condition, Object... values) {
    return sql.first(
        SELECT + " WHERE " + condition + " ORDER BY id DESC LIMIT 1", Runs::read, values);
  }

  /** Only the latest run can be unfinished. */
  public Optional<Run> unfinished() {
    return sql.first(
        SELECT + " WHERE id = (SELECT MAX(id) FROM mcfleet_runs) AND outcome = 'UNFINISHED'",
        Runs::read);
  }

  public int start(Run.Request request, String who, Instant asOf) {
    int id = sql.one("SELECT MAX(id) FROM mcfleet_runs", Sql.INT) + 1;
    sql.update(
        "INSERT INTO mcfleet_runs (id, command, fleet, input_name, input_sha256, resume_key, note, settings_sha256, who, as_of, started, outcome)"
            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, CURRENT_TIMESTAMP, 'UNFINISHED')",
        id,
        request.command(),
        request.fleet(),
        request.inputName(),
        request.inputSha256(),
        request.resumeKey(),
        request.note(),
        request.settingsSha256(),
        who,
        asOf.atOffset(ZoneOffset.UTC));
    return id;
  }

  public void setNote(int id, String note) {
    sql.update("UPDATE mcfleet_runs SET note = ? WHERE id = ?", note, id);
  }

  public void finish(int id, Run.Outcome outcome, Counts counts) {
    sql.update(
        "UPDATE mcfleet_runs SET finished = CURRENT_TIMESTAMP, outcome = ?, records_read = ?, rejected = ?, created = ?,"
            + " updated = ?, unchanged = ?, deleted = ? WHERE id = ?",
        outcome.name(),
        counts.read(),
        counts.rejected(),
        counts.created(),
        counts.updated(),
        counts.unchanged(),
        counts.deleted(),
        id);
  }

  private static Run read(ResultSet row) throws SQLException {
    OffsetDateTime finished = row.getObject(9, OffsetDateTime.class);
    return new Run(
        row.getInt(1),
        new Run.Request(
            row.getString(2),
            row.getString(3),
            row.getString(4),
            row.getString(5),
            row.getString(6),
            row.getString("note"),
            row.getString("settings_sha256")),
        row.getString(7),
        row.getObject(8, OffsetDateTime.class).toInstant(),
        finished == null ? null : finished.toInstant(),
        Run.Outcome.valueOf(row.getString(10)),
        new Counts(
            row.getLong(11),
            row.getLong(12),
            row.getLong(13),
            row.getLong(14),
            row.getLong(15),
            row.getLong(16)),
        row.getObject("as_of", OffsetDateTime.class).toInstant());
  }
}
