package org.mcfleet.store.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.mcfleet.store.internal.database.Engine;
import org.mcfleet.store.internal.database.FencedSql;
import org.mcfleet.store.internal.database.Sql;

/** The tables whose rows belong to a span of runs. */
public enum VersionedTable {
  DOCUMENTS(DocumentRows.TABLE, DocumentRows.COLUMNS),
  ORIGINALS(OriginalRows.TABLE, DocumentRows.COLUMNS),
  ENTRIES(EntryRows.TABLE, EntryRows.COLUMNS),
  SETTINGS("mcfleet_settings", List.of("fleet", "body"));

  /** H2 holds all of a statement's rows in memory. */
  private static final int SLICE = 5000;

  private final String table;
  private final String key;
  private final String columns;

  VersionedTable(String table, List<String> columns) {
    this.table = table;
    this.key = columns.get(0);
    this.columns = String.join(", ", columns);
  }

  /** Has a run put back the rows that stood after an earlier one, and retire those added since. */
  public void restore(FencedSql sql, int earlier, int run) {
    inSlices(
        sql,
        slice ->
            slice.update(
                    "UPDATE "
                        + table
                        + " SET retired_by = ? WHERE added_by > ? AND retired_by IS NULL",
                    run,
                    earlier)
                + slice.update(
                    "INSERT INTO %1$s (%2$s, added_by) SELECT %2$s, CAST(? AS INTEGER) FROM %1$s WHERE added_by <= ? AND retired_by > ?"
                        .formatted(table, columns),
                    run,
                    earlier,
                    earlier));
  }

  /** Undoes all that an unpublished run has done to the table. */
  public void takeBack(FencedSql sql, int run) {
    Engine engine = sql.unfenced().engine();
    engine.inSlices(sql, "DELETE FROM " + table + " WHERE added_by = ?", run);
    engine.inSlices(sql, "UPDATE " + table + " SET retired_by = NULL WHERE retired_by = ?", run);
  }

  /** Deletes the rows that neither this run nor a later one shows, and counts them. */
  long free(FencedSql sql, int oldest) {
    return inSlices(
        sql, slice -> slice.update("DELETE FROM " + table + " WHERE retired_by <= ?", oldest));
  }

  /** Walks the primary key once, and adds up what the work returns for each stretch of it. */
  private long inSlices(FencedSql sql, ToLongFunction<Slice> work) {
    String bound =
        "SELECT %1$s FROM %2$s WHERE %1$s > ? ORDER BY %1$s OFFSET %3$s ROWS FETCH FIRST ROW ONLY"
            .formatted(key, table, SLICE);
    long total = 0;
    String from = "";
    while (from != null) {
      String until = sql.unfenced().first(bound, Sql.TEXT, from).orElse(null);
      total += work.applyAsLong(new Slice(sql, key, from, until));
      from = until;
    }
    return total;
  }

  private record Slice(FencedSql sql, String key, String from, @Nullable String until) {
    /** Runs a statement that ends in a condition, on this slice's rows alone. */
    long update(String statement, Object... values) {
      List<Object> all = new ArrayList<>(List.of(values));
      all.add(from);
      String bounded = statement + " AND " + key + " >= ?";
      if (until != null) {
        all.add(until);
        bounded += " AND " + key + " < ?";
      }
      return sql.update(bounded, all.toArray());
    }
  }
}
