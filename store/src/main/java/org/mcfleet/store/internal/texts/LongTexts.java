package org.mcfleet.store.internal.texts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.store.internal.database.FencedSql;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.tables.DocumentRows;

/**
 * Keeps a long document in parts, apart from its row. H2 holds whole rows in memory, several times
 * over, and its file may not survive running out. Versions with one path and ETag share their
 * parts.
 */
public final class LongTexts {
  static final int LONGEST_IN_ROW = 64 << 10;
  private static final int PART = 32 << 10;
  private static final String OF_VERSION =
      " FROM mcfleet_parts WHERE path = ? AND etag = CAST(? AS UUID)";

  private LongTexts() {}

  public static boolean isLong(StoredDocument stored) {
    return stored.document().bytes().length > LONGEST_IN_ROW;
  }

  public static void insert(Sql sql, StoredDocument stored) {
    String path = stored.document().path().text();
    if (sql.first("SELECT part_no" + OF_VERSION + " AND part_no = 0", Sql.INT, path, stored.etag())
        .isPresent()) {
      return;
    }
    byte[] bytes = stored.document().bytes();
    sql.insert(
        "mcfleet_parts",
        List.of("path", "etag", "part_no", "part"),
        IntStream.rangeClosed(0, (bytes.length - 1) / PART).boxed().toList(),
        (number, row) -> {
          byte[] part = Arrays.copyOfRange(bytes, start(bytes, number), start(bytes, number + 1));
          row.text(path);
          row.uuid(DocumentRows.bits(stored.etag()));
          row.integer(number);
          row.utf8(part);
        });
  }

  public static byte[] read(Sql sql, String path, String etag, int length) {
    ByteBuffer whole = ByteBuffer.allocate(length);
    // Where an upgrade has cut a text, a part may end in half a character.
    StringBuilder carried = new StringBuilder();
    sql.list(
        "SELECT part" + OF_VERSION + " ORDER BY path, etag, part_no",
        row -> {
          CharBuffer part = CharBuffer.wrap(carried.append(row.getString(1)));
          UTF_8.newEncoder().encode(part, whole, false);
          return carried.delete(0, part.position());
        },
        path,
        etag);
    if (whole.hasRemaining()) {
      throw DocumentRows.freed(path);
    }
    return whole.array();
  }

  /** Deletes the parts of versions that have gone, a document at a time. */
  public static void freeUnused(FencedSql sql) {
    sql.unfenced()
        .list(
            "SELECT path, etag FROM mcfleet_parts p WHERE part_no = 0 AND NOT EXISTS"
                + " (SELECT 1 FROM mcfleet_documents d WHERE d.path = p.path AND d.etag = p.etag)"
                + " AND NOT EXISTS (SELECT 1 FROM mcfleet_originals d WHERE d.path = p.path AND d.etag = p.etag)",
            row -> Map.entry(row.getString(1), DocumentRows.etag(row, 2)))
        .forEach(
            version -> sql.update("DELETE" + OF_VERSION, version.getKey(), version.getValue()));
  }

  /** Where a part starts, which is never inside a character. */
  private static int start(byte[] bytes, int part) {
    int at = Math.min(bytes.length, part * PART);
    while (at < bytes.length && (bytes[at] & 0xC0) == 0x80) {
      at++;
    }
    return at;
  }
}
