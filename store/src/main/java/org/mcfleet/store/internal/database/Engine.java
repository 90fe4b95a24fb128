package org.mcfleet.store.internal.database;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.mcfleet.model.Failure;
import org.mcfleet.store.Spool;
import org.mcfleet.store.internal.texts.ShapeReader;

/** What differs between the two databases. */
public sealed interface Engine permits H2Engine, PostgresEngine {
  /** The folder, or the URL without its credentials: safe to print. */
  String name();

  /** The files and folders that the store keeps on this machine. */
  List<Path> files();

  /** The database, once it exists. Several processes may have an H2 one open for reading alone. */
  DataSource database(boolean readOnly);

  /** The version of the store's tables, or 0 if there is no store yet. It changes nothing. */
  int format();

  /** Creates the store or brings it to the current format, wholly or not at all. */
  void migrate();

  /** Whether {@link #migrate} has found no store, and created one. */
  boolean hasCreated();

  /** Runs something that must not happen beside another writer, before any connection is open. */
  void whileOpening(Runnable opening);

  /**
   * Makes this connection the store's one writer.
   *
   * @param holder what to tell whoever finds the store locked
   * @return what releases the lock; so does the end of the process
   */
  Runnable lock(Connection connection, String holder);

  void insert(Connection connection, List<RowBuffer> rows) throws SQLException;

  /** What makes this store's texts whole. */
  ShapeReader shapes();

  /** A shape's pieces, as the function that the view fills them in with takes them. */
  String template(List<String> pieces);

  /** The most holes that its function can fill. */
  int mostHoles();

  /** An expression for the path of the entry {@code e}, whose shape is {@code h}. */
  String pathOfEntry();

  Spool spool(Sql writer, Sql readers, int run);

  /**
   * Runs an UPDATE or a DELETE of any size, whose rows no longer match once it has changed them.
   */
  void inSlices(FencedSql sql, String statement, Object... values);

  /** What follows a key column in a condition that finds some rows by the primary key. */
  String amongKeys();

  /** The values that {@link #amongKeys} takes in turn, to find all of these keys. */
  List<?> keyValues(List<String> keys);

  /** Lets commits return before they are on the disk, until the next {@link #sync}. */
  void hurry(Sql sql);

  /** Returns once all that is committed would outlive this process, if not the machine. */
  void flush(Sql sql);

  /** Makes sure that all that is committed is on the disk, at the latest with the next commit. */
  void sync(Sql sql);

  /** Lets the query planner know that the tables have changed greatly. */
  void analyze(Sql sql);

  /** Makes the space of deleted rows usable. Afterwards the store can only be closed. */
  void giveSpaceBack(Sql sql);

  /** The failure to report for an exception of this database. */
  Failure explain(SQLException cause);
}
