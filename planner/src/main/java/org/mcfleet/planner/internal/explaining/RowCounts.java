package org.mcfleet.planner.internal.explaining;

import org.mcfleet.model.Subject;

/** How many rows of one table are added, changed and removed. */
public record RowCounts(Subject.Table table, long created, long updated, long deleted) {
  public static RowCounts none(Subject.Table table) {
    return new RowCounts(table, 0, 0, 0);
  }

  /** With one more row that changes. */
  public RowCounts plus(boolean wasThere, boolean isThere) {
    return new RowCounts(
        table,
        created + (wasThere ? 0 : 1),
        updated + (wasThere && isThere ? 1 : 0),
        deleted + (isThere ? 0 : 1));
  }
}
