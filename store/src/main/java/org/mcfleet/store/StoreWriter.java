package org.mcfleet.store;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.util.Optional;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Failure;

/** The store's one writer, from when it takes the lock until it is closed. Not thread-safe. */
public final class StoreWriter implements AutoCloseable {
  private static final String WHO = System.getProperty("user.name") + "@" + hostName();

  private final Store store;
  private final LockedConnection locked;
  private final Sql sql;
  private final Runs runs;

  private StoreWriter(Store store, LockedConnection locked) {
    this.store = store;
    this.locked = locked;
    this.sql = Sql.on(locked.connection(), store.engine());
    this.runs = new Runs(sql);
  }

  static StoreWriter open(Store store, String command) {
    String holder =
        "mcfleet " + command + " (process " + ProcessHandle.current().pid() + ", " + WHO + ")";
    Engine engine = store.engine();
    return new StoreWriter(
        store, LockedConnection.open(engine, connection -> engine.lock(connection, holder)));
  }

  /**
   * The connection that every write goes through, so that a job's repository can share its commits.
   */
  public Connection connection() {
    return locked.connection();
  }

  /** The run that was stopped before it ended, if the last one was. */
  public Optional<Run> unfinished() {
    return runs.unfinished();
  }

  /** Takes up the unfinished run if it had the same resume key. */
  public Optional<OpenRun> resume(Run.Request request) {
    return unfinished()
        .filter(
            run ->
                !request.resumeKey().isEmpty()
                    && run.request().resumeKey().equals(request.resumeKey()))
        .map(run -> new OpenRun(sql, store.sql(), run.id()));
  }

  /** Starts a run, after discarding any unfinished one. */
  public OpenRun start(Run.Request request) {
    unfinished()
        .ifPresent(
            run ->
                new OpenRun(sql, store.sql(), run.id())
                    .abandon(Run.Outcome.DISCARDED, Counts.NONE));
    OpenRun run = new OpenRun(sql, store.sql(), runs.start(request, WHO));
    if (!request.resumeKey().isEmpty()) {
      // H2's spool is on the disk sooner than its run's row, so a crash can leave one with no run.
      run.spool().clear();
      store.engine().sync(sql);
    }
    return run;
  }

  /** The failure to report, if the connection has broken in a way that may pass. */
  public Optional<Failure> lostConnection() {
    try {
      sql.one("SELECT 1", Sql.INT);
      return Optional.empty();
    } catch (Failure failure) {
      return Optional.of(failure).filter(StoreLocation::isPassing);
    }
  }

  Sql sql() {
    return sql;
  }

  @Override
  public void close() {
    locked.close();
  }

  private static String hostName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return "localhost";
    }
  }
}
