package org.mcfleet.store.internal.sources;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Words;
import org.mcfleet.model.internal.Source;

/** Runs sources' queries. Those of one database share a snapshot. Not thread-safe. */
public final class Queries implements AutoCloseable {
  private static final int ROWS_AT_ONCE = 1000;

  private final Map<String, String> environment;
  private final Map<Source.Database, SourceSession> sessions = new HashMap<>();

  /** Takes a query's header, and then each of its rows. */
  public interface Sink {
    void add(String[] cells) throws IOException;
  }

  public Queries(Map<String, String> environment) {
    this.environment = environment;
  }

  /** Reads a source to its end. Whatever its database does wrong is a {@link Failure}. */
  public void read(Source source, Sink sink) throws IOException {
    String password = password(source);
    long read = 0;
    try (Statement statement = session(source, password).statement()) {
      statement.setFetchSize(ROWS_AT_ONCE);
      try (ResultSet rows = statement.executeQuery(source.query())) {
        String[] header = header(rows.getMetaData());
        sink.add(header);
        for (; rows.next(); read++) {
          sink.add(SqlCells.of(rows, header.length));
        }
      }
    } catch (SQLException e) {
      throw failed(source, read, e, password);
    }
  }

  private SourceSession session(Source source, @Nullable String password) throws SQLException {
    SourceSession session = sessions.get(source.database());
    if (session == null) {
      session = new SourceSession(source, password);
      sessions.put(source.database(), session);
    }
    return session;
  }

  private @Nullable String password(Source source) {
    String variable = source.database().passwordVariable();
    String password = variable == null ? null : environment.get(variable);
    if (variable != null && password == null) {
      // It is not named, since it may be the password itself.
      throw Failure.ofUsage(
          QueryProblem.SOURCE_PASSWORD.error(
              Position.of(source.toString()),
              "The environment variable that its password-env names is not set.",
              "Set it to the database's password."));
    }
    return password;
  }

  private static String[] header(ResultSetMetaData columns) throws SQLException {
    String[] header = new String[columns.getColumnCount()];
    for (int place = 0; place < header.length; place++) {
      header[place] = String.valueOf(columns.getColumnLabel(place + 1));
    }
    return header;
  }

  /** The exception is left behind, since a driver may repeat the password in it. */
  private static Failure failed(
      Source source, long read, SQLException cause, @Nullable String password) {
    String said = String.valueOf(cause.getMessage());
    String reason =
        (password == null || password.isEmpty() ? said : said.replace(password, "***"))
            .lines()
            .findFirst()
            .orElse("")
            .replaceFirst("(?:; SQL statement:|\\.)\\s*$", "");
    return Failure.ofSystem(
        QueryProblem.SOURCE_FAILED.error(
            Position.of(source.toString()),
            (read == 0 ? "It cannot be read" : "It failed after " + Words.count(read, "row"))
                + ": "
                + reason
                + ".",
            "Nothing is published. Check the database, and the source's url and query."),
        null);
  }

  @Override
  public void close() {
    sessions.values().forEach(SourceSession::close);
    sessions.clear();
  }
}
