package org.mcfleet.store.internal.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.postgresql.PGStatement;

/** Runs statements, and turns the database's exceptions into failures that a user can read. */
public final class Sql {
  public static final Row<String> TEXT = row -> row.getString(1);
  public static final Row<Integer> INT = row -> row.getInt(1);
  public static final Row<Long> LONG = row -> row.getLong(1);

  // PostgreSQL's driver holds a whole fetch, which it counts in rows. Together these bound its
  // bytes.
  private static final int FETCH_SIZE = 1000;
  private static final int LONGEST_STREAMED = 8 << 10;

  private static final int BYTES_AT_ONCE = 512 << 10;

  private final Source connections;
  private final boolean borrowed;
  private final Engine engine;

  /** Makes a value of the current row. */
  public interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Uses a connection. */
  public interface Work<T> {
    T on(Connection connection) throws SQLException;
  }

  /** Gives a connection. */
  public interface Source {
    Connection get() throws SQLException;
  }

  /** Takes a connection for each statement, and closes it afterwards. Thread-safe. */
  public Sql(Source connections, Engine engine) {
    this(connections, true, engine);
  }

  private Sql(Source connections, boolean borrowed, Engine engine) {
    this.connections = connections;
    this.borrowed = borrowed;
    this.engine = engine;
  }

  /** Uses one connection, in whatever transaction it has open, and leaves it open. */
  public static Sql on(Connection connection, Engine engine) {
    return new Sql(() -> connection, false, engine);
  }

  public Engine engine() {
    return engine;
  }

  public <T> T with(Work<T> work) {
    try {
      Connection connection = connections.get();
      if (!borrowed) {
        return work.on(connection);
      }
      try (connection) {
        return work.on(connection);
      }
    } catch (SQLException e) {
      throw engine.explain(e);
    }
  }

  /** Commits the work as one, or joins the transaction that the one connection has open. */
  public void transaction(Runnable work) {
    if (borrowed) {
      throw new IllegalStateException("A transaction needs one connection");
    }
    with(
        connection -> {
          if (!connection.getAutoCommit()) {
            work.run();
            return false;
          }
          connection.setAutoCommit(false);
          try {
            work.run();
            connection.commit();
          } catch (SQLException | RuntimeException | Error e) {
            rollBack(connection, e);
            throw e;
          }
          connection.setAutoCommit(true);
          return true;
        });
  }

  public long update(String sql, @Nullable Object... values) {
    return with(
        connection -> {
          try (PreparedStatement statement = prepare(connection, sql, values)) {
            return statement.executeLargeUpdate();
          }
        });
  }

  public <T> List<T> list(String sql, Row<T> row, @Nullable Object... values) {
    return with(
        connection -> {
          try (PreparedStatement statement = prepare(connection, sql, values);
              ResultSet rows = statement.executeQuery()) {
            List<T> all = new ArrayList<>();
            while (rows.next()) {
              all.add(row.read(rows));
            }
            return all;
          }
        });
  }

  public <T> Optional<T> first(String sql, Row<T> row, @Nullable Object... values) {
    List<T> all = list(sql, row, values);
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
  }

  public <T> T one(String sql, Row<T> row, @Nullable Object... values) {
    return first(sql, row, values).orElseThrow();
  }

  /**
   * Streams any number of rows, over a connection of its own that is held until it is closed. A
   * text that may be long must be selected as {@link #streamed}.
   */
  public <T> Cursor<T> cursor(String sql, Row<T> row, @Nullable Object... values) {
    return checkedCursor(none -> {}, sql, row, values);
  }

  /** The same, after a check that sees the store as the query will, over the same connection. */
  public <T> Cursor<T> checkedCursor(
      Consumer<Sql> check, String sql, Row<T> row, @Nullable Object... values) {
    if (!borrowed) {
      throw new IllegalStateException("A cursor needs a connection of its own");
    }
    try {
      Connection connection = connections.get();
      try {
        // PostgreSQL streams only with a fetch size, inside a transaction.
        connection.setAutoCommit(false);
        Sql own = on(connection, engine);
        if (engine instanceof PostgresEngine) {
          own.update("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
        }
        check.accept(own);
        PreparedStatement statement = prepare(connection, sql, values);
        statement.setFetchSize(FETCH_SIZE);
        if (engine instanceof PostgresEngine) {
          statement.unwrap(PGStatement.class).setPrepareThreshold(-1); // Asks for binary rows.
        }
        return new RowCursor<>(connection, statement.executeQuery(), row, engine);
      } catch (SQLException | RuntimeException | Error e) {
        try (connection) {
          throw e;
        }
      }
    } catch (SQLException e) {
      throw engine.explain(e);
    }
  }

  /**
   * A text column for a cursor. Where it gives null, the text is long, and is to be read by itself
   * {@link #beside} the cursor. H2 holds one row at a time, so it needs no limit.
   */
  public String streamed(String column) {
    return engine instanceof H2Engine ? column : unlessOver(LONGEST_STREAMED, column);
  }

  /** Statements that see the store as the cursor with this row does. */
  public Sql beside(ResultSet row) throws SQLException {
    return on(row.getStatement().getConnection(), engine);
  }

  /** A text column, or null where it has more than so many bytes. */
  private static String unlessOver(int bytes, String column) {
    return "CASE WHEN OCTET_LENGTH(" + column + ") <= " + bytes + " THEN " + column + " END";
  }

  /** Inserts any number of rows in the quickest way that the database has. */
  public <T> void insert(
      String table, List<String> columns, List<T> items, RowBuffer.Columns<T> values) {
    for (Iterator<T> rest = items.iterator(); rest.hasNext(); ) {
      RowBuffer rows = new RowBuffer(table, columns, 0);
      while (rest.hasNext() && rows.size() < BYTES_AT_ONCE) {
        rows.startRow();
        values.write(rest.next(), rows);
      }
      insert(List.of(rows));
    }
  }

  /** The same for rows that are ready, all of one table and with the same columns. */
  public void insert(List<RowBuffer> buffers) {
    List<RowBuffer> filled = buffers.stream().filter(rows -> rows.size() > 0).toList();
    if (!filled.isEmpty()) {
      with(
          connection -> {
            engine.insert(connection, filled);
            return true;
          });
    }
  }

  /** The least text above all in ASCII that start with the prefix. */
  public static String after(String prefix) {
    return prefix + (char) 0x7F;
  }

  /** An exception's message as part of a sentence. */
  static String firstLine(Throwable failure) {
    String line = String.valueOf(failure.getMessage()).lines().findFirst().orElse("").strip();
    return line.replaceFirst("^(ERROR|FATAL): ", "")
        .replaceFirst("(\\. Check that .*|[.;]( SQL statement:)?)$", "");
  }

  private static PreparedStatement prepare(
      Connection connection, String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(sql);
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  private static void rollBack(Connection connection, Throwable reason) {
    try {
      connection.rollback();
      connection.setAutoCommit(true);
    } catch (SQLException e) {
      reason.addSuppressed(e);
    }
  }
}
