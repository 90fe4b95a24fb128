package org.mcfleet.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;

/** The readers' pool of connections. */
final class Connections implements AutoCloseable {
  private static final int MOST = 16;

  private final HikariDataSource pool;

  Connections(Engine engine, boolean readOnly) {
    HikariConfig config = new HikariConfig();
    config.setDataSource(engine.database(readOnly));
    config.setMaximumPoolSize(MOST);
    config.setMinimumIdle(1);
    config.setConnectionTimeout(Duration.ofSeconds(10).toMillis());
    if (engine instanceof H2Engine) {
      // H2 closes its file, and lets another process in, when the last connection goes.
      config.setMaxLifetime(0);
      // At a lower level, H2 may reuse the space of pages that a lazy query has yet to read.
      config.setTransactionIsolation("TRANSACTION_REPEATABLE_READ");
    }
    try {
      pool = new HikariDataSource(config);
    } catch (HikariPool.PoolInitializationException e) {
      throw e.getCause() instanceof SQLException cause ? engine.explain(cause) : e;
    }
  }

  Connection borrow() throws SQLException {
    return pool.getConnection();
  }

  @Override
  public void close() {
    pool.close();
  }
}
