package org.mcfleet.store.internal.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Fingerprint;

/**
 * Rows for one table, each given column by column. Filling it needs no connection. It holds them as
 * one array, which costs the garbage collector little, in the binary format of PostgreSQL's COPY.
 */
public final class RowBuffer {
  /** In place of a value's length. */
  static final int NULL = -1;

  private final String table;
  private final List<String> columns;
  private final List<Type> types = new ArrayList<>();
  private ByteBuffer buffer;

  /** Gives one item's columns, in order. */
  public interface Columns<T> {
    void write(T item, RowBuffer row);
  }

  enum Type {
    TEXT,
    BYTES,
    INTEGER,
    BIGINT,
    UUID
  }

  public RowBuffer(String table, List<String> columns, int expectedBytes) {
    this.table = table;
    this.columns = columns;
    this.buffer = ByteBuffer.allocate(expectedBytes);
  }

  public void startRow() {
    room(Short.BYTES).putShort((short) columns.size());
  }

  public void text(@Nullable String value) {
    if (value == null) {
      field(Type.TEXT, NULL);
    } else {
      utf8(value.getBytes(UTF_8));
    }
  }

  public void utf8(byte[] text) {
    field(Type.TEXT, text.length).put(text);
  }

  public void bytes(byte[] value) {
    field(Type.BYTES, value.length).put(value);
  }

  public void integer(@Nullable Integer value) {
    if (value == null) {
      field(Type.INTEGER, NULL);
    } else {
      field(Type.INTEGER, Integer.BYTES).putInt(value);
    }
  }

  public void bigint(@Nullable Long value) {
    if (value == null) {
      field(Type.BIGINT, NULL);
    } else {
      field(Type.BIGINT, Long.BYTES).putLong(value);
    }
  }

  public void uuid(Fingerprint value) {
    field(Type.UUID, 2 * Long.BYTES).putLong(value.high()).putLong(value.low());
  }

  /** How many bytes the rows take. */
  public int size() {
    return buffer.position();
  }

  /** The table and its columns, as INSERT and COPY name them. */
  String target() {
    return table + " (" + String.join(", ", columns) + ")";
  }

  List<Type> types() {
    return types;
  }

  /** The array whose first {@link #size} bytes are the rows. */
  byte[] array() {
    return buffer.array();
  }

  private ByteBuffer field(Type type, int length) {
    if (types.size() < columns.size()) {
      types.add(type);
    }
    return room(Integer.BYTES + Math.max(0, length)).putInt(length);
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      buffer = ByteBuffer.allocate(buffer.capacity() * 3 / 2 + bytes).put(buffer.flip());
    }
    return buffer;
  }
}
