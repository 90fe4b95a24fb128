package org.mcfleet.store.internal.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.RowCells;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.texts.ShapeWriter;

/** How an entry lies in its table. Most of it is one text, whose lines {@link #text} lists. */
public final class EntryRows {
  static final String TABLE = "mcfleet_entries";

  /** Every column but the two that say which runs it belongs to. */
  static final List<String> COLUMNS =
      List.of("subject", "fingerprint", "named_profile", "fleet", "shape", "content");

  private static final int LINES_BEFORE_GROUPS = 6;
  private static final String SHARED = "shared";
  private static final String AFTER_RUN =
      "added_by <= ? AND (retired_by IS NULL OR retired_by > ?)";
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

  private EntryRows() {}

  /** The entries that meet a condition on {@code e}, in the order of their keys. */
  public static Cursor<Entry> where(Sql sql, String condition, Object... values) {
    return sql.cursor(
        select(sql.streamed("content"), condition),
        row -> {
          byte[] content = row.getBytes(5);
          return content != null
              ? read(sql, row, content)
              : list(
                      sql.beside(row),
                      "subject = ? AND added_by = ?",
                      "",
                      row.getString(1),
                      row.getInt(7))
                  .get(0);
        },
        values);
  }

  /** The same, where they are few. {@code limit} is empty, or a FETCH clause. */
  public static List<Entry> list(Sql sql, String condition, String limit, Object... values) {
    return sql.list(
        select("content", condition) + limit, row -> read(sql, row, row.getBytes(5)), values);
  }

  /** The entries with some keys, after a run. */
  public static List<Entry> withKeys(Sql sql, List<String> keys, int run) {
    String condition = "subject" + sql.engine().amongKeys() + " AND " + AFTER_RUN;
    return sql.engine().keyValues(keys).stream()
        .flatMap(some -> list(sql, condition, "", some, run, run).stream())
        .toList();
  }

  /** The paths of a kind's documents that list several subjects, after a run. */
  public static Set<String> sharedPaths(Sql sql, DocumentKind kind, int run) {
    String prefix = SubjectKey.prefix(kind);
    // This word is all or nothing, so it lies whole in the shape or in the values.
    String mayBeShared =
        "(content LIKE ? OR shape IN (SELECT id FROM mcfleet_shapes WHERE pieces LIKE ?))";
    String word = "%" + SHARED + "%";
    Set<String> paths = new HashSet<>();
    try (Cursor<Entry> entries =
        where(
            sql,
            "subject >= ? AND subject < ? AND " + mayBeShared + " AND " + AFTER_RUN,
            prefix,
            Sql.after(prefix),
            word,
            word,
            run,
            run)) {
      for (Entry entry : entries.remaining()) {
        if (entry.shared()) {
          paths.add(entry.path());
        }
      }
    }
    return paths;
  }

  static Fingerprint fingerprint(ResultSet row, int column) throws SQLException {
    UUID bits = row.getObject(column, UUID.class);
    return new Fingerprint(bits.getMostSignificantBits(), bits.getLeastSignificantBits());
  }

  static ShapeWriter.Packed pack(List<Entry> entries, ShapeWriter shapes) {
    return shapes.pack(
        TABLE,
        List.of("subject", "fingerprint", "named_profile", "fleet"),
        entries,
        EntryRows::text,
        (entry, row) -> {
          row.text(entry.key());
          row.uuid(entry.fingerprint());
          row.text(entry.namedProfile());
          row.text(entry.fleet());
        });
  }

  private static String select(String content, String condition) {
    return "SELECT subject, fingerprint, named_profile, shape, %s, fleet, added_by FROM %s e WHERE %s ORDER BY subject"
        .formatted(content, TABLE, condition);
  }

  /** The path comes first, where a look-up's query finds it. */
  private static byte[] text(Entry entry) {
    return String.join(
            "\n",
            entry.path(),
            entry.origin().name(),
            entry.shared() ? SHARED : "",
            escaped(entry.source()),
            Objects.requireNonNullElse(entry.user(), ""),
            entry.cells().text(),
            entry.groups())
        .getBytes(UTF_8);
  }

  private static Entry read(Sql sql, ResultSet row, byte[] content) throws SQLException {
    String text = new String(sql.engine().shapes().text(sql, row, 4, content), UTF_8);
    String[] lines = new String[LINES_BEFORE_GROUPS];
    int at = 0;
    for (int i = 0; i < lines.length; i++) {
      int end = text.indexOf('\n', at);
      lines[i] = text.substring(at, end);
      at = end + 1;
    }
    return new Entry(
        row.getString(1),
        lines[0],
        fingerprint(row, 2),
        row.getString(6),
        Entry.Origin.valueOf(lines[1]),
        lines[2].equals(SHARED),
        lines[4].isEmpty() ? null : lines[4],
        text.substring(at),
        row.getString(3),
        unescaped(lines[3]),
        RowCells.parse(lines[5]));
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\n", "\\n");
  }

  private static String unescaped(String text) {
    return text.indexOf('\\') < 0
        ? text
        : ESCAPE.matcher(text).replaceAll(escape -> escape.group(1).equals("n") ? "\n" : "$1");
  }
}
