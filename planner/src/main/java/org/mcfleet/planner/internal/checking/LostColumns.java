package org.mcfleet.planner.internal.checking;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.KeptRow;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.readers.people.internal.PeopleProblem;
import org.mcfleet.store.Entry;

/**
 * Finds the {@linkplain KeptRow#GUARDED guarded} columns that a table had last time and now lacks.
 * A row has lost one if its stored row has it. A new row has, if all of the fleet's stored rows do.
 */
final class LostColumns {
  private final Subject.Table table;
  private final String fleet;
  private final Set<String> inEveryStoredRow = new HashSet<>(KeptRow.GUARDED);
  private boolean anyStored;

  /** Each column with the first file that lacks it. */
  private final Map<String, String> lost = new TreeMap<>();

  private final Map<String, String> lackedByNewRows = new TreeMap<>();

  LostColumns(Subject.Table table, String fleet) {
    this.table = table;
    this.fleet = fleet;
  }

  void see(Decision decision) {
    Entry old = decision.comparison().published;
    if (old != null && old.fleet().equals(fleet)) {
      anyStored = true;
      inEveryStoredRow.removeIf(column -> old.cells().get(column) == null);
    }
    Proposal row = decision.isChanged() ? decision.accepted() : null;
    if (row == null) {
      return;
    }
    Map<String, String> found = old == null ? lackedByNewRows : lost;
    for (String column : KeptRow.GUARDED) {
      if (!found.containsKey(column)
          && row.cells.get(column) == null
          && (old == null || old.cells().get(column) != null)) {
        found.put(column, row.source.position().file());
      }
    }
  }

  List<Problem> errors() {
    Map<String, String> all = new TreeMap<>(lackedByNewRows);
    all.keySet().retainAll(anyStored ? inEveryStoredRow : Set.of());
    all.putAll(lost);
    return all.entrySet().stream().map(it -> error(it.getKey(), it.getValue())).toList();
  }

  private Problem error(String column, String file) {
    return PeopleProblem.COLUMN_LOST
        .error(
            Position.of(file),
            "The %s table had this column last time. Without it, %1$s get the default, which may widen their rights."
                .formatted(table),
            "Put the column back, or map its new header with --column. If it is meant to go, pass --force.")
        .inField(column);
  }
}
