package org.mcfleet.store.internal.spool;

import java.util.List;
import java.util.stream.IntStream;
import org.mcfleet.model.Cursor;
import org.mcfleet.store.Spool;
import org.mcfleet.store.internal.database.FencedSql;
import org.mcfleet.store.internal.database.Sql;

/** A spool in PostgreSQL, where workers on other machines can add to it. */
public final class TableSpool implements Spool {
  /** The partition under which a divided load keeps its blocks. It is not staged input. */
  public static final int PLAN = -1;

  private final Sql writer;
  private final Sql readers;
  private final int run;

  public TableSpool(Sql writer, Sql readers, int run) {
    this.writer = writer;
    this.readers = readers;
    this.run = run;
  }

  @Override
  public void add(int partition, long end, List<byte[]> pages) {
    writer.insert(
        "mcfleet_spool",
        List.of("run_id", "partition_no", "chunk_end", "page_no", "page"),
        IntStream.range(0, pages.size()).boxed().toList(),
        (page, row) -> {
          row.integer(run);
          row.integer(partition);
          row.bigint(end);
          row.integer(page);
          row.bytes(pages.get(page));
        });
  }

  @Override
  public long end(int partition) {
    return writer.one(
        "SELECT MAX(chunk_end) FROM mcfleet_spool WHERE run_id = ? AND partition_no = ?",
        Sql.LONG,
        run,
        partition);
  }

  @Override
  public List<Cursor<byte[]>> chunks() {
    return readers.list(
        "SELECT partition_no, chunk_end, COUNT(*) FROM mcfleet_spool WHERE run_id = ? AND partition_no >= 0 GROUP BY 1, 2",
        row -> pages(row.getInt(1), row.getLong(2), row.getInt(3)),
        run);
  }

  private Cursor<byte[]> pages(int partition, long end, int count) {
    return Cursor.of(IntStream.range(0, count).boxed().toList())
        .map(page -> page(partition, end, page));
  }

  public byte[] page(int partition, long end, int page) {
    return readers
        .first(
            "SELECT page FROM mcfleet_spool WHERE run_id = ? AND partition_no = ? AND chunk_end = ? AND page_no = ?",
            row -> row.getBytes(1),
            run,
            partition,
            end,
            page)
        .orElseThrow(() -> FencedSql.takenOver(readers.engine()));
  }

  // TRUNCATE gives the space back at once, but would wait for a backup that is reading the table.
  @Override
  public void clear() {
    boolean beingRead =
        writer.one(
            "SELECT EXISTS (SELECT FROM pg_locks WHERE relation = 'mcfleet_spool'::regclass AND pid <> pg_backend_pid()"
                + " AND mode = 'AccessShareLock')",
            row -> row.getBoolean(1));
    writer.update(beingRead ? "DELETE FROM mcfleet_spool" : "TRUNCATE mcfleet_spool");
  }
}
