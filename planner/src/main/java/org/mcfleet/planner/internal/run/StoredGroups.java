package org.mcfleet.planner.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;

/** The published rows of the groups tables. */
public final class StoredGroups {
  private StoredGroups() {}

  /** Those of all fleets. */
  public static List<GroupRow> in(Published published) {
    List<GroupRow> all = new ArrayList<>();
    try (Cursor<Entry> rows = published.rows(Subject.Table.GROUPS)) {
      rows.forEach(row -> all.add(of(row)));
    }
    return all;
  }

  public static GroupRow of(Entry row) {
    return GroupRow.of(((Subject.Row) row.subject()).uri(), row.fleet(), row.cells());
  }
}
