package org.mcfleet.store.internal.database;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Fingerprint;

/** Many rows for one table, each given column by column. Closing it unfinished abandons it. */
public interface BulkInsert extends AutoCloseable {
  /** Gives one item's columns, in order. */
  interface Columns<T> {
    void write(T item, BulkInsert row) throws SQLException;
  }

  void startRow() throws SQLException;

  void text(@Nullable String value) throws SQLException;

  /** Text, from the first bytes of a UTF-8 array. */
  void text(byte[] utf8, int length) throws SQLException;

  void bytes(byte[] value) throws SQLException;

  void integer(@Nullable Integer value) throws SQLException;

  void bigint(@Nullable Long value) throws SQLException;

  void bool(boolean value) throws SQLException;

  void uuid(Fingerprint value) throws SQLException;

  /** Sends what is left, and returns how many rows went in. */
  long finish() throws SQLException;

  @Override
  void close() throws SQLException;
}
