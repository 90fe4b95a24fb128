package org.mcfleet.store.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * Connections that the server does not end for being idle. A streamed query keeps its transaction
 * open for as long as its reader takes, and a lock lasts only as long as its session.
 */
final class PostgresSessions extends PGSimpleDataSource {
  private static final long serialVersionUID = 1;

  // A setting that this server's version lacks reads as null.
  private static final String NO_TIMEOUTS =
      """
      SELECT set_config(name, '0', false)
      FROM unnest(ARRAY['idle_in_transaction_session_timeout', 'idle_session_timeout', 'transaction_timeout']) name
      WHERE current_setting(name, true) <> '0'
      """;

  @Override
  public Connection getConnection(@Nullable String user, @Nullable String password)
      throws SQLException {
    Connection connection = super.getConnection(user, password);
    try (Statement statement = connection.createStatement()) {
      statement.execute(NO_TIMEOUTS);
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }
}
