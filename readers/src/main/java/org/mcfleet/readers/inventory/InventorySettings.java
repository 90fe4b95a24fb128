package org.mcfleet.readers.inventory;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.readers.table.Cells;

/** Checks the parts of the settings that are read as an inventory is. */
public final class InventorySettings {
  /** The columns that {@code defaults} and profiles may give. */
  public static final List<String> COLUMNS =
      Stream.of(Column.values()).filter(Column::isInherited).map(Column::label).toList();

  private InventorySettings() {}

  /** Whether a name, as {@code --column} takes it, is one of an inventory's columns. */
  public static boolean hasColumn(String name) {
    return new InventoryVocabulary().columnOf(Cells.key(name)) != null;
  }

  /**
   * The URIs of the groups that the settings list, or give under {@code defaults}, a profile or an
   * overlay.
   */
  public static Set<String> groupsIn(Settings settings) {
    Set<String> uris = new HashSet<>();
    if (settings.groups() != null) {
      settings.groups().values().forEach(group -> uris.add(group.uri()));
    }
    GroupCells groupCells = new GroupCells(settings);
    new Profiles(settings, null, groupCells).groups().forEach(group -> uris.add(group.uri()));
    new Overlays(settings, InventoryOptions.NONE, groupCells)
        .changes()
        .forEach(change -> change.groups().forEach(group -> uris.add(group.uri())));
    return uris;
  }

  /**
   * The errors under {@code defaults}, {@code profiles}, {@code overlays} and {@code columns}, with
   * their lines.
   */
  public static List<Problem> errorsIn(Settings settings) {
    var entries = new Entries(settings, InventoryOptions.NONE);
    var mappings = new ColumnMappings(new InventoryVocabulary(), settings, InventoryOptions.NONE);
    return Stream.concat(entries.settingsProblems().stream(), mappings.errors().stream())
        .filter(Problem::isError)
        .toList();
  }
}
