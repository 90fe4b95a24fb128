package org.mcfleet.store.internal.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;

/** The rows of one query, which owns its connection. */
final class RowCursor<T> implements Cursor<T> {
  private final Connection connection;
  private final ResultSet rows;
  private final Sql.Row<T> row;
  private final Engine engine;

  RowCursor(Connection connection, ResultSet rows, Sql.Row<T> row, Engine engine) {
    this.connection = connection;
    this.rows = rows;
    this.row = row;
    this.engine = engine;
  }

  @Override
  public @Nullable T next() {
    try {
      return rows.next() ? row.read(rows) : null;
    } catch (SQLException e) {
      throw engine.explain(e);
    }
  }

  @Override
  public void close() {
    // The pool closes the statement and ends the transaction.
    try {
      connection.close();
    } catch (SQLException e) {
      throw engine.explain(e);
    }
  }
}
