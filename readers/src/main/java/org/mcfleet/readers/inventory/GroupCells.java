package org.mcfleet.readers.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.DeviceSettings.Group;
import org.mcfleet.model.DeviceSettings.RelayedGroup;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Words;
import org.mcfleet.readers.inventory.GroupText.Item;
import org.mcfleet.readers.table.internal.Identities;

/** Reads a device's prioritised groups and its relayed groups. Thread-safe. */
final class GroupCells {
  static final int MOST_GROUPS = 1000;

  private static final int MOST_ERRORS = 10;
  private static final int FEW_GROUPS = 8;
  private static final Pattern HEX_CODE = Pattern.compile("\\p{XDigit}{1,6}");
  private static final int CODE_LIMIT = 1 << 24;

  private final GroupNames names;
  private final GroupText text;
  private final Memo<List<Group>> lists = new Memo<>();

  GroupCells(Settings settings) {
    names = new GroupNames(settings);
    text = new GroupText(names);
  }

  GroupNames names() {
    return names;
  }

  /** The URIs of the groups in a cell that need have no priorities. */
  List<String> uris(String cell, RowFindings findings) {
    String field = Column.GROUPS.label();
    List<String> uris = new ArrayList<>();
    for (Item item :
        items(cell, value -> value.isEmpty() || Scalars.whole(value) >= 0, field, findings)) {
      boolean isParameter = !item.value().isEmpty() && Scalars.whole(item.value()) < 0;
      String name = isParameter ? item.name() + "=" + item.value() : item.name();
      String uri = names.uriOf(name, field, findings);
      if (uri != null) {
        uris.add(uri);
      }
    }
    return uris;
  }

  /** The groups of a cell in which each has its own priority; null if the cell is empty. */
  @Nullable List<Group> prioritised(String cell, RowFindings findings) {
    if (cell.isEmpty()) {
      return null;
    }
    List<Group> known = lists.get(cell);
    if (known != null) {
      return known;
    }
    int errors = findings.errors();
    int problems = findings.problems().size();
    List<Group> groups = new ArrayList<>();
    add(cell, "", () -> false, Column.GROUPS.label(), groups, findings);
    List<Group> checked = checked(groups, findings);
    if (findings.errors() == errors && findings.problems().size() == problems) {
      lists.put(cell, checked);
    }
    return checked;
  }

  /**
   * Adds the groups of a cell, or its one group with the priority from another cell.
   *
   * @param amongDecimals whether the row writes its whole numbers with a decimal point
   */
  void add(
      String cell,
      String priority,
      BooleanSupplier amongDecimals,
      String field,
      List<Group> groups,
      RowFindings findings) {
    List<Item> items = items(cell, value -> Scalars.whole(value) >= 0, field, findings);
    if (!priority.isEmpty() && !items.isEmpty()) {
      // Beside a priority, a URI's last parameter is no second one.
      boolean own = Scalars.whole(items.get(0).value()) >= 0;
      String name = GroupText.alone(cell);
      if (items.size() > 1 || (own && name.indexOf(';') < 0)) {
        findings.error(
            InventoryProblem.GROUP_SYNTAX,
            field,
            Problem.quote(cell)
                + " is not one group's name, so it cannot take the priority "
                + Problem.quote(priority)
                + " from another column.",
            "Give priorities in one place, or pass that column over with --ignore-column.");
        return;
      }
      items = List.of(new Item(name, priority));
    }
    for (int i = 0; i < items.size() && findings.errors() < MOST_ERRORS; i++) {
      Item item = items.get(i);
      String name = item.name();
      if (Identities.isDecimal(name) && !findings.isOfSetting() && names.listed(name) == null) {
        name =
            Identities.restored(
                name,
                priority.isEmpty() ? () -> Identities.isDecimal(item.value()) : amongDecimals);
      }
      String uri = names.uriOf(name, field, findings);
      int value = Scalars.whole(item.value());
      if (value < 0 || value > DeviceSettings.HIGHEST_PRIORITY) {
        // Giving it a priority would not mend what is no name at all.
        if (uri != null || !GroupNames.isSuspect(name)) {
          refusePriority(item, field, findings);
        }
      } else if (uri != null) {
        groups.add(new Group(uri, value));
      }
    }
  }

