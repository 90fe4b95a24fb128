package org.mcfleet.store.internal.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.store.Changes;
import org.mcfleet.store.internal.database.Engine;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.texts.ShapeWriter;

/** Writes a run's changes as rows. It must not be used again after a transaction has failed. */
public final class ChangeRows {
  private final int run;
  private final ShapeWriter shapes;
  private @Nullable Boolean hasOriginals;

  public ChangeRows(Engine engine, int run) {
    this.run = run;
    this.shapes = new ShapeWriter(engine, run);
  }

  /** Does all the work that needs no connection, on any thread. */
  public PackedChanges pack(Changes changes) {
    return new PackedChanges(
        changes.retiredKeys(),
        EntryRows.pack(changes.entries(), shapes),
        changes.retiredPaths(),
        DocumentRows.pack(changes.documents(), shapes));
  }

  /** The transaction will not wait for the disk, so it must hold the checkpoint too. */
  public void write(Sql sql, List<PackedChanges> all) {
    List<String> keys = all.stream().flatMap(some -> some.retiredKeys().stream()).toList();
    List<String> paths = all.stream().flatMap(some -> some.retiredPaths().stream()).toList();
    sql.engine().hurry(sql);
    retire(sql, EntryRows.TABLE, "subject", keys);
    shapes.insert(sql, all.stream().map(PackedChanges::entries).toList());
    retire(sql, DocumentRows.TABLE, "path", paths);
    if (!paths.isEmpty() && hasOriginals(sql)) {
      retire(sql, OriginalRows.TABLE, "path", paths);
    }
    DocumentRows.insert(sql, all.stream().map(PackedChanges::documents).toList(), shapes);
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
