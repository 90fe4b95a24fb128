package org.mcfleet.readers.people.internal;

import static org.mcfleet.model.internal.UserRow.CONTACTS;
import static org.mcfleet.model.internal.UserRow.EMERGENCY_GROUP;
import static org.mcfleet.model.internal.UserRow.ENABLED;
import static org.mcfleet.model.internal.UserRow.FUNCTIONAL_ALIASES;
import static org.mcfleet.model.internal.UserRow.GROUPS;
import static org.mcfleet.model.internal.UserRow.NAME;
import static org.mcfleet.model.internal.UserRow.ROLE;
import static org.mcfleet.model.internal.UserRow.SERVICES;
import static org.mcfleet.model.internal.UserRow.USER;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Role;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Spelling;
import org.mcfleet.model.Subject;
import org.mcfleet.readers.inventory.InventoryProblem;
import org.mcfleet.readers.table.internal.Identities;
import org.mcfleet.readers.text.Flags;

/** Reads the rows of the users table. Thread-safe. */
public final class UsersTable extends KeptTable {
  private final Map<String, Role> roles;
  private final Map<String, String> lists = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The settings list the groups of the fleet's table too. */
  public UsersTable(Settings settings) {
    super(Subject.Table.USERS, settings);
    roles = settings.documents().roles();
    settings.documents().contacts().keySet().forEach(name -> lists.put(name, name));
  }

  private static Problem unknownRole(String name, Map<String, Role> roles) {
    return PeopleProblem.ROLE_UNKNOWN.error(
        "There is no role " + Problem.quote(name) + ".",
        roles.isEmpty()
            ? "Add it under roles in the settings. If the column is another system's, use --ignore-column."
            : Spelling.suggestion(name, roles.keySet())
                .orElse("Correct it, or add it under roles in the settings."));
  }

  @Override
  @Nullable String read(Row row) {
    String user = user(row);
    row.keepText(NAME);
    row.keep(ROLE, role(row));
    row.groups = row.reading.groups(row.cell(GROUPS), GROUPS);
    row.keep(EMERGENCY_GROUP, emergencyGroup(row));
    row.keep(
        CONTACTS,
        row.reading.list(
            row.cell(CONTACTS),
            CONTACTS,
            lists::containsKey,
            text -> lists.containsKey(text) ? lists.get(text) : row.reading.user(text, CONTACTS)));
    row.keep(ENABLED, enabled(row));
    row.keep(
        FUNCTIONAL_ALIASES,
        row.reading.list(
            row.cell(FUNCTIONAL_ALIASES),
            FUNCTIONAL_ALIASES,
            whole -> false,
            text -> row.reading.user(text, FUNCTIONAL_ALIASES)));
    row.keepServices(SERVICES);
    return user;
  }

  private static @Nullable String user(Row row) {
    String cell = row.cell(USER);
    if (cell.isEmpty()) {
      row.reading.add(
          PeopleProblem.USER_MISSING.error(
              "This row names no user.", "Fill in the user, or remove the row."),
          USER);
    }
    return cell.isEmpty() || row.reading.isRefused(USER) ? null : row.reading.user(cell, USER);
  }

  private @Nullable String role(Row row) {
    String cell = row.cell(ROLE);
    if (cell.isEmpty()) {
      return cell;
    }
    Role role = roles.get(roles.containsKey(cell) ? cell : row.reading.restored(cell));
    if (role == null) {
      row.reading.add(unknownRole(cell, roles), ROLE);
    }
    return role == null ? null : role.name();
  }

  private static List<String> emergencyGroup(Row row) {
    List<String> groups = row.reading.groups(row.cell(EMERGENCY_GROUP), EMERGENCY_GROUP);
    if (groups.size() > 1) {
      row.reading.add(
          InventoryProblem.GROUP_SYNTAX.error(
              Problem.quote(row.cell(EMERGENCY_GROUP)) + " is more than one group.", "Keep one."),
          EMERGENCY_GROUP);
    }
    return groups;
  }

  private static @Nullable String enabled(Row row) {
    String cell = row.cell(ENABLED);
    if (cell.isEmpty()) {
      return cell;
    }
    Optional<Boolean> flag = Flags.of(Identities.restored(cell, () -> true));
    if (flag.isEmpty()) {
      row.reading.add(
          InventoryProblem.BOOLEAN_INVALID.error(
              Problem.quote(cell) + " is neither true nor false.",
              "Write true or false, yes or no, on or off, or 1 or 0."),
          ENABLED);
    }
    return flag.map(String::valueOf).orElse(null);
  }
}
