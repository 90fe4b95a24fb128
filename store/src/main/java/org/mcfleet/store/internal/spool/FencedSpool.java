package org.mcfleet.store.internal.spool;

import java.util.List;
import org.mcfleet.model.Cursor;
import org.mcfleet.store.Spool;
import org.mcfleet.store.internal.database.FencedSql;

/** A run's spool, which takes chunks only while the run is open, and never clears a later run's. */
public record FencedSpool(Spool spool, FencedSql sql, int run) implements Spool {
  @Override
  public void add(int partition, long end, List<byte[]> pages) {
    sql.inRun(
        run,
        fenced -> {
          fenced.engine().hurry(fenced);
          spool.add(partition, end, pages);
        });
  }

  @Override
  public long end(int partition) {
    return spool.end(partition);
  }

  @Override
  public List<Cursor<byte[]>> chunks() {
    return spool.chunks();
  }

  @Override
  public void clear() {
    sql.afterRun(run, fenced -> spool.clear());
  }
}
