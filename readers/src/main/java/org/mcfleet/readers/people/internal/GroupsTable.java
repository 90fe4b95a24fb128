package org.mcfleet.readers.people.internal;

import static org.mcfleet.model.internal.GroupRow.GROUP;
import static org.mcfleet.model.internal.GroupRow.NAME;
import static org.mcfleet.model.internal.GroupRow.NOBODY;
import static org.mcfleet.model.internal.GroupRow.SERVICES;
import static org.mcfleet.model.internal.GroupRow.SHARED_WITH;
import static org.mcfleet.model.internal.GroupRow.URI;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.GroupRow;
import org.mcfleet.readers.inventory.InventoryProblem;
import org.mcfleet.readers.settings.GroupTemplates;
import org.mcfleet.readers.table.ColumnType;
import org.mcfleet.readers.table.internal.Identities;
import org.mcfleet.readers.table.internal.Placeholders;

/** Reads the rows of the groups table, each by itself. Thread-safe. */
final class GroupsTable extends KeptTable {
  private final GroupTemplates templates;

  GroupsTable(Settings settings) {
    // A row brings its group into being, so its name is read as if no group were listed.
    super(Subject.Table.GROUPS, Settings.of(settings.domain()));
    templates = new GroupTemplates(settings);
  }

  @Override
  @Nullable String read(Row row) {
    String uri = uri(row);
    row.keepText(NAME);
    row.keep(SHARED_WITH, sharedWith(row));
    row.keepServices(SERVICES);
    Map<String, String> elements = new LinkedHashMap<>();
    for (String column : row.source.header().places().keySet()) {
      String cell = GroupRow.COLUMNS.contains(column) ? "" : row.cell(column);
      boolean isValue = TableColumns.GROUPS.typeOf(column) == ColumnType.VALUE;
      String value = row.reading.text(Identities.restored(cell, () -> isValue), column);
      if (value != null && !value.isEmpty()) {
        // A spreadsheet saves a flag in capitals, which is no change to the row.
        boolean isFlag =
            isValue && (value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false"));
        elements.put(column, isFlag ? value.toLowerCase(Locale.ROOT) : value);
      }
    }
    if (!elements.isEmpty()) {
      templates
          .bind(Set.of(), elements)
          .problems()
          .forEach(problem -> row.reading.add(problem, problem.field()));
    }
    elements.keySet().stream().sorted().forEach(name -> row.keep(name, elements.get(name)));
    return uri;
  }

  private static @Nullable String uri(Row row) {
    String key = row.reading.restored(row.cell(GROUP));
    String given = row.cell(URI);
    if (key.isEmpty() && given.isEmpty()) {
      row.reading.add(
          InventoryProblem.GROUP_MISSING.error(
              "This row names no group.", "Fill in the group, or remove the row."),
          GROUP);
      return null;
    } else if (row.reading.isRefused(GROUP) || row.reading.isRefused(URI)) {
      return null;
    } else if (!given.isEmpty() && Identities.faultOf(key) != null) {
      row.reading.group(key, GROUP);
    }
    row.keep(GROUP, row.reading.text(key, GROUP));
    return given.isEmpty() ? row.reading.group(key, GROUP) : row.reading.group(given, URI);
  }

  private static List<String> sharedWith(Row row) {
    String cell = row.cell(SHARED_WITH);
    if (cell.equalsIgnoreCase(NOBODY)) {
      return List.of(NOBODY);
    }
    List<String> fleets =
        row.reading.list(
            cell, SHARED_WITH, whole -> false, fleet -> row.reading.text(fleet, SHARED_WITH));
    if (fleets.stream().anyMatch(it -> it.equalsIgnoreCase(NOBODY) || Placeholders.meansNothing(it))
        || fleets.isEmpty() != cell.isEmpty()) {
      row.reading.add(
          PeopleProblem.SHARED_WITH_INVALID.error(
              Problem.quote(cell) + " does not say which fleets the group is shared with.",
              "List the fleets, write none alone, or leave the cell empty for any fleet."),
          SHARED_WITH);
    }
    return fleets;
  }
}
