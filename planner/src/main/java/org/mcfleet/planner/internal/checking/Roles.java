package org.mcfleet.planner.internal.checking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Role;
import org.mcfleet.model.Settings;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.readers.inventory.CellRules;
import org.mcfleet.readers.people.internal.PeopleProblem;

/**
 * What one fleet's roles and lists of contacts come to, given the groups that the store will hold.
 */
final class Roles {
  private final FleetCheck check;
  private final String fleet;
  private final Settings settings;
  private final CellRules rules;
  private final Map<String, Given> byName = new HashMap<>();
  private final Set<String> lostLists = new HashSet<>();

  /**
   * What a role gives.
   *
   * @param name as the settings spell it
   * @param contacts users alone, each where the settings name them
   */
  record Given(
      String name,
      List<String> groups,
      String emergencyGroup,
      List<Settings.Value> contacts,
      Role.MemberEntry member) {
    static final Given NOTHING = new Given("", List.of(), "", List.of(), Role.MemberEntry.NONE);
  }

  Roles(FleetCheck check, String fleet) {
    this.check = check;
    this.fleet = fleet;
    this.settings = check.groups.listingOf(fleet);
    this.rules = new CellRules(settings);
  }

  /** Whether the fleet may name any group, because it lists none. */
  boolean takesAnyGroup() {
    return settings.groups() == null;
  }

  /** The role of this name. One that the settings have lost refuses the run. */
  Given of(String name) {
    return name.isEmpty() ? Given.NOTHING : byName.computeIfAbsent(name, this::resolve);
  }

  /** The users of a list, likewise. */
  List<Settings.Value> list(String name) {
    List<Settings.Value> users = settings.documents().contacts().get(name);
    if (users == null && lostLists.add(name)) {
      refuse(
          PeopleProblem.CONTACT_UNKNOWN.error(
              "Users of fleet %s have the list %s among their contacts, and the settings no longer have it."
                  .formatted(fleet, Problem.quote(name)),
              "Put it back under contacts, or give a users table without it in the same run."));
    }
    return users == null ? List.of() : users;
  }

  private Given resolve(String name) {
    Role role = settings.documents().roles().get(name);
    if (role == null) {
      refuse(
          PeopleProblem.ROLE_UNKNOWN.error(
              "Users of fleet %s have the role %s, and the settings no longer have it."
                  .formatted(fleet, Problem.quote(name)),
              "Put it back under roles, or give those users other roles in the same run."));
      return Given.NOTHING;
    }
    List<String> groups = new ArrayList<>();
    role.groups().forEach(typed -> groups.addAll(groups(typed, role, UserRow.GROUPS)));
    Settings.Value target = role.emergencyGroup();
    List<String> emergency =
        target == null ? List.of() : groups(target, role, UserRow.EMERGENCY_GROUP);
    List<Settings.Value> contacts = new ArrayList<>();
    for (Settings.Value contact : role.contacts()) {
      contacts.addAll(UserRow.isList(contact.text()) ? list(contact.text()) : List.of(contact));
    }
    return new Given(
        role.name(), groups, emergency.isEmpty() ? "" : emergency.get(0), contacts, role.member());
  }

  private List<String> groups(Settings.Value typed, Role role, String key) {
    CellRules.Reading reading = rules.at(typed.position());
    String uri = reading.group(typed.text(), "roles." + role.name() + "." + key);
    reading.problems().stream().filter(Problem::isError).forEach(this::refuse);
    return uri == null ? List.of() : List.of(uri);
  }

  /** A fault in another fleet's settings stops only a run that may have caused it. */
  private void refuse(Problem problem) {
    if (fleet.equals(check.intent.fleet()) || check.groups.anyRemoved()) {
      check.problems.refuse(problem);
    }
  }
}
