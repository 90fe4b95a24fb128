package org.mcfleet.store.internal.texts;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.tables.DocumentRows;

/**
 * Makes a stored text whole again. A shape never changes and its ID is not used again, so those
 * that have been read are kept. Thread-safe.
 */
public final class ShapeReader {
  private static final long MEMORY = 4 << 20;

  private final Map<Long, Shape> known = new ConcurrentHashMap<>();
  private final AtomicLong memory = new AtomicLong();

  /** The text that has this content, and whose shape's ID, or null for none, is in a column. */
  public byte[] text(Sql sql, ResultSet row, int shapeColumn, byte[] content) throws SQLException {
    long id = row.getLong(shapeColumn);
    if (row.wasNull()) {
      return content;
    }
    Shape shape = known.get(id);
    return (shape != null ? shape : read(sql.beside(row), id)).fill(content);
  }

  private Shape read(Sql sql, long id) {
    String pieces =
        sql.first("SELECT pieces FROM mcfleet_shapes WHERE id = ?", Sql.TEXT, id)
            .orElseThrow(() -> DocumentRows.freed(sql.engine().name()));
    if (memory.addAndGet(pieces.length()) > MEMORY) {
      known.clear();
      memory.set(pieces.length());
    }
    Shape shape = Shape.parse(pieces);
    known.put(id, shape);
    return shape;
  }
}
