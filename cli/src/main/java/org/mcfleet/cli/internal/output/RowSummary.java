package org.mcfleet.cli.internal.output;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Words;
import org.mcfleet.planner.internal.explaining.Explanation;
import org.mcfleet.planner.internal.explaining.RowChange;
import org.mcfleet.planner.internal.explaining.RowCounts;
import org.mcfleet.store.Change;
import org.mcfleet.store.Snapshot;

/** How the changes to users' and groups' rows look, as text and as JSON. */
public final class RowSummary {
  private RowSummary() {}

  public static void describe(List<RowCounts> tables, Result result) {
    for (RowCounts counts : tables) {
      result.say(
          "%s: %s added, %s changed, %s removed."
              .formatted(
                  counts.table() == Subject.Table.USERS ? "Users" : "Listed groups",
                  Words.number(counts.created()),
                  Words.number(counts.updated()),
                  Words.number(counts.deleted())));
      result.member(
          counts.table().toString(),
          new TreeMap<>(
              Map.of(
                  "created",
                  counts.created(),
                  "updated",
                  counts.updated(),
                  "deleted",
                  counts.deleted())));
    }
  }

  /** Lists each row that differs between two runs. */
  public static void list(Snapshot earlier, Snapshot later, Result result) {
    for (Subject.Table table : Subject.Table.values()) {
      try (Cursor<RowChange> rows = RowChange.between(earlier, later, table)) {
        result.list(table.toString(), rows.remaining(), RowSummary::asLine, RowSummary::asJson);
      }
    }
  }

  private static String asLine(RowChange row) {
    return row.type()
        + " "
        + row.subject()
        + (row.type() == Change.Type.UPDATED ? ": " + String.join(", ", causes(row)) : "");
  }

  private static Map<String, Object> asJson(RowChange row) {
    return new TreeMap<>(
        Map.of(
            "change",
            row.type(),
            "uri",
            row.subject().uri(),
            "fleet",
            row.entry().fleet(),
            "causes",
            causes(row)));
  }

  private static List<String> causes(RowChange row) {
    return row.explain().details().stream().map(Explanation.Detail::cause).toList();
  }
}
