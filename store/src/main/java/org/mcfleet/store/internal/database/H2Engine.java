package org.mcfleet.store.internal.database;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Position;
import org.mcfleet.store.Spool;
import org.mcfleet.store.StoreProblem;
import org.mcfleet.store.internal.spool.FolderSpool;
import org.mcfleet.store.internal.texts.ShapeReader;

/** An embedded H2 database in a folder of its own. */
public final class H2Engine implements Engine {
  private static final String DATABASE = "store";
  private static final String MIGRATING = "migrating";
  private static final String EXTENSION = ".mv.db";

  private static final int SLICE = 25_000;
  private static final Pattern SPECIAL_IN_TEMPLATE = Pattern.compile("[\\\\$]|^[0-9]");

  private static final String SETTINGS =
      ";TRACE_LEVEL_FILE=0;COMPRESS=TRUE;LAZY_QUERY_EXECUTION=TRUE;ANALYZE_AUTO=0"
          // H2's exit hook would close the database under a running chunk: a crash is safer.
          + ";DB_CLOSE_ON_EXIT=FALSE"
          // Compaction in the background takes a core from a run and gains little. gc does it.
          + ";AUTO_COMPACT_FILL_RATE=0"
          // H2's timer saves the tables and the undo log one after another while they change, so
          // a crash could find them at odds. Without it, only the thread that writes saves them.
          + (";WRITE_DELAY=" + Integer.MAX_VALUE);

  private static final Map<String, String> PLACEHOLDERS =
      Map.of(
          "bytewise",
          "",
          "text",
          "VARCHAR",
          "h2",
          "",
          "postgresql",
          "--",
          "begin_postgresql",
          "/*",
          "end_postgresql",
          "*/");

  private final Path folder;
  private final FolderLock lock;
  private final ShapeReader shapes = new ShapeReader();
  private volatile boolean created;

  public H2Engine(Path folder) {
    this.folder = folder;
    this.lock = new FolderLock(folder);
  }

  @Override
  public String name() {
    return folder.toString();
  }

  @Override
  public List<Path> files() {
    return Stream.concat(lock.files().stream(), Stream.of(file(DATABASE), spoolFolder())).toList();
  }

  @Override
  public DataSource database(boolean readOnly) {
    return named(DATABASE, ";IFEXISTS=TRUE" + (readOnly ? ";ACCESS_MODE_DATA=r" : ""));
  }

  @Override
  public int format() {
    if (!Files.exists(file(DATABASE))) {
      return 0;
    }
    try (Connection connection = connectToRead()) {
      return Migrations.formatOf(connection);
    } catch (SQLException e) {
      throw explain(e);
    }
  }

  // H2 ends a transaction that a crash left open in memory, but must write if it is a large one.
  private Connection connectToRead() throws SQLException {
    try {
      return database(true).getConnection();
    } catch (SQLException e) {
      if (e.getCause() instanceof MVStoreException cause
          && cause.getErrorCode() == DataUtils.ERROR_WRITING_FAILED) {
        return database(false).getConnection();
      }
      throw e;
    }
  }

  // H2 commits each change to a table's shape by itself, so a copy is migrated and swapped in.
  @Override
  public void migrate() {
    try {
      Files.deleteIfExists(file(MIGRATING));
      boolean upgrades = Files.exists(file(DATABASE));
      if (upgrades) {
        Files.copy(file(DATABASE), file(MIGRATING));
      }
      DataSource copy = named(MIGRATING, "");
      try (Connection keptOpen = copy.getConnection()) {
        created |= Migrations.migrate(this, copy, null, PLACEHOLDERS);
        Sql sql = Sql.on(keptOpen, this);
        sync(sql);
        if (upgrades) {
          giveSpaceBack(sql);
        }
      }
      Files.move(file(MIGRATING), file(DATABASE), StandardCopyOption.ATOMIC_MOVE);
      FolderSpool.syncFolder(folder);
    } catch (IOException e) {
      throw FileProblem.cannotWrite(name(), e);
    } catch (SQLException e) {
      throw explain(e);
    }
  }

