package org.mcfleet.jobs.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcfleet.jobs.InventoryInput;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.internal.joining.JoinedTable;
import org.mcfleet.readers.inventory.InventoryOptions;
import org.mcfleet.readers.people.internal.TableFiles;
import org.mcfleet.readers.people.internal.TableMappings;
import org.mcfleet.validator.Validator;

/**
 * What the command line of a {@code provision} says about its tables.
 *
 * @param operatorsSchema see {@link InventoryInput}
 * @param rejects where the inventory's rejected rows go, if anywhere
 * @param force whether a table may lose a column that limits rights, or a join its users
 */
public record Tables(
    List<InputFile> inventories,
    List<JoinedTable> joined,
    List<InputFile> users,
    List<InputFile> groups,
    InventoryOptions options,
    @Nullable Validator operatorsSchema,
    @Nullable Path rejects,
    @Nullable Path usersRejects,
    @Nullable Path groupsRejects,
    boolean force) {

  boolean hasInventory() {
    return !inventories.isEmpty();
  }

  List<InputFile> files() {
    return Stream.of(inventories, joined.stream().map(JoinedTable::file).toList(), users, groups)
        .flatMap(List::stream)
        .toList();
  }

  /** Which of the files is which table, and how they are joined. */
  String arrangement() {
    return List.of(inventories.size(), users.size(), groups.size())
        + " "
        + joined.stream().map(table -> List.of(table.ours(), table.theirs())).toList();
  }

  InventoryInput inventory(Settings settings, InventoryOptions mapped) {
    return new InventoryInput(
        inventories, settings, mapped, operatorsSchema, rejects, joined, force);
  }

  TableFiles users(Intent intent) {
    return table(Subject.Table.USERS, users, intent);
  }

  TableFiles groups(Intent intent) {
    return table(Subject.Table.GROUPS, groups, intent);
  }

  private TableFiles table(Subject.Table table, List<InputFile> files, Intent intent) {
    return new TableFiles(
        table, files, TableMappings.hints(options.hints(), intent.settings(), hasInventory()));
  }
}
