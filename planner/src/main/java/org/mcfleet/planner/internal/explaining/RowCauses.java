package org.mcfleet.planner.internal.explaining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.ChangeCauses.Cause;
import org.mcfleet.store.Snapshot;

/** Groups the changes of users' and groups' rows by cause, in bounded memory. Not thread-safe. */
public final class RowCauses {
  private final Map<Subject.Table, CauseTally> tallies = new EnumMap<>(Subject.Table.class);

  /** The causes of the differences between two runs' rows. */
  public static List<Cause> between(Snapshot earlier, Snapshot later) {
    RowCauses causes = new RowCauses();
    for (Subject.Table table : Subject.Table.values()) {
      try (Cursor<RowChange> rows = RowChange.between(earlier, later, table)) {
        rows.forEach(row -> causes.add(row.subject(), row.explain()));
      }
    }
    return causes.causes();
  }

  public void add(Subject.Row row, Explanation explanation) {
    tallies
        .computeIfAbsent(row.table(), first -> new CauseTally())
        .add(explanation.causes(), row.uri());
  }

  /** The causes, the commonest first. A group's document is a "group", so its row is told apart. */
  public List<Cause> causes() {
    List<Cause> causes = new ArrayList<>();
    tallies.forEach(
        (table, all) -> {
          String noun = table == Subject.Table.USERS ? "user" : "listed group";
          all.forEachCause(
              (change, tally) ->
                  causes.add(new Cause(tally.count(), noun, change, tally.examples())));
        });
    causes.sort(Comparator.comparingLong(Cause::count).reversed());
    return causes;
  }
}
