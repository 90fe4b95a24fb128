package org.mcfleet.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.stream.Stream;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.PostgresServer;

/**
 * What the benchmarks of whole runs work on: a folder, a durable PostgreSQL, and stores in them.
 */
final class Bench implements AutoCloseable {
  static final String SMALL_HEAP = "-Xmx256m";

  private final Scratch scratch = Scratch.create();
  private final PostgresServer postgres = new PostgresServer(scratch.path().resolve("postgres"));

  Bench() throws IOException, InterruptedException {
    TimedRun.buildMcfleet();
  }

  Path file(String name) {
    return scratch.path().resolve(name);
  }

  String newStore(Database database) {
    return database == Database.H2 ? database.newStore(scratch.path()) : postgres.newDatabase();
  }

  void drop(String store) throws IOException {
    if (isPostgres(store)) {
      postgres.drop(store);
    } else {
      new Scratch(Path.of(store)).close();
    }
  }

  /** Lets the disk catch up, so that a measurement does not pay for the one before. */
  void settle() throws IOException, InterruptedException {
    postgres.checkpoint();
    TimedRun.of(new ProcessBuilder("sync"));
  }

  /** Does at once what PostgreSQL's autovacuum does in the day between two runs. */
  void age(String store) {
    if (isPostgres(store)) {
      PostgresServer.execute(store, "VACUUM ANALYZE");
    }
  }

  /** Times a command on a store, once the disk has caught up. */
  TimedRun run(Launcher launcher, String heap, String store, Object... command)
      throws IOException, InterruptedException {
    settle();
    return launcher.run(heap, join(command, "--store", store));
  }

  /** Times a run, and makes sure that its summary says what is expected of it. */
  double provision(String heap, Path inventory, String store, String expected, Object... options)
      throws IOException, InterruptedException {
    return run(Launcher.OURS, heap, store, join(inDomain("provision", inventory), options))
        .secondsIfItSays(" " + expected);
  }

  static Object[] inDomain(Object... command) {
    return join(command, "--domain", Inventories.DOMAIN);
  }

  private static Object[] join(Object[] first, Object... more) {
    return Stream.concat(Stream.of(first), Stream.of(more)).toArray();
  }

  /** Shows a time that is not one of {@link Pairs}, since a table may be long in coming. */
  static void note(double seconds, String work) {
    System.err.println(MarkdownTable.seconds(seconds) + ": " + work);
  }

  ProcessHandle postgresProcess() throws IOException {
    String pid = Files.readAllLines(file("postgres/postmaster.pid")).get(0);
    return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
  }

  long bytesOnDisk(String store) throws IOException, SQLException {
    if (isPostgres(store)) {
      return number(store, "SELECT pg_database_size(current_database())");
    }
    try (Stream<Path> files = Files.walk(Path.of(store))) {
      return files.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    }
  }

  static long number(String store, String query) throws SQLException {
    try (Connection connection = connect(store);
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      row.next();
      return row.getLong(1);
    }
  }

  static String label(Database database) {
    return database == Database.H2 ? "H2" : "PostgreSQL";
  }

  static boolean isPostgres(String store) {
    return store.startsWith("jdbc:");
  }

  private static Connection connect(String store) throws SQLException {
    return isPostgres(store)
        ? DriverManager.getConnection(store)
        : DriverManager.getConnection(
            "jdbc:h2:" + store + "/store;ACCESS_MODE_DATA=r;LAZY_QUERY_EXECUTION=TRUE", "sa", "");
  }

  @Override
  public void close() throws IOException {
    try (scratch) {
      postgres.close();
    }
  }
}
