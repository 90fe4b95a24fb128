package org.mcfleet.store.internal.sources;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.internal.Source;
import org.mcfleet.model.internal.Source.Database;

/** One read-only transaction in a source's database. It is never committed. */
final class SourceSession implements AutoCloseable {
  /** These H2 databases are open elsewhere too, or say how to open them. */
  private static final Pattern SHARED_H2 =
      Pattern.compile(
          "(?is)jdbc:h2:(?:(?:mem|tcp|ssl):|.*;\\s*(?:AUTO_SERVER|ACCESS_MODE_DATA)).*");

  private final Connection connection;

  SourceSession(Source source, @Nullable String password) throws SQLException {
    Database database = source.database();
    Connection opened = driver(source).connect(database.url(), properties(database, password));
    if (opened == null) {
      throw new SQLException("its url is not one that the driver can read");
    }
    connection = opened;
    try {
      begin(database.url());
    } catch (SQLException e) {
      close();
      throw e;
    }
  }

  Statement statement() throws SQLException {
    return connection.createStatement(ResultSet.TYPE_FORWARD_ONLY, ResultSet.CONCUR_READ_ONLY);
  }

  private static Properties properties(Database database, @Nullable String password) {
    Properties properties = new Properties();
    if (database.user() != null) {
      properties.setProperty("user", database.user());
    }
    if (password != null) {
      properties.setProperty("password", password);
    }
    if (database.url().startsWith(Database.POSTGRESQL)) {
      properties.setProperty("ApplicationName", "mcfleet");
      properties.setProperty("tcpKeepAlive", "true");
    } else if (database.url().startsWith(Database.H2)) {
      // H2 would create a database whose name is mistyped, and it ignores setReadOnly.
      properties.setProperty("IFEXISTS", "TRUE");
      if (!SHARED_H2.matcher(database.url()).matches()) {
        properties.setProperty("ACCESS_MODE_DATA", "r");
      }
    }
    return properties;
  }

  private void begin(String url) throws SQLException {
    try {
      connection.setReadOnly(true);
    } catch (SQLException notAfterOpening) {
      // SQLite takes it only in its URL.
    }
    for (int level :
        new int[] {Connection.TRANSACTION_REPEATABLE_READ, Connection.TRANSACTION_SERIALIZABLE}) {
      // H2's repeatable read takes each table as it is when it is first read.
      boolean tooWeak = url.startsWith(Database.H2) && level < Connection.TRANSACTION_SERIALIZABLE;
      if (!tooWeak && connection.getMetaData().supportsTransactionIsolationLevel(level)) {
        connection.setTransactionIsolation(level);
        break;
      }
    }
    try (Statement statement = statement()) {
      if (url.startsWith(Database.H2)) {
        statement.execute("SET LAZY_QUERY_EXECUTION TRUE");
      } else if (url.startsWith(Database.POSTGRESQL)) {
        statement.execute("SET SESSION CHARACTERISTICS AS TRANSACTION READ ONLY");
      }
    }
    connection.setAutoCommit(false); // Or PostgreSQL's driver would hold the whole answer.
  }

  private static Driver driver(Source source) throws SQLException {
    Path jar = source.database().driver();
    if (jar != null) {
      return driverIn(jar, source);
    }
    return source.database().url().startsWith(Database.H2)
        ? new org.h2.Driver()
        : new org.postgresql.Driver();
  }

  /**
   * The jar sees none of our libraries. It stays open, since a driver's threads outlive its use.
   */
  private static Driver driverIn(Path jar, Source source) throws SQLException {
    if (!Files.isRegularFile(jar)) {
      throw noDriver(source, "There is no file " + jar + ".");
    }
    try {
      ClassLoader classes =
          new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
      for (Driver driver : ServiceLoader.load(Driver.class, classes)) {
        if (driver.acceptsURL(source.database().url())) {
          return driver;
        }
      }
    } catch (IOException | ServiceConfigurationError | LinkageError e) {
      throw noDriver(source, "The driver in " + jar + " cannot be loaded: " + e.getMessage() + ".");
    }
    throw noDriver(source, jar + " has no JDBC driver for its url.");
  }

  private static Failure noDriver(Source source, String message) {
    return Failure.ofUsage(
        QueryProblem.SOURCE_DRIVER.error(
            Position.of(source.toString()),
            message,
            "Name one jar that holds the database's whole driver, relative to the settings file."));
  }

  @Override
  public void close() {
    try (connection) {
      connection.rollback();
    } catch (SQLException lost) {
      // Each query has been read to its end, or has failed, and there is nothing to undo.
    }
  }
}
