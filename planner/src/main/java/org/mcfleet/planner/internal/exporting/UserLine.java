package org.mcfleet.planner.internal.exporting;

import static org.mcfleet.model.internal.UserRow.CONTACTS;
import static org.mcfleet.model.internal.UserRow.EMERGENCY_GROUP;
import static org.mcfleet.model.internal.UserRow.ENABLED;
import static org.mcfleet.model.internal.UserRow.FUNCTIONAL_ALIASES;
import static org.mcfleet.model.internal.UserRow.GROUPS;
import static org.mcfleet.model.internal.UserRow.NAME;
import static org.mcfleet.model.internal.UserRow.ROLE;
import static org.mcfleet.model.internal.UserRow.SERVICES;
import static org.mcfleet.model.internal.UserRow.USER;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Uris;
import org.mcfleet.model.internal.ServiceNames;
import org.mcfleet.planner.internal.exporting.Mention.Role;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.writers.export.internal.ExportProblem;

/** Makes one row of all that is said of a user. */
final class UserLine {
  private static final List<String> HEADER =
      List.of(
          USER,
          NAME,
          ROLE,
          GROUPS,
          EMERGENCY_GROUP,
          CONTACTS,
          ENABLED,
          FUNCTIONAL_ALIASES,
          SERVICES);

  private final Mention first;
  private final Consumer<Problem> problems;
  private final Map<String, String> cells = new HashMap<>();
  private final Set<String> services = new HashSet<>();
  private final Set<String> disputed = new LinkedHashSet<>();

  /** By their folded URIs: the row's groups, its devices' too, and those that list the user. */
  private final Map<String, String> groups = new LinkedHashMap<>();

  private final Map<String, String> reached = new LinkedHashMap<>();
  private final Set<String> memberships = new HashSet<>();

  private UserLine(Mention first, Consumer<Problem> problems) {
    this.first = first;
    this.problems = problems;
  }

  /**
   * Writes the table.
   *
   * @param mentions in their order
   * @param listsMembers tells, by its folded URI, a group whose members were read from its document
   */
  static void writeAll(
      Cursor<Mention> mentions,
      Predicate<String> listsMembers,
      TableFile table,
      Consumer<Problem> problems) {
    table.start(HEADER);
    try (Peeking<Mention> all = new Peeking<>(mentions)) {
      for (Mention first = all.peek(); first != null; first = all.peek()) {
        UserLine line = new UserLine(first, problems);
        String user = first.user();
        for (Mention next; (next = all.nextIf(it -> Uris.same(user, it.user()))) != null; ) {
          line.add(next);
        }
        line.write(table, listsMembers);
      }
    }
  }

  /** A row that the store keeps is written as it is. */
  private void add(Mention mention) {
    if (first.role() == Role.ROW && mention.role() != Role.ROW) {
      return;
    }
    for (String group : mention.groups()) {
      String folded = Uris.folded(group);
      reached.putIfAbsent(folded, group);
      if (mention.role() != Role.HOLDER) {
        groups.putIfAbsent(folded, group);
      }
      if (mention.role() == Role.MEMBER) {
        memberships.add(folded);
      }
    }
    services.addAll(mention.cells().list(SERVICES));
    mention
        .cells()
        .toMap()
        .forEach(
            (column, value) -> {
              String earlier = cells.putIfAbsent(column, value);
              if (earlier != null && !earlier.equals(value) && !column.equals(SERVICES)) {
                disputed.add(column);
              }
            });
  }

  private void write(TableFile table, Predicate<String> listsMembers) {
    if (first.role() == Role.OTHER_FLEETS_ROW) {
      return;
    } else if (first.role() == Role.CONTACT) {
      warn(
          "is a contact, but has no profile, group or device, and so gets no row.",
          "Give that user a row, or take them out of the contacts.");
      return;
    }
    cells.put(USER, first.user());
    cells.put(GROUPS, String.join("\n", groups.values()));
    cells.put(
        SERVICES, String.join("\n", ServiceNames.ALL.stream().filter(services::contains).toList()));
    table.add(cells);
    if (!disputed.isEmpty()) {
      warn(
          "has documents that differ in " + String.join(" and ", disputed) + ".",
          "The row has the first. Check it.");
    }
    reached.keySet().removeIf(group -> memberships.contains(group) || !listsMembers.test(group));
    if (first.role() != Role.ROW && !reached.isEmpty()) {
      warn(
          "is no member of "
              + String.join(", ", reached.values())
              + ", which their profile or device lists. A table cannot say that, and would make them one.",
          "If they must stay out, take the group from their row and their devices.");
    }
  }

  private void warn(String rest, String remedy) {
    problems.accept(
        ExportProblem.TABLE_LEAVES_OUT.warning(
            Position.NOWHERE, first.user() + " " + rest, remedy));
  }
}
