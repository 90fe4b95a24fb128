package org.mcfleet.store;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.store.internal.blocks.Block;
import org.mcfleet.store.internal.database.Engine;
import org.mcfleet.store.internal.database.FencedSql;
import org.mcfleet.store.internal.database.H2Engine;
import org.mcfleet.store.internal.database.LockedConnection;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.tables.Runs;

/**
 * The store's one writer, from when it takes the lock until it is closed. If another writer changes
 * the store in spite of the lock, this one's next write fails. Not thread-safe.
 */
public final class StoreWriter implements AutoCloseable {
  /** The operating system's user and host, as the history has them. */
  public static final String WHO = System.getProperty("user.name") + "@" + hostName();

  private final Store store;
  private final LockedConnection locked;
  private final FencedSql sql;
  private final Runs runs;
  private boolean isSpent;

  StoreWriter(Store store, LockedConnection locked) {
    this.store = store;
    this.locked = locked;
    this.sql = FencedSql.ofWriter(Sql.on(locked.connection(), store.engine()));
    this.runs = new Runs(sql.unfenced());
  }

  static StoreWriter open(Store store, String command) {
    String holder =
        "mcfleet " + command + " (process " + ProcessHandle.current().pid() + ", " + WHO + ")";
    Engine engine = store.engine();
    LockedConnection locked =
        LockedConnection.open(engine, connection -> engine.lock(connection, holder));
    try {
      return new StoreWriter(store, locked);
    } catch (RuntimeException e) {
      locked.close();
      throw e;
    }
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

  /** Takes up the unfinished run if it had the same resume key. A note replaces the one it had. */
  public Optional<OpenRun> resume(Run.Request request) {
    return unfinished()
        .filter(
            run ->
                !request.resumeKey().isEmpty()
                    && run.request().resumeKey().equals(request.resumeKey()))
        .map(run -> takeUp(run.id(), request.note()));
  }

  private OpenRun takeUp(int run, String note) {
    if (!note.isEmpty()) {
      sql.inRun(run, fenced -> new Runs(fenced).setNote(run, note));
    }
    return new OpenRun(sql, store.sql(), run);
  }

  /** Starts a run, after discarding any unfinished one. */
  public OpenRun start(Run.Request request) {
    return start(request, Instant.now());
  }

  /** The same, for someone whom the history names, if not null, in place of this process's user. */
  public OpenRun startAs(Run.Request request, @Nullable String who) {
    return start(request, Instant.now(), who == null ? WHO : who);
  }

  /** The same, for a run that judges what depends on time as of this one. */
  public OpenRun start(Run.Request request, Instant asOf) {
    return start(request, asOf, WHO);
  }

  private OpenRun start(Run.Request request, Instant asOf, String who) {
    unfinished()
        .ifPresent(
            run ->
                new OpenRun(sql, store.sql(), run.id())
                    .abandon(Run.Outcome.DISCARDED, Counts.NONE));
    AtomicInteger id = new AtomicInteger();
    sql.transaction(fenced -> id.set(new Runs(fenced).start(request, who, asOf)));
    OpenRun run = new OpenRun(sql, store.sql(), id.get());
    if (!request.resumeKey().isEmpty()) {
      // H2's spool is on the disk sooner than its run's row, so a crash can leave one with no run.
      run.spool().clear();
      sql.sync();
    }
    return run;
  }

  /** The failure to report, if the connection has broken in a way that may pass. */
  public Optional<Failure> lostConnection() {
    try {
      sql.unfenced().one("SELECT 1", Sql.INT);
      return Optional.empty();
    } catch (Failure failure) {
      return Optional.of(failure).filter(StoreLocation::isPassing);
    }
  }

  /**
   * Publishes a run for each pending block and unblock, which masks the documents. That discards
   * any unfinished run. In a store that has published nothing, they stay pending.
   */
  public void settleBlocks() {
    Domain domain = store.domain().orElse(null);
    for (List<Block> pending = store.blocks().pending();
        domain != null && !pending.isEmpty();
        pending = store.blocks().pending()) {
      Block next = pending.get(0);
      start(new Run.Request(next.run() == null ? "block" : "unblock", "", next.what(), "", ""))
          .publishCounted(domain, blocks -> blocks.record(next));
    }
  }

  /** Notes that the store can only be closed from now on. */
  void spend() {
    isSpent = store.engine() instanceof H2Engine;
  }

  FencedSql sql() {
    return sql;
  }

  /**
   * Whoever blocks while this has the lock leaves the documents to it. So it looks for pending
   * blocks once it has let go: any that comes later finds the lock free.
   */
  @Override
  public void close() {
    try {
      boolean isSound = !isSpent && !locked.connection().isClosed();
      locked.close();
      if (isSound) {
        settleLeftBlocks();
      }
    } catch (SQLException | Failure e) {
      // Another writer has the lock, or the store has failed. They stay pending, for the next.
      System.getLogger(StoreWriter.class.getName())
          .log(System.Logger.Level.DEBUG, "Pending blocks were left", e);
    }
  }

  private void settleLeftBlocks() {
    while (!store.blocks().pending().isEmpty()) {
      StoreWriter again = store.lock("block");
      try (again.locked) {
        // A run that can be resumed is not thrown away. It masks as it publishes.
        if (again.unfinished().filter(run -> !run.request().resumeKey().isEmpty()).isPresent()
            || store.domain().isEmpty()) {
          return;
        }
        again.settleBlocks();
      }
    }
  }

  private static String hostName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return "localhost";
    }
  }
}
