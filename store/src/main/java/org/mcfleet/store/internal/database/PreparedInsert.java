package org.mcfleet.store.internal.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A prepared INSERT, row by row: embedded H2 has no round trip for a batch to save. */
final class PreparedInsert {
  private PreparedInsert() {}

  static void insert(Connection connection, List<RowBuffer> buffers) throws SQLException {
    List<RowBuffer.Type> types = buffers.get(0).types();
    String marks = String.join(", ", Collections.nCopies(types.size(), "?"));
    try (PreparedStatement statement =
        connection.prepareStatement(
            "INSERT INTO " + buffers.get(0).target() + " VALUES (" + marks + ")")) {
      for (RowBuffer rows : buffers) {
        for (ByteBuffer in = ByteBuffer.wrap(rows.array(), 0, rows.size()); in.hasRemaining(); ) {
          int columns = in.getShort();
          for (int column = 0; column < columns; column++) {
            statement.setObject(column + 1, value(types.get(column), in, rows.array()));
          }
          statement.executeUpdate();
        }
      }
    }
  }

  private static @Nullable Object value(RowBuffer.Type type, ByteBuffer in, byte[] array) {
    int length = in.getInt();
    if (length == RowBuffer.NULL) {
      return null;
    }
    int at = in.position();
    in.position(at + length);
    return switch (type) {
      case TEXT -> new String(array, at, length, UTF_8);
      case BYTES -> Arrays.copyOfRange(array, at, at + length);
      case INTEGER -> Integer.valueOf(in.getInt(at));
      case BIGINT -> Long.valueOf(in.getLong(at));
      case UUID -> new UUID(in.getLong(at), in.getLong(at + Long.BYTES));
    };
  }
}
