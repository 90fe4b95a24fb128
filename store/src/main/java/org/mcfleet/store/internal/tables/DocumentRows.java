package org.mcfleet.store.internal.tables;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Position;
import org.mcfleet.store.StoreProblem;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.texts.LongTexts;
import org.mcfleet.store.internal.texts.ShapeWriter;

/** How a document lies in its table. */
public final class DocumentRows {
  static final String TABLE = "mcfleet_documents";

  /** Every column but the two that say which runs it belongs to. */
  static final List<String> COLUMNS = List.of("path", "etag", "shape", "content", "in_parts");

  /** The entity tag of {@code d}, as text. */
  public static final String ETAG = "REPLACE(CAST(d.etag AS VARCHAR), '-', '')";

  /** The columns that {@link #read} takes, from the table as {@code d}. */
  public static final String SELECT = select("d.content");

  private DocumentRows() {}

  /** The rows of some documents, and those of the documents that are too long to lie in a row. */
  public record Packed(ShapeWriter.Packed rows, List<StoredDocument> inParts) {}

  /** As {@link #SELECT}, with this expression for the content. */
  static String select(String content) {
    return "SELECT d.path, d.etag, d.shape, " + content + ", d.in_parts";
  }

  /** The documents that meet a condition on {@code d}, sorted by path. */
  public static Cursor<StoredDocument> where(Sql sql, String condition, Object... values) {
    return sql.cursor(
        select(sql.streamed("d.content"))
            + " FROM mcfleet_documents d WHERE "
            + condition
            + " ORDER BY d.path",
        row -> {
          byte[] content = row.getBytes(4);
          return content == null
              ? version(sql.beside(row), row.getString(1), etag(row, 2))
              : read(sql, row, content);
        },
        values);
  }

  /**
   * The paths of a kind that have a document after the latest run, written by this run or later.
   */
  public static Cursor<String> paths(Sql sql, DocumentKind kind, int since) {
    return sql.cursor(
        "SELECT path FROM mcfleet_documents WHERE path > ? AND path < ? AND added_by >= ? AND retired_by IS NULL",
        Sql.TEXT,
        kind.applicationId() + '/',
        kind.applicationId() + (char) ('/' + 1),
        since);
  }

  /** The paths of the rows that meet a condition, in no order. */
  public static Cursor<DocumentPath> pathsWhere(Sql sql, String condition, Object... values) {
    return sql.cursor(
        "SELECT path FROM mcfleet_documents WHERE " + condition,
        row -> path(row.getString(1)),
        values);
  }

  /** The one document that meets a condition on {@code d}, if any does. */
  public static Optional<StoredDocument> first(Sql sql, String condition, Object... values) {
    return sql.first(
        SELECT + " FROM mcfleet_documents d WHERE " + condition + " FETCH FIRST ROW ONLY",
        row -> read(sql, row, row.getBytes(4)),
        values);
  }

  /** A document that has been seen in the store, whether or not it is still published. */
  static StoredDocument version(Sql sql, String path, String etag) {
    return first(sql, "d.path = ? AND " + ETAG + " = ?", path, etag).orElseThrow(() -> freed(path));
  }

  /** Both databases give a text's bytes in UTF-8. */
  public static StoredDocument read(Sql sql, ResultSet row, byte[] content) throws SQLException {
    String path = row.getString(1);
    String etag = etag(row, 2);
    int inParts = row.getInt(5);
    byte[] whole =
        inParts > 0
            ? LongTexts.read(sql.beside(row), path, etag, inParts)
            : sql.engine().shapes().text(sql, row, 3, content);
    return new StoredDocument(new Document(path(path), whole), etag);
  }

  public static DocumentPath path(String text) {
    String applicationId = text.substring(0, text.indexOf('/'));
    return new DocumentPath(DocumentKind.ofApplicationId(applicationId).orElseThrow(), text);
  }

  public static String etag(ResultSet row, int column) throws SQLException {
    return EntryRows.fingerprint(row, column).toString();
  }

  public static Failure freed(String where) {
    return Failure.ofSystem(
        StoreProblem.STORE_FAILED.error(
            Position.of(where),
            "A document was freed by gc while it was being read.",
            "Ask for it again."),
        null);
  }

  static void insert(Sql sql, List<Packed> all, ShapeWriter shapes) {
    all.forEach(some -> some.inParts().forEach(stored -> LongTexts.insert(sql, stored)));
    shapes.insert(sql, all.stream().map(Packed::rows).toList());
  }

  static Packed pack(List<StoredDocument> documents, ShapeWriter shapes) {
    ShapeWriter.Packed rows =
        shapes.pack(
            TABLE,
            List.of("path", "etag", "in_parts"),
            documents,
            stored -> LongTexts.isLong(stored) ? new byte[0] : stored.document().bytes(),
            (stored, row) -> {
              row.text(stored.document().path().text());
              row.uuid(bits(stored.etag()));
              row.integer(
                  LongTexts.isLong(stored)
                      ? Integer.valueOf(stored.document().bytes().length)
                      : null);
            });
    return new Packed(rows, documents.stream().filter(LongTexts::isLong).toList());
  }

  public static Fingerprint bits(String etag) {
    return new Fingerprint(
        HexFormat.fromHexDigitsToLong(etag, 0, 16),
        HexFormat.fromHexDigitsToLong(etag, 16, etag.length()));
  }

  /** Tells the view of any kind that is new to the store. */
  public static void addKinds(Sql sql) {
    List<String> known = sql.list("SELECT application_id FROM mcfleet_kinds", Sql.TEXT);
    for (DocumentKind kind : DocumentKind.inKeyOrder()) {
      if (!known.contains(kind.applicationId())) {
        sql.update(
            "INSERT INTO mcfleet_kinds (application_id, kind, content_type) VALUES (?, ?, ?)",
            kind.applicationId(),
            kind.toString(),
            kind.contentType());
      }
    }
  }
}
