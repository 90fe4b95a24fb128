package org.mcfleet.store.internal.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.database.postgresql.PostgreSQLConfigurationExtension;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.store.Schema;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.store.StoreProblem;

/** Creates a store's tables and brings them up to date, through Flyway. */
public final class Migrations {
  private static final String HISTORY = "mcfleet_schema_history";
  private static final Set<String> NO_SUCH_TABLE = Set.of("42P01", "42S02", "42S04");

  private Migrations() {}

  static int formatOf(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row =
            statement.executeQuery(
                "SELECT MAX(CAST(\"version\" AS INTEGER)) FROM \""
                    + HISTORY
                    + "\" WHERE \"success\"")) {
      return row.next() ? row.getInt(1) : 0;
    } catch (SQLException e) {
      if (NO_SUCH_TABLE.contains(String.valueOf(e.getSQLState()))) {
        return 0;
      }
      throw e;
    }
  }

  /** Runs the upgrade of an older store, and says so. If it fails, it says who can do it. */
  public static void upgrade(Engine engine, int format, Runnable migration) {
    try {
      migration.run();
      System.getLogger(Migrations.class.getName())
          .log(
              System.Logger.Level.INFO,
              "Upgraded {0} from store format {1} to {2}.",
              engine.name(),
              format,
              Schema.FORMAT);
    } catch (Failure failure) {
      Problem reason = failure.problems().get(0);
      if (reason.code().equals(StoreProblem.STORE_LOCKED.code())
          || StoreLocation.isPassing(failure)) {
        throw failure;
      }
      throw Failure.ofSystem(
          StoreProblem.STORE_FORMAT.error(
              Position.of(engine.name()),
              "An older mcfleet wrote this store, in format %d, and it could not be upgraded to format %d. %s"
                  .formatted(format, Schema.FORMAT, reason.message()),
              "The store is untouched. Run 'mcfleet runs' once as the owner of its tables or its folder, which upgrades it."),
          failure);
    }
  }

  /**
   * Returns whether it created the store.
   *
   * @param schema where the tables are, or null for the connection's current schema
   */
  static boolean migrate(
      Engine engine,
      DataSource database,
      @Nullable String schema,
      Map<String, String> placeholders) {
    FluentConfiguration flyway = Flyway.configure();
    // Otherwise it commits a migration over one connection and its record over another, and a store
    // that is cut off between the two can never be opened again.
    flyway
        .getConfigurationExtension(PostgreSQLConfigurationExtension.class)
        .setTransactionalLock(false);
    try {
      return flyway
          .dataSource(database)
          .locations("classpath:org/mcfleet/store/migrations")
          .defaultSchema(schema)
          .table(HISTORY)
          .placeholders(placeholders)
          .group(true)
          // The schema may hold other systems' tables.
          .baselineOnMigrate(true)
          .baselineVersion("0")
          .load()
          .migrate()
          .migrations
          .stream()
          .anyMatch(applied -> "1".equals(applied.version));
    } catch (FlywayException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof SQLException sql) {
          throw engine.explain(sql);
        }
      }
      throw Failure.ofSystem(
          StoreProblem.STORE_FORMAT.error(
              Position.of(engine.name()),
              "The tables could not be brought up to date.",
              "Run it again with --verbose."),
          e);
    }
  }
}
