package org.mcfleet.store.internal.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.store.Changes;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.texts.ShapeWriter;

/** Writes a run's changes as rows. It must not be used again after a transaction has failed. */
public final class ChangeRows {
  private final int run;
  private final ShapeWriter shapes;
  private @Nullable Boolean hasOriginals;

  public ChangeRows(int run) {
    this.run = run;
    this.shapes = new ShapeWriter(run);
  }

  /** The transaction will not wait for the disk, so it must hold the checkpoint too. */
  public void write(Sql sql, Changes changes) {
    sql.engine().hurry(sql);
    retire(sql, EntryRows.TABLE, "subject", changes.retiredKeys());
    EntryRows.insert(sql, changes.entries(), shapes);
    retire(sql, DocumentRows.TABLE, "path", changes.retiredPaths());
    if (!changes.retiredPaths().isEmpty() && hasOriginals(sql)) {
      retire(sql, OriginalRows.TABLE, "path", changes.retiredPaths());
    }
    DocumentRows.insert(sql, changes.documents(), shapes);
  }

  private boolean hasOriginals(Sql sql) {
    if (hasOriginals == null) {
      hasOriginals = OriginalRows.hasAny(sql);
    }
    return hasOriginals;
  }

  public void retire(Sql sql, String table, String column, List<String> keys) {
    String update =
        "UPDATE "
            + table
            + " SET retired_by = ? WHERE "
            + column
            + sql.engine().amongKeys()
            + " AND retired_by IS NULL AND added_by < ?";
    sql.engine().keyValues(keys).forEach(some -> sql.update(update, run, some, run));
  }
}
