package org.mcfleet.store.internal.database;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.store.Schema;
import org.mcfleet.store.Spool;
import org.mcfleet.store.StoreProblem;
import org.mcfleet.store.internal.spool.TableSpool;
import org.mcfleet.store.internal.texts.ShapeReader;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;
import org.postgresql.util.PSQLException;

/** One schema of a PostgreSQL database: the first on the {@link SearchPath} that has a store. */
public final class PostgresEngine implements Engine {
  /** With the schema's number, the key of the writer's advisory lock. It spells "mcfl". */
  private static final int LOCK_CLASS = 0x6d63666c;

  public static final String PATH_OF_ENTRY =
      "SPLIT_PART(COALESCE(FORMAT(h.template, VARIADIC STRING_TO_ARRAY(e.content || CHR(1), CHR(1))), e.content), CHR(10), 1)";

  private static final Map<String, String> PLACEHOLDERS =
      Map.of(
          "bytewise",
          "COLLATE \"C\"",
          "text",
          "TEXT",
          "h2",
          "--",
          "postgresql",
          "",
          "begin_postgresql",
          "",
          "end_postgresql",
          "");
  private static final String DURABLY =
      "set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), false)";
  private static final int KEYS_AT_ONCE = 5000;
  private static final int LONGEST_PAUSE = 8;
  private static final Set<String> STARTING_OR_FULL = Set.of("57P03", "53300");
  private static final Pattern NAMED_SCHEMA = Pattern.compile("[?&](currentSchema=[^?;&\\s]+)");

  private final PGSimpleDataSource database = new PostgresSessions();
  private final ShapeReader shapes = new ShapeReader();
  private final String name;
  private volatile boolean created;

  public PostgresEngine(String url, Map<String, String> environment) {
    Properties given = Driver.parseURL(url, null);
    if (given == null || given.getProperty("PGHOST", "").contains("@")) {
      throw Failure.ofUsage(
          StoreProblem.STORE_LOCATION.error(
              "The store's URL cannot be read.",
              "Write it as jdbc:postgresql://HOST:PORT/DATABASE?user=NAME, with the password in PGPASSWORD or .pgpass."));
    }
    Matcher schema = NAMED_SCHEMA.matcher(url);
    name = url.split("[?;&]", 2)[0] + (schema.find() ? "?" + schema.group(1) : "");
    database.setUrl(url);
    if (!url.matches(".*[?&]user=.*") && environment.containsKey("PGUSER")) {
      database.setUser(environment.get("PGUSER"));
    }
    String password =
        environment.getOrDefault("MCFLEET_STORE_PASSWORD", environment.get("PGPASSWORD"));
    if (password != null && !url.matches(".*[?&]password=.*")) {
      database.setPassword(password);
    }
    database.setApplicationName("mcfleet");
    database.setTcpKeepAlive(true);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Path> files() {
    return List.of();
  }

  @Override
  public DataSource database(boolean readOnly) {
    return database;
  }

  // This is every command's first contact, so it waits for a server that is there but not ready.
  @Override
  public int format() {
    for (int seconds = 1; ; seconds *= 2) {
      try (Connection connection = database.getConnection()) {
        SearchPath.check(Sql.on(connection, this));
        return Migrations.formatOf(connection);
      } catch (SQLException e) {
        if (seconds > LONGEST_PAUSE
            || !STARTING_OR_FULL.contains(String.valueOf(e.getSQLState()))) {
          throw explain(e);
        }
        System.getLogger(PostgresEngine.class.getName())
            .log(
                System.Logger.Level.INFO,
                "Waiting " + seconds + " s for PostgreSQL: " + Sql.firstLine(e));
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(seconds));
      }
    }
  }

  @Override
  public void migrate() {
    String encoding = new Sql(database::getConnection, this).one("SHOW server_encoding", Sql.TEXT);
    if (!Set.of("UTF8", "SQL_ASCII").contains(encoding)) {
      throw Failure.ofUsage(
          StoreProblem.STORE_LOCATION.error(
              Position.of(name),
              "The database's encoding is " + encoding + ", which cannot hold every name.",
              "Create it with ENCODING 'UTF8'."));
    }
    // Flyway's own lock lets one of two that find the schema empty fail. Ours ends with the
    // session.
    try (Connection connection = database.getConnection()) {
      Sql sql = Sql.on(connection, this);
      sql.list("SELECT pg_advisory_lock(" + (LOCK_CLASS + 1) + ", 0)", Sql.TEXT);
      int format = Migrations.formatOf(connection);
      if (format == 0) {
        created |= Migrations.migrate(this, database, null, PLACEHOLDERS);
      } else if (format < Schema.FORMAT) {
        upgrade(connection);
      }
    } catch (SQLException e) {
      throw explain(e);
    }
  }

  /** It takes the writer's lock, since an older mcfleet may be in the middle of a run. */
  private void upgrade(Connection connection) {
    Runnable unlock = lock(connection, "another mcfleet that is upgrading it");
    // Left to itself, Flyway would start a second store in an empty schema that comes first.
    String schema = SearchPath.storeSchema(Sql.on(connection, this));
    Migrations.migrate(this, database, schema, PLACEHOLDERS);
    unlock.run();
  }

  @Override
  public boolean hasCreated() {
    return created;
  }

  // Flyway has a lock of its own here.
  @Override
  public void whileOpening(Runnable opening) {
    opening.run();
  }

