package org.mcfleet.store.internal.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;

/**
 * The readers' pool. Whoever holds a connection must not wait for a second: all may be doing so.
 */
public final class Connections implements AutoCloseable {
  private static final int MOST = 16;

  // A reader that gives up must not leave its query waiting in PostgreSQL, where such queries would
  // use up the connections. A server before version 14, or on Windows, has no such setting.
  private static final String NOTICE_LEAVING =
      "DO $$ BEGIN SET client_connection_check_interval = 2000; EXCEPTION WHEN OTHERS THEN NULL; END $$";

  // Until a large table is analysed, a look-up seems costly enough to compile at each execution.
  private static final String NO_COMPILING = "SET jit = off";

  private final HikariDataSource pool;

  public Connections(Engine engine, boolean readOnly) {
    HikariConfig config = new HikariConfig();
    config.setDataSource(engine.database(readOnly));
    config.setMaximumPoolSize(MOST);
    config.setMinimumIdle(1);
    config.setConnectionTimeout(Duration.ofSeconds(10).toMillis());
    config.setValidationTimeout(Duration.ofSeconds(2).toMillis());
    if (engine instanceof H2Engine) {
      // H2 closes its file, and lets another process in, when the last connection goes.
      config.setMaxLifetime(0);
      // At a lower level, H2 may reuse the space of pages that a lazy query has yet to read.
      config.setTransactionIsolation("TRANSACTION_REPEATABLE_READ");
    } else {
      config.setConnectionInitSql(NO_COMPILING + "; " + NOTICE_LEAVING);
    }
    try {
      pool = new HikariDataSource(config);
    } catch (HikariPool.PoolInitializationException e) {
      throw e.getCause() instanceof SQLException cause ? engine.explain(cause) : e;
    }
  }

  /** A connection that breaks when the database has been silent for so long; with zero, never. */
  public Connection borrow(Duration timeout) throws SQLException {
    Connection connection = pool.getConnection();
    try {
      limit(connection, timeout);
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  public static void limit(Connection connection, Duration timeout) throws SQLException {
    if (!timeout.isZero()) {
      connection.setNetworkTimeout(Runnable::run, Math.toIntExact(timeout.toMillis()));
    }
  }

  @Override
  public void close() {
    pool.close();
  }
}
