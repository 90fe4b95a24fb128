package org.mcfleet.planner.internal.showing;

import java.util.ArrayList;
import java.util.List;
import org.mcfleet.planner.internal.showing.Answer.Value;
import org.mcfleet.store.Entry;

/** The filled cells of a user's or a group's row. */
final class RowValues {
  private RowValues() {}

  static List<Value> of(Entry row) {
    List<Value> values = new ArrayList<>();
    for (String name : row.cells().toMap().keySet()) {
      List<Value> items =
          row.cells().list(name).stream().map(item -> new Value(name, item, row.source())).toList();
      if (!items.isEmpty()) {
        values.add(Value.ofList(name, items, row.source()));
      }
    }
    return values;
  }
}