  // The lock is on the connection that writes, so a writer that has lost it can write no more.
  @Override
  public Runnable lock(Connection connection, String holder) {
    Sql sql = Sql.on(connection, this);
    prepareToWrite(sql, holder);
    String key = "(" + LOCK_CLASS + ", " + SearchPath.STORE_SCHEMA + "::int)";
    if (!sql.one("SELECT pg_try_advisory_lock" + key, row -> row.getBoolean(1))) {
      throw refusal(sql);
    }
    return () -> sql.list("SELECT pg_advisory_unlock" + key, Sql.TEXT);
  }

  /** Names a connection for others to see, and makes its commits durable. */
  public static void prepareToWrite(Sql sql, String holder) {
    // The keep-alives make the server notice a machine that died without closing its socket.
    sql.list(
        """
        SELECT set_config('application_name', ?, false),
               set_config('tcp_keepalives_idle', '30', false),
               set_config('tcp_keepalives_interval', '10', false),
               set_config('tcp_keepalives_count', '3', false),
        """
            + DURABLY,
        Sql.TEXT,
        holder);
  }

  private Failure refusal(Sql sql) {
    String holder =
        sql.first(
                "SELECT a.application_name FROM pg_locks l JOIN pg_stat_activity a ON a.pid = l.pid"
                    + " WHERE l.locktype = 'advisory' AND l.granted AND a.datname = current_database()"
                    + " AND l.classid = "
                    + LOCK_CLASS
                    + " AND l.objid = "
                    + SearchPath.STORE_SCHEMA,
                Sql.TEXT)
            .orElse("a run that has just ended");
    return Failure.ofSystem(
        StoreProblem.STORE_LOCKED.error(
            Position.of(name),
            "The store is held by " + holder + ".",
            "Run this again when that has ended."),
        null);
  }

  @Override
  public void insert(Connection connection, List<RowBuffer> rows) throws SQLException {
    CopyInsert.insert(connection, rows);
  }

  @Override
  public ShapeReader shapes() {
    return shapes;
  }

  @Override
  public String template(List<String> pieces) {
    return pieces.stream().map(piece -> piece.replace("%", "%%")).collect(Collectors.joining("%s"));
  }

  // Enough for the longest text that lies in a row.
  @Override
  public int mostHoles() {
    return 1200;
  }

  @Override
  public String pathOfEntry() {
    return PATH_OF_ENTRY;
  }

  @Override
  public Spool spool(Sql writer, Sql readers, int run) {
    return new TableSpool(writer, readers, run);
  }

  @Override
  public void inSlices(FencedSql sql, String statement, Object... values) {
    sql.update(statement, values);
  }

  @Override
  public String amongKeys() {
    return " = ANY (?)";
  }

  @Override
  public List<String[]> keyValues(List<String> keys) {
    List<String[]> arrays = new ArrayList<>();
    for (int from = 0; from < keys.size(); from += KEYS_AT_ONCE) {
      arrays.add(
          keys.subList(from, Math.min(keys.size(), from + KEYS_AT_ONCE)).toArray(String[]::new));
    }
    return arrays;
  }

  @Override
  public void flush(Sql sql) {}

  // A crash loses the last commits whole, each with the checkpoint that it holds.
  @Override
  public void hurry(Sql sql) {
    sql.update("SET synchronous_commit = off");
  }

  // The log is written in order, so a commit that waits for the disk takes all before it along.
  @Override
  public void sync(Sql sql) {
    sql.update("RESET synchronous_commit; DO $$BEGIN PERFORM " + DURABLY + "; END$$");
  }

  @Override
  public void analyze(Sql sql) {
    sql.update(
        "SET default_statistics_target = 10; ANALYZE (SKIP_LOCKED) mcfleet_documents (added_by, retired_by), mcfleet_entries (added_by, retired_by, subject)");
  }

  // VACUUM FULL would block readers.
  @Override
  public void giveSpaceBack(Sql sql) {
    sql.update(
        "VACUUM (ANALYZE) mcfleet_documents, mcfleet_entries, mcfleet_shapes, mcfleet_parts, mcfleet_spool");
  }

  @Override
  public Failure explain(SQLException cause) {
    String state = String.valueOf(cause.getSQLState());
    boolean unreachable =
        isPassing(cause)
            || state.startsWith("08")
            || state.startsWith("28")
            || state.startsWith("3D");
    Problem problem =
        unreachable
            ? StoreProblem.STORE_UNREACHABLE.error(
                Position.of(name),
                "PostgreSQL cannot be reached: " + Sql.firstLine(cause) + ".",
                "Check the server, the URL, and the password in PGPASSWORD or .pgpass.")
            : StoreProblem.STORE_FAILED.error(
                Position.of(name),
                "PostgreSQL failed: " + Sql.firstLine(cause) + ".",
                "Mend that, and run it again.");
    return Failure.ofSystem(problem, cause);
  }

  /** A broken connection, a server that is restarting or full, a deadlock; not a refused log-in. */
  public static boolean isPassing(SQLException failure) {
    String state = String.valueOf(failure.getSQLState());
    return failure instanceof PSQLException
        && (state.startsWith("57P")
            || state.startsWith("40")
            || state.equals("53300")
            || (state.startsWith("08") && !state.equals("08004")));
  }
}