  @Override
  public boolean hasCreated() {
    return created;
  }

  @Override
  public void whileOpening(Runnable opening) {
    Runnable release = lock.take("another mcfleet that is opening it");
    try {
      opening.run();
    } finally {
      release.run();
    }
  }

  @Override
  public Runnable lock(Connection connection, String holder) {
    return lock.take(holder);
  }

  @Override
  public void insert(Connection connection, List<RowBuffer> rows) throws SQLException {
    PreparedInsert.insert(connection, rows);
  }

  @Override
  public ShapeReader shapes() {
    return shapes;
  }

  // The replacement for a regular expression that has a group for each value.
  @Override
  public String template(List<String> pieces) {
    StringBuilder template = new StringBuilder();
    for (int i = 0; i < pieces.size(); i++) {
      template
          .append(i == 0 ? "" : "$" + i)
          .append(SPECIAL_IN_TEMPLATE.matcher(pieces.get(i)).replaceAll("\\\\$0"));
    }
    return template.toString();
  }

  // That expression takes stack for each group.
  @Override
  public int mostHoles() {
    return 300;
  }

  @Override
  public String pathOfEntry() {
    return "REGEXP_SUBSTR(COALESCE(REGEXP_REPLACE(e.content || CHR(1), '^' || REPEAT('([^\\x01]*+)\\x01', h.holes), h.template), e.content), '^[^\\n]*')";
  }

  @Override
  public Spool spool(Sql writer, Sql readers, int run) {
    return new FolderSpool(spoolFolder(), run);
  }

  // H2 holds all of a statement's rows in memory.
  @Override
  public void inSlices(FencedSql sql, String statement, Object... values) {
    long changed = SLICE;
    while (changed == SLICE) {
      changed = sql.update(statement + " FETCH FIRST " + SLICE + " ROWS ONLY", values);
    }
  }

  // Given ANY for the key's first column and a bound for its second, H2 reads the whole table.
  @Override
  public String amongKeys() {
    return " = ?";
  }

  @Override
  public List<String> keyValues(List<String> keys) {
    return keys;
  }

  @Override
  public void hurry(Sql sql) {}

  @Override
  public void flush(Sql sql) {
    sql.update("CHECKPOINT");
  }

  @Override
  public void sync(Sql sql) {
    sql.update("CHECKPOINT SYNC");
  }

  @Override
  public void analyze(Sql sql) {}

  // H2 writes a compact copy, syncs it and renames it over the file: a crash leaves either.
  @Override
  public void giveSpaceBack(Sql sql) {
    sql.update("SHUTDOWN COMPACT");
    try {
      FolderSpool.syncFolder(folder);
    } catch (IOException e) {
      throw FileProblem.cannotWrite(name(), e);
    }
  }

  @Override
  public Failure explain(SQLException cause) {
    if (cause.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
      return lock.refusal();
    }
    Throwable root = cause;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (cause.getErrorCode() == ErrorCode.FILE_CORRUPTED_1 || root instanceof EOFException) {
      return Failure.ofSystem(
          StoreProblem.STORE_FAILED.error(
              Position.of(name()),
              "The store's file is damaged or cut short.",
              "Restore a backup of the folder, or provision into a new store."),
          cause);
    }
    return Failure.ofSystem(
        StoreProblem.STORE_FAILED.error(
            Position.of(name()),
            "The store failed: " + Sql.firstLine(root) + ".",
            "Check the disk's space and the folder's permissions, and run it again."),
        cause);
  }

  private DataSource named(String name, String settings) {
    JdbcDataSource database = new JdbcDataSource();
    database.setURL(
        "jdbc:h2:file:" + folder.toAbsolutePath().normalize().resolve(name) + SETTINGS + settings);
    database.setUser("sa");
    return database;
  }

  private Path spoolFolder() {
    return folder.resolve("spool");
  }

  private Path file(String name) {
    return folder.resolve(name + EXTENSION);
  }
}
