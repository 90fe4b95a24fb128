package org.mcfleet.readers.inventory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.table.Header;
import org.mcfleet.readers.table.TableProblem;
import org.mcfleet.readers.table.TableRow;

/** Where each of the inventory's columns is in one table. */
final class Layout {
  /** The places of a group's column and of its priority's, which is -1 if there is none. */
  record GroupColumns(String field, int group, String priorityField, int priority) {}

  private final Header header;
  private final int[] places;
  private final Map<String, Integer> placesOfValues = new LinkedHashMap<>();
  private final List<Overlays.Rule> overlays;
  private final List<GroupColumns> groupColumns = new ArrayList<>();

  /** Fails if the group columns do not fit together. */
  Layout(Header header, List<Overlays.Rule> overlays) {
    this.header = header;
    this.overlays = overlays;
    places =
        Arrays.stream(Column.values()).mapToInt(column -> header.placeOf(column.label())).toArray();
    SortedSet<Integer> numbers = new TreeSet<>();
    for (String column : header.places().keySet()) {
      if (column.startsWith(InventoryVocabulary.GROUP_PREFIX)
          || column.startsWith(InventoryVocabulary.PRIORITY_PREFIX)) {
        numbers.add(Integer.valueOf(column.substring(column.indexOf('_') + 1)));
      }
    }
    for (int number : numbers) {
      pair(InventoryVocabulary.GROUP_PREFIX + number, InventoryVocabulary.PRIORITY_PREFIX + number);
    }
    if (!numbers.isEmpty() && placeOf(Column.GROUPS) >= 0) {
      throw Failure.ofData(
          TableProblem.COLUMN_REPEATED
              .error(
                  header.position(),
                  "Groups are given both in "
                      + quoted(placeOf(Column.GROUPS))
                      + " and in "
                      + quoted(groupColumns.get(0).group())
                      + ".",
                  "Keep one column for all groups, or number every group's column.")
              .inField(Column.GROUPS.label()));
    }
    if (placeOf(Column.PRIORITY) >= 0) {
      pair(Column.GROUPS.label(), Column.PRIORITY.label());
    }
    for (Column column : EnumSet.range(Column.USER, Column.RELAY_GROUPS)) {
      if (placeOf(column) >= 0) {
        placesOfValues.put(column.label(), placeOf(column));
      }
    }
    if (!groupColumns.isEmpty()) {
      placesOfValues.put(Column.GROUPS.label(), groupColumns.get(0).group());
    }
  }

  Header header() {
    return header;
  }

  /** Where the table has each column that gives a value and names no device. */
  Map<String, Integer> placesOfValues() {
    return placesOfValues;
  }

  /** Those that are in force. */
  List<Overlays.Rule> overlays() {
    return overlays;
  }

  @SuppressWarnings("EnumOrdinal") // The places are made from Column.values(), and never stored.
  int placeOf(Column column) {
    return places[column.ordinal()];
  }

  /** In the order of their numbers. Empty unless groups are spread over several columns. */
  List<GroupColumns> groupColumns() {
    return groupColumns;
  }

  /**
   * Whether an empty cell too many may come from a separator that was not quoted, as in {@code
   * Smith, J}. That would pass unseen only where the text's second half fell into a column that
   * takes any text.
   */
  boolean mayBeShifted(TableRow row) {
    if (!row.hasStraySeparator()) {
      return false;
    }
    for (int place = 1; place < row.header().names().size(); place++) {
      boolean splits = isAnyOf(place - 1, Column.NAME, Column.GROUPS, Column.RELAY_GROUPS);
      boolean absorbs = isAnyOf(place, Column.NAME, Column.USER);
      if (splits && absorbs && !row.cell(place - 1).isEmpty() && !row.cell(place).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the place is one of these columns, or one that we pass over. */
  private boolean isAnyOf(int place, Column... columns) {
    return !header.places().containsValue(place)
        || Arrays.stream(columns).anyMatch(column -> placeOf(column) == place);
  }

  private void pair(String group, String priority) {
    if (header.placeOf(group) < 0) {
      String name = quoted(header.placeOf(priority));
      throw Failure.ofData(
          TableProblem.COLUMN_MISSING.error(
              header.position(),
              "The column " + name + " has no column " + group + " to go with.",
              "Add that column, or pass this one over with --ignore-column " + name + "."));
    }
    groupColumns.add(
        new GroupColumns(group, header.placeOf(group), priority, header.placeOf(priority)));
  }

  private String quoted(int place) {
    return Problem.quote(header.names().get(place));
  }
}
