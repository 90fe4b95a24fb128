package org.mcfleet.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Fingerprint;

/** How an entry lies in its table. */
final class EntryRows {
  static final String TABLE = "mcfleet_entries";

  /** Every column but the two that say which runs it belongs to. */
  static final List<String> COLUMNS =
      List.of(
          "subject",
          "path",
          "fingerprint",
          "fleet",
          "origin",
          "shared",
          "user_uri",
          "group_uris",
          "named_profile",
          "source");

  static final String SELECT = "SELECT " + String.join(", ", COLUMNS) + " FROM " + TABLE + " e";

  private EntryRows() {}

  /** The entries that meet a condition on {@code e}, in the order of their keys. */
  static Cursor<Entry> where(Sql sql, String condition, Object... values) {
    String columns = String.join(", ", COLUMNS).replace("group_uris", sql.streamed("group_uris"));
    return sql.cursor(
        "SELECT %s, added_by FROM %s e WHERE %s ORDER BY subject"
            .formatted(columns, TABLE, condition),
        row -> {
          String groups = row.getString(8);
          return groups != null
              ? read(row, groups)
              : sql.beside(row)
                  .one(
                      SELECT + " WHERE subject = ? AND added_by = ?",
                      EntryRows::read,
                      row.getString(1),
                      row.getInt("added_by"));
        },
        values);
  }

  static Entry read(ResultSet row) throws SQLException {
    return read(row, row.getString(8));
  }

  private static Entry read(ResultSet row, String groups) throws SQLException {
    UUID fingerprint = row.getObject(3, UUID.class);
    return new Entry(
        row.getString(1),
        row.getString(2),
        new Fingerprint(
            fingerprint.getMostSignificantBits(), fingerprint.getLeastSignificantBits()),
        row.getString(4),
        Entry.Origin.valueOf(row.getString(5)),
        row.getBoolean(6),
        row.getString(7),
        groups,
        row.getString(9),
        row.getString(10));
  }

  static void insert(Sql sql, int run, List<Entry> entries) {
    sql.insert(
        TABLE,
        Stream.concat(COLUMNS.stream(), Stream.of("added_by")).toList(),
        entries,
        (entry, row) -> {
          row.text(entry.key());
          row.text(entry.path());
          row.uuid(entry.fingerprint());
          row.text(entry.fleet());
          row.text(entry.origin().name());
          row.bool(entry.shared());
          row.text(entry.user());
          row.text(entry.groups());
          row.text(entry.namedProfile());
          row.text(entry.source());
          row.integer(run);
        });
  }
}