  /** The list, once it is known to be within the limit and to have no group twice. */
  List<Group> checked(List<Group> groups, RowFindings findings) {
    check(groups, Group::uri, Column.GROUPS, findings);
    return List.copyOf(groups);
  }

  /** The relayed groups of a cell; null if the cell is empty. */
  @Nullable List<RelayedGroup> relayed(String cell, RowFindings findings) {
    if (cell.isEmpty()) {
      return null;
    }
    String field = Column.RELAY_GROUPS.label();
    List<RelayedGroup> groups = new ArrayList<>();
    List<Item> items = items(cell, GroupCells::isUsualCode, field, findings);
    for (int i = 0; i < items.size() && findings.errors() < MOST_ERRORS; i++) {
      String uri = names.uriOf(items.get(i).name(), field, findings);
      String code = code(items.get(i), field, findings);
      if (uri != null && code != null) {
        groups.add(new RelayedGroup(uri, code));
      }
    }
    check(groups, RelayedGroup::uri, Column.RELAY_GROUPS, findings);
    return List.copyOf(groups);
  }

  private List<Item> items(
      String cell, Predicate<String> isValue, String field, RowFindings findings) {
    List<Item> items = text.split(cell, isValue);
    if (items == null || items.isEmpty()) {
      findings.error(
          InventoryProblem.GROUP_SYNTAX,
          field,
          Problem.quote(cell)
              + (items == null
                  ? " can be split into groups in more than one way."
                  : " names no group."),
          "Put | between groups, and after a lone URI that has parameters.");
      return List.of();
    }
    if (items.size() > MOST_GROUPS) {
      refuseTooMany(field, findings);
      return List.of();
    }
    return items;
  }

  private static @Nullable String code(Item item, String field, RowFindings findings) {
    if (item.value().isEmpty()) {
      findings.error(
          InventoryProblem.GROUP_SYNTAX,
          field,
          Problem.quote(item.name()) + " has no relay service code.",
          "Write it after an equals sign: fireground=0A1B2C.");
      return null;
    }
    String code = FreeText.read(item.value(), field, findings);
    if (code != null && !isUsualCode(code)) {
      findings.warning(
          InventoryProblem.RELAY_CODE_UNUSUAL,
          field,
          "The relay service code "
              + Problem.quote(code)
              + " is neither 1 to 6 hex digits nor a decimal below 2^24.",
          "It is kept as typed. Check it.");
    }
    return code;
  }

  private static boolean isUsualCode(String code) {
    return HEX_CODE.matcher(code).matches()
        || (Digits.areAll(code) && Scalars.whole(code) >= 0 && Scalars.whole(code) < CODE_LIMIT);
  }

  private static <T> void check(
      List<T> groups, Function<T, String> uri, Column column, RowFindings findings) {
    if (groups.size() > MOST_GROUPS) {
      refuseTooMany(column.label(), findings);
      return;
    }
    Set<String> seen =
        groups.size() > FEW_GROUPS ? new TreeSet<>(String.CASE_INSENSITIVE_ORDER) : null;
    for (int i = 0; i < groups.size(); i++) {
      String one = uri.apply(groups.get(i));
      boolean repeated = seen != null && !seen.add(one);
      for (int earlier = 0; seen == null && earlier < i; earlier++) {
        repeated |= one.equalsIgnoreCase(uri.apply(groups.get(earlier)));
      }
      if (repeated) {
        findings.error(
            InventoryProblem.GROUP_REPEATED,
            column.label(),
            one + " is given twice.",
            "Keep one of them.");
        return;
      }
    }
  }

  private static void refusePriority(Item item, String field, RowFindings findings) {
    String group = Problem.quote(item.name());
    findings.error(
        InventoryProblem.PRIORITY_INVALID,
        field,
        item.value().isEmpty()
            ? group + " has no priority."
            : "The priority of " + group + " is " + Problem.quote(item.value()) + ".",
        "Give it a whole number from 0 (lowest) to 7 (highest), as in dispatch=7.");
  }

  private static void refuseTooMany(String field, RowFindings findings) {
    findings.error(
        InventoryProblem.GROUP_LIMIT,
        field,
        "This row has more than " + Words.count(MOST_GROUPS, "group") + ".",
        "Give the device fewer.");
  }
}
