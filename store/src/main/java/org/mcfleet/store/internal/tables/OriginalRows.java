package org.mcfleet.store.internal.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.texts.ShapeWriter;

/**
 * The documents that blocks have masked, as they would be without. Where a path has a row here, its
 * row among the documents is the masked one, or is missing. A run that writes or deletes the path
 * retires both.
 */
public final class OriginalRows {
  static final String TABLE = "mcfleet_originals";

  private static final String AFTER_RUN =
      "d.added_by <= ? AND (d.retired_by IS NULL OR d.retired_by > ?)";

  private final Sql sql;
  private final int run;
  private final ShapeWriter shapes;

  /** For a run to change them, in the transaction that publishes it. */
  public OriginalRows(Sql sql, int run) {
    this.sql = sql;
    this.run = run;
    this.shapes = new ShapeWriter(sql.engine(), run);
  }

  /** The entity tag of the original at each path that was masked after a run. */
  public static Map<String, String> etags(Sql sql, int run) {
    Map<String, String> etags = new HashMap<>();
    sql.list(
            "SELECT path, etag FROM " + TABLE + " d WHERE " + AFTER_RUN,
            row -> Map.entry(row.getString(1), DocumentRows.etag(row, 2)),
            run,
            run)
        .forEach(pair -> etags.put(pair.getKey(), pair.getValue()));
    return etags;
  }

  public static Optional<StoredDocument> at(Sql sql, String path, int run) {
    return sql.first(
        DocumentRows.SELECT + " FROM " + TABLE + " d WHERE d.path = ? AND " + AFTER_RUN,
        row -> DocumentRows.read(sql, row, row.getBytes(4)),
        path,
        run,
        run);
  }

  /** Whether any path is masked, as the writer sees it. */
  public static boolean hasAny(Sql sql) {
    return sql.first(
            "SELECT added_by FROM " + TABLE + " WHERE retired_by IS NULL FETCH FIRST ROW ONLY",
            Sql.INT)
        .isPresent();
  }

  /** Keeps the document at a path that is not masked yet. */
  public void keep(String path) {
    copy(DocumentRows.TABLE, TABLE, path);
  }

  /** Shows this at a path whose original is kept, or with null, nothing. */
  public void show(String path, @Nullable StoredDocument masked) {
    remove(DocumentRows.TABLE, path);
    if (masked != null) {
      DocumentRows.insert(sql, List.of(DocumentRows.pack(List.of(masked), shapes)), shapes);
    }
  }

  /** Shows the original again. */
  public void restore(String path) {
    remove(DocumentRows.TABLE, path);
    copy(TABLE, DocumentRows.TABLE, path);
    remove(TABLE, path);
  }

  private void copy(String from, String to, String path) {
    sql.update(
        "INSERT INTO %2$s (%3$s, added_by) SELECT %3$s, CAST(? AS INTEGER) FROM %1$s WHERE path = ? AND retired_by IS NULL"
            .formatted(from, to, String.join(", ", DocumentRows.COLUMNS)),
        run,
        path);
  }

  private void remove(String table, String path) {
    sql.update("DELETE FROM " + table + " WHERE path = ? AND added_by = ?", path, run);
    sql.update(
        "UPDATE " + table + " SET retired_by = ? WHERE path = ? AND retired_by IS NULL", run, path);
  }
}
