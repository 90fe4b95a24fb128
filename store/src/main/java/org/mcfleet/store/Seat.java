package org.mcfleet.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.mcfleet.store.internal.LoadPartitions;
import org.mcfleet.store.internal.database.FencedSql;
import org.mcfleet.store.internal.database.PostgresEngine;
import org.mcfleet.store.internal.database.SearchPath;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.spool.FencedSpool;
import org.mcfleet.store.internal.spool.TableSpool;
import org.mcfleet.store.internal.tables.LoadTable;
import org.mcfleet.store.internal.tables.Runs;

/**
 * A connection to a PostgreSQL store for one who helps with the writer's run: it stages input,
 * loads a partition, or watches those who do. It cannot publish. Not thread-safe.
 */
public final class Seat implements AutoCloseable {
  private static final String PARTITION = "(" + SearchPath.STORE_SCHEMA + "::bigint << 32 | ?)";

  private final Store store;
  private final Connection connection;
  private final Sql sql;

  Seat(Store store) {
    this.store = store;
    try {
      this.connection = store.engine().database(false).getConnection();
    } catch (SQLException e) {
      throw store.engine().explain(e);
    }
    this.sql = Sql.on(connection, store.engine());
    PostgresEngine.prepareToWrite(sql, "mcfleet worker");
  }

  public Connection connection() {
    return connection;
  }

  /** The run that is unfinished, if one is. */
  public Optional<Run> unfinished() {
    return new Runs(sql).unfinished();
  }

  /** The spool of a run. It takes chunks only while that run is the open one. */
  public Spool spool(int run) {
    return new FencedSpool(new TableSpool(sql, store.sql(), run), FencedSql.ofWorker(sql), run);
  }

  /** For mcfleet's own jobs: a run's divided load. It takes rows only while that run is open. */
  public LoadPartitions partitions(int run) {
    return new LoadTable(FencedSql.ofWorker(sql), store.sql(), run);
  }

  /**
   * Holds a partition, unless someone else does. It needs no transaction.
   *
   * @return what lets the partition go; so does closing the seat
   */
  public Optional<Runnable> tryHold(int partition) {
    return sql.one("SELECT pg_try_advisory_lock" + PARTITION, row -> row.getBoolean(1), partition)
        ? Optional.of(() -> sql.list("SELECT pg_advisory_unlock" + PARTITION, Sql.TEXT, partition))
        : Optional.empty();
  }

  /**
   * Holds a partition until the open transaction ends, after waiting for whoever has it now.
   *
   * @deprecated A transaction that lasts as long as the work holds up the server's vacuuming. Use
   *     {@link #tryHold}.
   */
  @Deprecated
  public void hold(int partition) {
    sql.list("SELECT pg_advisory_xact_lock" + PARTITION, Sql.TEXT, partition);
  }

  /** Whether any worker holds a partition. The lock of one that dies goes with its connection. */
  public boolean anyPartitionHeld() {
    return sql.one(
        "SELECT EXISTS (SELECT FROM pg_locks WHERE locktype = 'advisory' AND objsubid = 1 AND classid = "
            + SearchPath.STORE_SCHEMA
            + " AND database = (SELECT oid FROM pg_database WHERE datname = current_database()))",
        row -> row.getBoolean(1));
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw store.engine().explain(e);
    }
  }
}
