package org.mcfleet.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;

/** How a document lies in its table. */
final class DocumentRows {
  static final String TABLE = "mcfleet_documents";

  /** Every column but the two that say which runs it belongs to. */
  static final List<String> COLUMNS = List.of("path", "kind", "etag", "head", "tail_id");

  /** The columns that {@link #read} takes, from the table as {@code d}. */
  static final String SELECT = select("d.head", "t.body");

  private static final byte[] NO_TAIL = {};

  private DocumentRows() {}

  /** As {@link #SELECT}, with these expressions for the head and for the tail in {@code t}. */
  static String select(String head, String tail) {
    return "SELECT d.path, d.kind, d.etag, %s, (SELECT %s FROM mcfleet_tails t WHERE t.id = d.tail_id)"
        .formatted(head, tail);
  }

  /** The documents that meet a condition on {@code d}, sorted by path. */
  static Cursor<StoredDocument> where(Sql sql, String condition, Object... values) {
    return sql.cursor(
        select(sql.streamed("d.head"), sql.streamed("t.body"))
            + (", d.tail_id FROM mcfleet_documents d WHERE " + condition + " ORDER BY d.path"),
        row ->
            row.getBytes(4) == null || (row.getBytes(5) == null && row.getObject(6) != null)
                ? version(sql.beside(row), row.getString(1), row.getString(3))
                : read(row),
        values);
  }

  /** A document that has been seen in the store, whether or not it is still published. */
  static StoredDocument version(Sql sql, String path, String etag) {
    return sql.first(
            SELECT
                + " FROM mcfleet_documents d WHERE d.path = ? AND d.etag = ? FETCH FIRST ROW ONLY",
            DocumentRows::read,
            path,
            etag)
        .orElseThrow(
            () ->
                Failure.ofSystem(
                    StoreProblem.STORE_FAILED.error(
                        Position.of(path),
                        "This document was freed by gc while it was being read.",
                        "Ask for it again."),
                    null));
  }

  /** Both databases give a text's bytes in UTF-8, which spares a large document two copies. */
  static StoredDocument read(ResultSet row) throws SQLException {
    byte[] head = row.getBytes(4);
    byte[] tail = tail(row);
    byte[] whole = tail.length == 0 ? head : Arrays.copyOf(head, head.length + tail.length);
    System.arraycopy(tail, 0, whole, head.length, tail.length);
    return new StoredDocument(new Document(path(row), whole, head.length), row.getString(3));
  }

  static DocumentPath path(ResultSet row) throws SQLException {
    return new DocumentPath(DocumentKind.named(row.getString(2)).orElseThrow(), row.getString(1));
  }

  static byte[] tail(ResultSet row) throws SQLException {
    return Objects.requireNonNullElse(row.getBytes(5), NO_TAIL);
  }

  static void insert(Sql sql, int run, List<StoredDocument> documents, SharedTails tails) {
    sql.insert(
        TABLE,
        Stream.concat(COLUMNS.stream(), Stream.of("added_by")).toList(),
        documents,
        (stored, row) -> {
          Document document = stored.document();
          Long tail = tails.idOf(document);
          row.text(document.path().text());
          row.text(document.path().kind().toString());
          row.text(stored.etag());
          row.text(document.bytes(), tail == null ? document.bytes().length : document.tailStart());
          row.bigint(tail);
          row.integer(run);
        });
    tails.insertNew(sql);
  }
}
