package org.mcfleet.store.internal.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Fingerprint;

/** A prepared INSERT, row by row: embedded H2 has no round trip for a batch to save. */
final class PreparedInsert implements BulkInsert {
  private final PreparedStatement statement;
  private int column;
  private long rows;

  PreparedInsert(Connection connection, String table, List<String> columns) throws SQLException {
    String marks = String.join(", ", Collections.nCopies(columns.size(), "?"));
    statement =
        connection.prepareStatement(
            "INSERT INTO "
                + table
                + " ("
                + String.join(", ", columns)
                + ") VALUES ("
                + marks
                + ")");
  }

  @Override
  public void startRow() throws SQLException {
    if (column > 0) {
      rows += statement.executeUpdate();
      column = 0;
    }
  }

  @Override
  public void text(@Nullable String value) throws SQLException {
    statement.setString(++column, value);
  }

  @Override
  public void text(byte[] utf8, int length) throws SQLException {
    text(new String(utf8, 0, length, UTF_8));
  }

  @Override
  public void bytes(byte[] value) throws SQLException {
    statement.setBytes(++column, value);
  }

  @Override
  public void integer(@Nullable Integer value) throws SQLException {
    statement.setObject(++column, value);
  }

  @Override
  public void bigint(@Nullable Long value) throws SQLException {
    statement.setObject(++column, value);
  }

  @Override
  public void bool(boolean value) throws SQLException {
    statement.setBoolean(++column, value);
  }

  @Override
  public void uuid(Fingerprint value) throws SQLException {
    statement.setObject(++column, new UUID(value.high(), value.low()));
  }

  @Override
  public long finish() throws SQLException {
    startRow();
    return rows;
  }

  @Override
  public void close() throws SQLException {
    statement.close();
  }
}
