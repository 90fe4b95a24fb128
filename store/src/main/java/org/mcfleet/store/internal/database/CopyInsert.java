package org.mcfleet.store.internal.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Fingerprint;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/** PostgreSQL's COPY in its binary format, where no value needs escaping. */
final class CopyInsert implements BulkInsert {
  private static final byte[] SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', -1, '\r', '\n', 0};
  private static final int NULL = -1;
  private static final short END = -1;

  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
  private final CopyIn copy;
  private final short columnCount;

  CopyInsert(Connection connection, String table, List<String> columns) throws SQLException {
    columnCount = (short) columns.size();
    copy =
        connection
            .unwrap(PGConnection.class)
            .getCopyAPI()
            .copyIn(
                "COPY "
                    + table
                    + " ("
                    + String.join(", ", columns)
                    + ") FROM STDIN (FORMAT binary)");
    buffer.put(SIGNATURE).putInt(0).putInt(0); // No flags, no header extension.
  }

  @Override
  public void startRow() throws SQLException {
    room(Short.BYTES).putShort(columnCount);
  }

  @Override
  public void text(@Nullable String value) throws SQLException {
    if (value == null) {
      field(NULL);
    } else {
      bytes(value.getBytes(UTF_8));
    }
  }

  @Override
  public void text(byte[] utf8, int length) throws SQLException {
    if (length > buffer.capacity() / 2) {
      room(Integer.BYTES).putInt(length);
      flush();
      copy.writeToCopy(utf8, 0, length);
    } else {
      field(length).put(utf8, 0, length);
    }
  }

  @Override
  public void bytes(byte[] value) throws SQLException {
    text(value, value.length);
  }

  @Override
  public void integer(@Nullable Integer value) throws SQLException {
    if (value == null) {
      field(NULL);
    } else {
      field(Integer.BYTES).putInt(value);
    }
  }

  @Override
  public void bigint(@Nullable Long value) throws SQLException {
    if (value == null) {
      field(NULL);
    } else {
      field(Long.BYTES).putLong(value);
    }
  }

  @Override
  public void bool(boolean value) throws SQLException {
    field(1).put((byte) (value ? 1 : 0));
  }

  @Override
  public void uuid(Fingerprint value) throws SQLException {
    field(2 * Long.BYTES).putLong(value.high()).putLong(value.low());
  }

  @Override
  public long finish() throws SQLException {
    room(Short.BYTES).putShort(END);
    flush();
    return copy.endCopy();
  }

  @Override
  public void close() throws SQLException {
    if (copy.isActive()) {
      copy.cancelCopy();
    }
  }

  private ByteBuffer field(int length) throws SQLException {
    return room(Integer.BYTES + Math.max(0, length)).putInt(length);
  }

  private ByteBuffer room(int bytes) throws SQLException {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }

  private void flush() throws SQLException {
    copy.writeToCopy(buffer.array(), buffer.arrayOffset(), buffer.position());
    buffer.clear();
  }
}
