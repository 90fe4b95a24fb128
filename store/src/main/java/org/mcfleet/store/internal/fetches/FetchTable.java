package org.mcfleet.store.internal.fetches;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Device;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Subject;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.store.internal.database.FencedSql;
import org.mcfleet.store.internal.database.H2Engine;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.tables.DocumentRows;

/** Each device's last fetch. On PostgreSQL any number of servers write it, beside any run. */
public final class FetchTable {
  /** How many rows are read or written at a time. */
  public static final int PAGE = 2000;

  private static final String COLUMNS = "subject, etag, source, user_uri, dialect, fetched";

  // Another server may have written a later fetch meanwhile.
  private static final String UPSERT =
      """
      INSERT INTO mcfleet_fetches AS old (%s)
      SELECT subject, CAST(etag AS UUID), CAST(source AS UUID), user_uri, dialect, TO_TIMESTAMP(millis / 1000.0)
      FROM UNNEST(?, ?, ?, ?, ?, ?) given (subject, etag, source, user_uri, dialect, millis)
      ON CONFLICT (subject) DO UPDATE SET etag = EXCLUDED.etag, source = EXCLUDED.source,
        user_uri = EXCLUDED.user_uri, dialect = EXCLUDED.dialect, fetched = EXCLUDED.fetched
      WHERE old.fetched <= EXCLUDED.fetched
      """
          .formatted(COLUMNS);

  private static final String MERGE =
      "MERGE INTO mcfleet_fetches (" + COLUMNS + ") KEY (subject) VALUES (?, ?, ?, ?, ?, ?)";

  private static final String MAY_WRITE =
      """
      SELECT has_table_privilege('mcfleet_fetches', 'INSERT') AND has_table_privilege('mcfleet_fetches', 'UPDATE')
        AND has_table_privilege('mcfleet_fetches', 'SELECT') AND current_setting('transaction_read_only') = 'off'
      """;

  private final Sql sql;

  public FetchTable(Sql sql) {
    this.sql = sql;
  }

  /** The key that a device's own entry would have. */
  static String keyOf(Device device) {
    return SubjectKey.of(new Subject.ForDevices(DocumentKind.UE_CONFIG, device));
  }

  /** Whether a write must wait for the store's writer. H2 survives a crash with one at a time. */
  public boolean takesTurns() {
    return sql.engine() instanceof H2Engine;
  }

  /** False for a role that may only read, and on a standby. */
  public boolean isWritable() {
    return sql.one(takesTurns() ? "SELECT NOT READONLY()" : MAY_WRITE, row -> row.getBoolean(1));
  }

  /** Keeps at most {@link #PAGE} fetches, each in place of its device's last. */
  public void write(List<Fetch> fetches) {
    // In key order, so that two servers never wait for each other.
    SortedMap<String, Fetch> byKey = new TreeMap<>();
    fetches.forEach(fetch -> byKey.put(keyOf(fetch.device()), fetch));
    if (takesTurns()) {
      sql.with(connection -> merge(Sql.on(connection, sql.engine()), byKey));
      return;
    }
    Function<Function<Fetch, String>, String[]> column =
        value -> byKey.values().stream().map(value).toArray(String[]::new);
    sql.update(
        UPSERT,
        byKey.keySet().toArray(String[]::new),
        column.apply(Fetch::etag),
        column.apply(Fetch::source),
        column.apply(Fetch::user),
        column.apply(Fetch::dialect),
        byKey.values().stream().mapToLong(fetch -> fetch.time().toEpochMilli()).toArray());
  }

  private static int merge(Sql own, SortedMap<String, Fetch> byKey) {
    own.transaction(
        () ->
            byKey.forEach(
                (key, fetch) ->
                    own.update(
                        MERGE,
                        key,
                        fetch.etag(),
                        fetch.source(),
                        fetch.user(),
                        fetch.dialect(),
                        fetch.time().atOffset(ZoneOffset.UTC))));
    own.engine().flush(own);
    return byKey.size();
  }

  /** The devices that a snapshot lists or that have fetched, in the order of their keys. */
  public Cursor<FetchWalk.Step> beside(Snapshot snapshot) {
    return new FetchWalk(snapshot, this::after);
  }

  public void copyTo(FetchTable target) {
    for (List<Fetch> page = after("");
        !page.isEmpty();
        page = after(keyOf(page.get(page.size() - 1).device()))) {
      target.write(page);
    }
  }

  /** Forgets the devices to which no UE configuration applies any more. */
  public void free(Snapshot published, FencedSql writer) {
    if (after("").isEmpty()) {
      return;
    }
    List<String> gone = new ArrayList<>();
    try (Cursor<FetchWalk.Step> steps = beside(published)) {
      for (FetchWalk.Step step = steps.next(); step != null; step = steps.next()) {
        if (step.entry() == null) {
          gone.add(keyOf(step.device()));
        }
        if (gone.size() == PAGE) {
          delete(gone, writer);
        }
      }
    }
    delete(gone, writer);
  }

  private void delete(List<String> keys, FencedSql writer) {
    String delete = "DELETE FROM mcfleet_fetches WHERE subject" + sql.engine().amongKeys();
    writer.transaction(
        fenced -> sql.engine().keyValues(keys).forEach(some -> fenced.update(delete, some)));
    keys.clear();
  }

  private List<Fetch> after(String key) {
    return sql.list(
        "SELECT %s FROM mcfleet_fetches WHERE subject > ? ORDER BY subject FETCH FIRST %s ROWS ONLY"
            .formatted(COLUMNS, PAGE),
        FetchTable::read,
        key);
  }

  private static Fetch read(ResultSet row) throws SQLException {
    return new Fetch(
        (Device) ((Subject.ForDevices) SubjectKey.parse(row.getString(1))).devices(),
        DocumentRows.etag(row, 2),
        DocumentRows.etag(row, 3),
        row.getString(4),
        row.getString(5),
        row.getObject(6, OffsetDateTime.class).toInstant());
  }
}
