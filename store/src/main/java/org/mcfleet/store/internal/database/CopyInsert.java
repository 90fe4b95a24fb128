package org.mcfleet.store.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/** PostgreSQL's COPY in its binary format, where no value needs escaping. */
final class CopyInsert {
  /** The signature, no flags and no extension. */
  private static final byte[] HEADER = {
    'P', 'G', 'C', 'O', 'P', 'Y', '\n', -1, '\r', '\n', 0, 0, 0, 0, 0, 0, 0, 0, 0
  };

  private static final byte[] TRAILER = {-1, -1};

  /** The server takes in a whole message before it begins on its rows. */
  private static final int MESSAGE = 64 << 10;

  private CopyInsert() {}

  static void insert(Connection connection, List<RowBuffer> buffers) throws SQLException {
    CopyIn copy =
        connection
            .unwrap(PGConnection.class)
            .getCopyAPI()
            .copyIn("COPY " + buffers.get(0).target() + " FROM STDIN (FORMAT binary)");
    try {
      copy.writeToCopy(HEADER, 0, HEADER.length);
      for (RowBuffer rows : buffers) {
        for (int at = 0; at < rows.size(); at += MESSAGE) {
          copy.writeToCopy(rows.array(), at, Math.min(MESSAGE, rows.size() - at));
        }
      }
      copy.writeToCopy(TRAILER, 0, TRAILER.length);
      copy.endCopy();
    } catch (SQLException | RuntimeException | Error e) {
      abandon(copy, e);
      throw e;
    }
  }

  private static void abandon(CopyIn copy, Throwable reason) {
    try {
      if (copy.isActive()) {
        copy.cancelCopy();
      }
    } catch (SQLException e) {
      reason.addSuppressed(e);
    }
  }
}
