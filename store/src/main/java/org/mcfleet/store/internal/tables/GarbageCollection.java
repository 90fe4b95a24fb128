package org.mcfleet.store.internal.tables;

import java.util.List;
import java.util.Set;
import org.mcfleet.store.Freed;
import org.mcfleet.store.internal.database.FencedSql;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.texts.LongTexts;

/** Frees old history. Cut short, it leaves every kept run whole, and the next one finishes it. */
public final class GarbageCollection {
  private static final int SHAPES_AT_ONCE = 1000;

  /** Whether the execution {@code e} belongs to a freed run, or to no run and has ended. */
  private static final String SPENT =
      "COALESCE((SELECT CAST(p.parameter_value AS BIGINT) FROM mcfleet_job_execution_params p"
          + " WHERE p.job_execution_id = e.job_execution_id AND p.parameter_name = 'run') < ?,"
          + " e.end_time IS NOT NULL)";

  private final FencedSql sql;
  private final Sql reader;

  public GarbageCollection(FencedSql sql) {
    this.sql = sql;
    this.reader = sql.unfenced();
  }

  public Freed keepLast(int keep) {
    int oldest = moveOldest(Math.max(keep, 1));
    long versions = VersionedTable.DOCUMENTS.free(sql, oldest);
    VersionedTable.ORIGINALS.free(sql, oldest);
    VersionedTable.ENTRIES.free(sql, oldest);
    VersionedTable.SETTINGS.free(sql, oldest);
    freeShapes();
    LongTexts.freeUnused(sql);
    long jobs = freeJobs(oldest);
    long runs = sql.update("DELETE FROM mcfleet_runs WHERE id < ?", oldest);
    sql.sync();
    reader.engine().giveSpaceBack(reader);
    return new Freed(oldest, runs, versions, jobs);
  }

  /** Comes first, so that no run can be read once any of it is gone. */
  private int moveOldest(int keep) {
    List<Integer> lastKeptAndFirstFreed =
        reader.list(
            "SELECT id FROM mcfleet_runs WHERE outcome = 'PUBLISHED' ORDER BY id DESC"
                + " OFFSET ? ROWS FETCH FIRST 2 ROWS ONLY",
            Sql.INT,
            keep - 1);
    if (lastKeptAndFirstFreed.size() == 2) {
      sql.update(
          "UPDATE mcfleet_store SET oldest_run = GREATEST(oldest_run, ?)",
          lastKeptAndFirstFreed.get(0));
      sql.sync();
    }
    return reader.one("SELECT oldest_run FROM mcfleet_store", Sql.INT);
  }

  // No index leads from a shape to its rows, so they are read once and compared here.
  private void freeShapes() {
    List<Long> unused = reader.list("SELECT id FROM mcfleet_shapes", Sql.LONG);
    for (String table : List.of(DocumentRows.TABLE, OriginalRows.TABLE, EntryRows.TABLE)) {
      unused.removeAll(
          Set.copyOf(
              reader.list(
                  "SELECT DISTINCT shape FROM " + table + " WHERE shape IS NOT NULL", Sql.LONG)));
    }
    for (int from = 0; from < unused.size(); from += SHAPES_AT_ONCE) {
      List<Long> some = unused.subList(from, Math.min(unused.size(), from + SHAPES_AT_ONCE));
      sql.update(
          "DELETE FROM mcfleet_shapes WHERE id = ANY (?)", (Object) some.toArray(Long[]::new));
    }
  }

  /** Deletes each job whose executions are all spent. The foreign keys take the rest with it. */
  private long freeJobs(int oldest) {
    String count = "SELECT COUNT(*) FROM mcfleet_job_execution";
    String executions =
        "SELECT 1 FROM mcfleet_job_execution e WHERE e.job_instance_id = i.job_instance_id";
    long before = reader.one(count, Sql.LONG);
    sql.update(
        "DELETE FROM mcfleet_job_instance i WHERE EXISTS (%1$s) AND NOT EXISTS (%1$s AND NOT %2$s)"
            .formatted(executions, SPENT),
        oldest);
    return before - reader.one(count, Sql.LONG);
  }
}
