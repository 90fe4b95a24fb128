package org.mcfleet.store.internal.tables;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.store.Change;
import org.mcfleet.store.internal.database.Sql;

/** Pairs the version of each document that went with the one that came, in the order of paths. */
public final class ChangeCursor implements Cursor<Change> {
  private final Cursor<Change> versions;
  private @Nullable Change ahead;

  /** The check sees the store as the query does. */
  public ChangeCursor(Sql sql, int from, int to, String prefix, Consumer<Sql> check) {
    versions =
        sql.checkedCursor(
            check,
            "SELECT path, etag, added_by FROM mcfleet_documents"
                + " WHERE path >= ? AND path < ? AND LEFT(path, CHAR_LENGTH(?)) = ?"
                + " AND ((added_by <= ? AND retired_by > ? AND retired_by <= ?)"
                + " OR (added_by > ? AND added_by <= ? AND (retired_by IS NULL OR retired_by > ?)))"
                + " ORDER BY path, added_by",
            row -> {
              DocumentPath path = DocumentRows.path(row.getString(1));
              String etag = DocumentRows.etag(row, 2);
              return row.getInt(3) <= from
                  ? new Change(path, etag, null)
                  : new Change(path, null, etag);
            },
            prefix,
            above(prefix),
            prefix,
            prefix,
            from,
            from,
            to,
            from,
            to,
            to);
  }

  @Override
  public @Nullable Change next() {
    while (true) {
      Change first = ahead != null ? ahead : versions.next();
      if (first == null) {
        return null;
      }
      Change second = versions.next();
      if (second == null || !second.path().equals(first.path())) {
        ahead = second;
        return first;
      }
      ahead = null;
      if (!Objects.equals(first.oldEtag(), second.newEtag())) {
        return new Change(first.path(), first.oldEtag(), second.newEtag());
      }
    }
  }

  @Override
  public void close() {
    versions.close();
  }

  /** A text above every path with the prefix. The databases sort only ASCII alike. */
  private static String above(String prefix) {
    int ascii = (int) prefix.chars().takeWhile(c -> c < 0x7F).count();
    return ascii == 0
        ? Sql.after("")
        : prefix.substring(0, ascii - 1) + (char) (prefix.charAt(ascii - 1) + 1);
  }
}
