package org.mcfleet.planner.internal.showing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcfleet.model.Role;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.readers.inventory.CellRules;
import org.mcfleet.readers.people.internal.GroupList;
import org.mcfleet.store.Entry;

/** The groups that a user's row gives them, those of their role included. */
final class RowGroups {
  private final Shelf shelf;
  private final Map<String, CellRules> rulesByFleet = new HashMap<>();

  RowGroups(Shelf shelf) {
    this.shelf = shelf;
  }

  /** The row's role, as its fleet's settings have it. */
  Optional<Role> roleOf(Entry row) {
    return row.cells().list(UserRow.ROLE).stream()
        .findFirst()
        .flatMap(
            name ->
                Optional.ofNullable(shelf.settings().get(row.fleet()))
                    .map(settings -> settings.documents().roles().get(name)));
  }

  List<String> of(Entry row) {
    List<String> groups = new ArrayList<>(row.groupList());
    List<String> forHelp = row.cells().list(UserRow.EMERGENCY_GROUP);
    Role role = roleOf(row).orElse(null);
    if (role != null) {
      Stream.concat(
              role.groups().stream(),
              Stream.ofNullable(forHelp.isEmpty() ? role.emergencyGroup() : null))
          .flatMap(
              typed ->
                  Stream.ofNullable(
                      rulesOf(row.fleet())
                          .at(typed.position())
                          .group(typed.text(), UserRow.GROUPS)))
          .forEach(groups::add);
    }
    groups.addAll(forHelp);
    return groups;
  }

  private CellRules rulesOf(String fleet) {
    return rulesByFleet.computeIfAbsent(
        fleet,
        absent ->
            new CellRules(
                GroupList.listing(
                    requireNonNull(shelf.settings().get(fleet)), fleet, shelf.groupRows())));
  }
}
