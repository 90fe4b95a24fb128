package org.mcfleet.store.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Function;
import org.mcfleet.model.Failure;

/** A connection for writing, with a lock that lasts until it is closed. */
public record LockedConnection(Connection connection, Runnable unlock) implements AutoCloseable {
  /**
   * Connects and locks, or does neither.
   *
   * @param lock takes the lock, and returns what releases it
   */
  public static LockedConnection open(Engine engine, Function<Connection, Runnable> lock) {
    try {
      Connection connection = engine.database(false).getConnection();
      try {
        return new LockedConnection(connection, lock.apply(connection));
      } catch (Failure e) {
        connection.close();
        throw e;
      }
    } catch (SQLException e) {
      throw engine.explain(e);
    }
  }

  @Override
  public void close() {
    try (connection) {
      unlock.run();
    } catch (SQLException | Failure e) {
      // A connection that has broken has released its lock too, and what it committed stands.
      System.getLogger(LockedConnection.class.getName())
          .log(System.Logger.Level.WARNING, "A writer did not close cleanly", e);
    }
  }
}
