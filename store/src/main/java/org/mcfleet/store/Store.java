package org.mcfleet.store;

import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.store.internal.Catalogue;
import org.mcfleet.store.internal.blocks.Blocks;
import org.mcfleet.store.internal.database.Connections;
import org.mcfleet.store.internal.database.Engine;
import org.mcfleet.store.internal.database.Migrations;
import org.mcfleet.store.internal.database.PostgresEngine;
import org.mcfleet.store.internal.database.SearchPath;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.fetches.FetchTable;

/**
 * An open store. Thread-safe. Never interrupt a thread that is using it: H2 would close its file.
 */
public final class Store implements AutoCloseable {
  private final Engine engine;
  private final Connections connections;
  private final Duration timeout;
  private final Sql sql;
  private final RangeCache ranges = new RangeCache();

  private Store(Engine engine, boolean readOnly) {
    this(engine, new Connections(engine, readOnly), Duration.ZERO);
  }

  private Store(Engine engine, Connections connections, Duration timeout) {
    this.engine = engine;
    this.connections = connections;
    this.timeout = timeout;
    this.sql = new Sql(() -> connections.borrow(timeout), engine);
  }

  /** Opens a store that exists, for reading alone. */
  public static Store read(StoreLocation location) {
    return readIfPresent(location).orElseThrow(() -> missing(location));
  }

  /** Opens a store for reading alone, if there is one. */
  public static Optional<Store> readIfPresent(StoreLocation location) {
    Engine engine = location.engine();
    int format = knownFormat(engine);
    if (format == 0) {
      return Optional.empty();
    }
    if (format < Schema.FORMAT) {
      Migrations.upgrade(engine, format, () -> engine.whileOpening(engine::migrate));
    }
    return Optional.of(new Store(engine, true));
  }

  /** Opens a store that exists, so that it can be {@linkplain #lock locked} and changed. */
  public static Store open(StoreLocation location) {
    if (knownFormat(location.engine()) == 0) {
      throw missing(location);
    }
    return create(location);
  }

  /** Opens a store for changing, and first creates it or brings it up to date if need be. */
  public static Store create(StoreLocation location) {
    Engine engine = location.engine();
    engine.whileOpening(
        () -> {
          int format = knownFormat(engine);
          if (format == 0) {
            engine.migrate();
          } else if (format < Schema.FORMAT) {
            Migrations.upgrade(engine, format, engine::migrate);
          }
        });
    return new Store(engine, false);
  }

  /**
   * This store, over the same connections, for a caller that must not hang: a statement fails once
   * PostgreSQL has been silent for so long. Closing either closes both.
   */
  public Store withTimeout(Duration timeout) {
    return new Store(engine, connections, timeout);
  }

  /** The domain, once a run has been published. */
  public Optional<Domain> domain() {
    return sql.first(
        "SELECT domain_name, admin_uri FROM mcfleet_store WHERE domain_name IS NOT NULL",
        row -> new Domain(row.getString(1), row.getString(2)));
  }

  /** The fleet as it is published now. */
  public Snapshot published() {
    return after(sql.one("SELECT published_run FROM mcfleet_store", Sql.INT));
  }

  /** The fleet as it stood after a run. The caller has checked that the history holds that run. */
  Snapshot after(int run) {
    return new Snapshot(sql, run, ranges);
  }

  public History history() {
    return new History(this);
  }

  /**
   * Becomes the store's one writer, or fails at once and says who is.
   *
   * @param command what the writer is doing, such as {@code provision}
   */
  public StoreWriter lock(String command) {
    StoreWriter writer = StoreWriter.open(this, command);
    try {
      Connections.limit(writer.connection(), timeout);
      return writer;
    } catch (SQLException e) {
      writer.close();
      throw engine.explain(e);
    }
  }

  /** Whether a PostgreSQL store's writer is one that gave {@link #lock} this command. */
  public boolean isLockedFor(String command) {
    return engine instanceof PostgresEngine
        && sql.one(
            "SELECT EXISTS (SELECT FROM pg_locks l JOIN pg_stat_activity a ON a.pid = l.pid"
                + " WHERE l.locktype = 'advisory' AND l.granted AND a.datname = current_database()"
                + (" AND l.objid = " + SearchPath.STORE_SCHEMA)
                + " AND split_part(a.application_name, ' ', 2) = ?)",
            row -> row.getBoolean(1),
            command);
  }

  /** A new look-up for a server, which has caches of its own. */
  public Lookup lookup() {
    return new Lookup(this);
  }

  /** For mcfleet's own commands: who is cut off. */
  public Blocks blocks() {
    return new Blocks(sql, this::published);
  }

  /** For mcfleet's own commands: the names in a snapshot, and the runs that wrote them. */
  public Catalogue catalogue(Snapshot snapshot) {
    return new Catalogue(sql, snapshot.run());
  }

  /** For mcfleet's own use: each device's last fetch. */
  public FetchTable fetches() {
    return new FetchTable(sql);
  }

  /** What has been pushed to the XCAP root with this URL. */
  public PushLedger pushedTo(String target) {
    return new PushLedger(this, target);
  }

  /** A connection for helping with a run. The store is a PostgreSQL one. */
  public Seat seat() {
    return new Seat(this);
  }

  Sql sql() {
    return sql;
  }

  Engine engine() {
    return engine;
  }

  @Override
  public void close() {
    connections.close();
  }

  private static int knownFormat(Engine engine) {
    int format = engine.format();
    if (format > Schema.FORMAT) {
      throw Failure.ofSystem(
          StoreProblem.STORE_FORMAT.error(
              Position.of(engine.name()),
              "A newer mcfleet wrote this store: its format is "
                  + format
                  + ", and this one knows up to "
                  + Schema.FORMAT
                  + ".",
              "Upgrade mcfleet. The store is untouched."),
          null);
    }
    return format;
  }

  private static Failure missing(StoreLocation location) {
    return Failure.ofSystem(
        StoreProblem.STORE_MISSING.error(
            Position.of(location.toString()),
            "There is no store here.",
            "Name it with --store or MCFLEET_STORE, or create it with mcfleet provision."),
        null);
  }
}
