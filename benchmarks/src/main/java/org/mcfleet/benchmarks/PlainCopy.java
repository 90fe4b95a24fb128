package org.mcfleet.benchmarks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.PostgresServer;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** The baseline with no work but the database's: finished documents, copied into a keyed table. */
final class PlainCopy {
  private final Bench bench;
  private final String format;
  private final Path dump;

  /** The format is {@code text}, which COPY takes unless told otherwise, or {@code binary}. */
  PlainCopy(Bench bench, String format) {
    this.bench = bench;
    this.format = "(FORMAT " + format + ")";
    this.dump = bench.file("documents." + format);
  }

  /** Writes a store's documents to a file, shuffled as its inventory was. */
  void dump(String store) throws IOException, SQLException {
    try (Connection connection = DriverManager.getConnection(store);
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(dump), 1 << 16)) {
      copy(connection)
          .copyOut(
              "COPY (SELECT path, body FROM cms_documents ORDER BY etag) TO STDOUT " + format, out);
    }
  }

  /** Times a COPY of that file into a new database. */
  double seconds() throws IOException, InterruptedException, SQLException {
    String target = bench.newStore(Database.POSTGRESQL);
    PostgresServer.execute(
        target, "CREATE TABLE documents (path TEXT PRIMARY KEY, body TEXT NOT NULL)");
    bench.settle();
    try (Connection connection = DriverManager.getConnection(target);
        InputStream in = Files.newInputStream(dump)) {
      long start = System.nanoTime();
      copy(connection).copyIn("COPY documents FROM STDIN " + format, in);
      return (System.nanoTime() - start) / 1e9;
    } finally {
      bench.drop(target);
    }
  }

  private static CopyManager copy(Connection connection) throws SQLException {
    return connection.unwrap(PGConnection.class).getCopyAPI();
  }
}
