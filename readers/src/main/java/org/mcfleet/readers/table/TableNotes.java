package org.mcfleet.readers.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Problems;

/** What the user is told about their tables: how each was read, and what was passed over. */
final class TableNotes {
  private final Headers headers;
  private final List<DetectedTable> detected = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();
  private final Set<String> named = new HashSet<>();
  private @Nullable Header last;

  TableNotes(Headers headers) {
    this.headers = headers;
  }

  /** Notes a header, unless it is the last one again. */
  void add(Table table, Header header) {
    if (header.equals(last)) {
      return;
    }
    last = header;
    if (detected.size() == Problems.KEPT) {
      return;
    }
    Map<String, String> columns = new LinkedHashMap<>();
    header.places().forEach((column, place) -> columns.put(column, header.names().get(place)));
    detected.add(new DetectedTable(table.file(), table.form(), header.position().line(), columns));
    List<String> unknown =
        headers.passedOver(header).stream()
            .filter(name -> !named.contains(name))
            .distinct()
            .toList();
    if (!unknown.isEmpty()) {
      if (named.size() < Limits.COLUMNS) {
        named.addAll(unknown);
      }
      warn(
          TableProblem.COLUMN_UNKNOWN.warning(
              header.position(),
              (unknown.size() == 1 ? "This column was" : "These columns were")
                  + " passed over: "
                  + Headers.list(unknown)
                  + ".",
              "To read one, use --column COLUMN=\"HEADER\". To pass it over in silence, use --ignore-column."));
    }
  }

  void warn(Problem warning) {
    if (warnings.size() < Problems.KEPT) {
      warnings.add(warning);
    }
  }

  @Nullable Header last() {
    return last;
  }

  List<DetectedTable> detected() {
    return List.copyOf(detected);
  }

  List<Problem> warnings() {
    return List.copyOf(warnings);
  }
}
