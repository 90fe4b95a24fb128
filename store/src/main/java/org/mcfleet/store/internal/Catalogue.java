package org.mcfleet.store.internal;

import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Run;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.tables.EntryRows;
import org.mcfleet.store.internal.tables.Runs;
import org.mcfleet.store.internal.texts.WordFilter;

/**
 * Reads short stretches of the store's indexes, as far as one run. So what it costs does not grow
 * with the fleet, but for {@link #mayName}. Thread-safe.
 */
public final class Catalogue {
  private final Sql sql;
  private final int run;

  /** The sorted names that the store has. */
  public enum Index {
    /** The keys of entries. */
    SUBJECTS("subject", "mcfleet_entries"),
    PATHS("path", "mcfleet_documents"),
    /** The paths that blocks mask, some of which have no document while they do. */
    MASKED_PATHS("path", "mcfleet_originals");

    private final String column;
    private final String table;

    Index(String column, String table) {
      this.column = column;
      this.table = table;
    }
  }

  public Catalogue(Sql sql, int run) {
    this.sql = sql;
    this.run = run;
  }

  /** The first few published names from one text on, and before another. */
  public List<String> published(Index index, String from, String until, int most) {
    return sql.list(
        "SELECT %1$s FROM %2$s WHERE %1$s >= ? AND %1$s < ? AND added_by <= ? AND (retired_by IS NULL OR retired_by > ?) ORDER BY %1$s FETCH FIRST %3$s ROWS ONLY"
            .formatted(index.column, index.table, most),
        Sql.TEXT,
        from,
        until,
        run,
        run);
  }

  /** The names in such a stretch that any run in the history has published. */
  public NavigableSet<String> ever(Index index, String from, String until) {
    return new TreeSet<>(
        sql.list(
            "SELECT %1$s FROM %2$s WHERE %1$s >= ? AND %1$s < ? AND added_by <= ?"
                .formatted(index.column, index.table),
            Sql.TEXT,
            from,
            until,
            run));
  }

  /** The runs that wrote or took away what has this name. */
  public NavigableSet<Integer> runsOf(Index index, String name) {
    NavigableSet<Integer> runs = new TreeSet<>();
    sql.list(
            "SELECT added_by, retired_by FROM %s WHERE %s = ?".formatted(index.table, index.column),
            row -> List.of(row.getInt(1), row.getInt(2)),
            name)
        .forEach(runs::addAll);
    runs.removeIf(each -> each == 0 || each > run);
    return runs;
  }

  /** A kind's entries that have this user or group, and a few others. The database reads all. */
  public Cursor<Entry> mayName(DocumentKind kind, String uri) {
    String prefix = SubjectKey.prefix(kind);
    WordFilter filter = WordFilter.forLine(sql, uri);
    return EntryRows.where(
        sql,
        "subject >= ? AND subject < ? AND added_by <= ? AND (retired_by IS NULL OR retired_by > ?) AND "
            + filter.condition(),
        Stream.concat(Stream.of(prefix, after(prefix), run, run), filter.values().stream())
            .toArray());
  }

  /** The other spellings that a user or a group has had. */
  public Set<String> otherSpellingsOf(String uri) {
    return StoredSpellings.ofUri(sql, uri);
  }

  /** Empty if gc has freed it. */
  public Optional<Run> run(int id) {
    return new Runs(sql).last("id = ?", id);
  }

  /** The end of the stretch of names that start with a prefix, and go on in ASCII. */
  public static String after(String prefix) {
    return Sql.after(prefix);
  }
}
