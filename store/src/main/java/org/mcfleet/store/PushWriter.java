package org.mcfleet.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.util.List;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.store.internal.database.Engine;
import org.mcfleet.store.internal.database.H2Engine;
import org.mcfleet.store.internal.database.LockedConnection;
import org.mcfleet.store.internal.database.Sql;

/**
 * The one push to a target, from when it takes that target's lock until it is closed. On PostgreSQL
 * it holds up no run and no push to another target. Not thread-safe.
 */
public final class PushWriter implements AutoCloseable {
  private final LockedConnection locked;
  private final Sql sql;
  private final long target;

  private PushWriter(LockedConnection locked, Engine engine, long target) {
    this.locked = locked;
    this.sql = Sql.on(locked.connection(), engine);
    this.target = target;
  }

  static PushWriter open(Store store, long target, String url) {
    Engine engine = store.engine();
    String holder = "mcfleet push (process " + ProcessHandle.current().pid() + ")";
    LockedConnection locked =
        LockedConnection.open(
            engine,
            connection ->
                engine instanceof H2Engine
                    ? engine.lock(connection, holder)
                    : lockTarget(Sql.on(connection, engine), target, url));
    return new PushWriter(locked, engine, target);
  }

  private static Runnable lockTarget(Sql sql, long target, String url) {
    String key = "('mcfleet_pushed'::regclass::oid::int, " + Long.hashCode(target) + ")";
    if (!sql.one("SELECT pg_try_advisory_lock" + key, row -> row.getBoolean(1))) {
      throw Failure.ofSystem(
          StoreProblem.STORE_LOCKED.error(
              Position.of(url),
              "Another push from this store to this target is going on.",
              "Run this again when that has ended."),
          null);
    }
    return () -> sql.list("SELECT pg_advisory_unlock" + key, Sql.TEXT);
  }

  /** The connection that holds the lock, for the job's repository. */
  public Connection connection() {
    return locked.connection();
  }

  /** Replaces what is known of these paths, and returns when that is on the disk. */
  public void record(List<Pushed> states) {
    if (states.isEmpty()) {
      return;
    }
    sql.transaction(
        () -> {
          forget(states);
          sql.insert(
              "mcfleet_pushed",
              List.of("target", "path", "etag", "target_etag", "unconfirmed"),
              states.stream().filter(state -> !state.equals(Pushed.nothing(state.path()))).toList(),
              (state, row) -> {
                row.bigint(target);
                row.text(state.path().text());
                row.text(state.etag());
                row.text(state.targetEtag());
                row.text(
                    state.unconfirmed().isEmpty() ? null : String.join(" ", state.unconfirmed()));
              });
        });
    sql.engine().sync(sql);
  }

  private void forget(List<Pushed> states) {
    sql.with(
        open -> {
          try (PreparedStatement delete =
              open.prepareStatement("DELETE FROM mcfleet_pushed WHERE target = ? AND path = ?")) {
            for (Pushed state : states) {
              delete.setLong(1, target);
              delete.setString(2, state.path().text());
              delete.addBatch();
            }
            return delete.executeBatch();
          }
        });
  }

  @Override
  public void close() {
    locked.close();
  }
}
