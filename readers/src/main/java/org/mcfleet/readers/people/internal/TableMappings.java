package org.mcfleet.readers.people.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.readers.inventory.InventoryOptions;
import org.mcfleet.readers.inventory.InventoryProblem;
import org.mcfleet.readers.inventory.InventorySettings;
import org.mcfleet.readers.table.Cells;
import org.mcfleet.readers.table.TableHints;
import org.mcfleet.readers.table.TableProblem;

/**
 * Shares {@code --column} and {@code columns} among a run's tables: each takes those that it has.
 */
public final class TableMappings {
  private static final String OPTION = "--column";

  private TableMappings() {}

  /**
   * The hints for the users and groups tables. {@code --sheet} is the inventory's, if there is one.
   */
  public static TableHints hints(TableHints given, Settings settings, boolean hasInventory) {
    Map<String, String> headers = new LinkedHashMap<>();
    settings.columns().forEach((column, header) -> headers.put(column, header.text()));
    headers.putAll(given.headers());
    return new TableHints(
        given.encoding(), hasInventory ? null : given.sheet(), headers, given.ignored());
  }

  /**
   * The inventory's options, which need not find a header that one of the other tables has.
   *
   * @throws Failure if {@code --column} names a header that only those tables could have, and none
   *     has
   */
  public static InventoryOptions forInventory(
      InventoryOptions options, Settings settings, boolean hasInventory, List<TableFiles> tables) {
    Map<String, String> typed = options.hints().headers();
    SortedSet<String> found = new TreeSet<>();
    if (!typed.isEmpty() || !settings.columns().isEmpty()) {
      tables.forEach(table -> found.addAll(table.headers()));
    }
    typed.forEach(
        (column, header) -> {
          boolean isOurs = TableColumns.isMapped(column);
          if (found.contains(Cells.key(header)) && isOurs) {
            return;
          } else if (isOurs && !(hasInventory && InventorySettings.hasColumn(column))) {
            throw Failure.ofUsage(
                TableProblem.COLUMN_MISSING
                    .error(
                        "No table has the header %s for %s."
                            .formatted(Problem.quote(header), column),
                        "Check its spelling.")
                    .inField(OPTION));
          } else if (!hasInventory) {
            throw Failure.ofUsage(
                InventoryProblem.COLUMN_SETTING
                    .error(
                        Problem.quote(column)
                            + " is not a column of the users or the groups table.",
                        "Check its spelling.")
                    .inField(OPTION));
          }
        });
    return options.withHeadersElsewhere(List.copyOf(found));
  }
}
