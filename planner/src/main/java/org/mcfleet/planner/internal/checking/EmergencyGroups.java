package org.mcfleet.planner.internal.checking;

import java.util.HashSet;
import java.util.Set;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Subject;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.readers.inventory.InventorySettings;
import org.mcfleet.store.Entry;

/**
 * Checks that users' emergency groups exist, in a fleet that lists no groups. There any name makes
 * a group, so a slip would send a call for help to a group that has nobody else in it.
 */
final class EmergencyGroups {
  private final FleetCheck check;
  private final Set<String> unmet = new HashSet<>();

  EmergencyGroups(FleetCheck check) {
    this.check = check;
  }

  void ask(User user) {
    String group = user.row().emergencyGroup();
    if (!group.isEmpty()
        && user.source().isRecord()
        && check.groups.rowOf(group) == null
        && check.users.rolesOf(user.fleet()).takesAnyGroup()) {
      unmet.add(group);
    }
  }

  /** Takes the decision about devices, or about a document that is not generated. */
  void see(Decision decision) {
    Entry entry = unmet.isEmpty() ? null : decision.entry();
    if (entry != null) {
      entry.groupList().forEach(unmet::remove);
      if (entry.subject() instanceof Subject.Group group) {
        unmet.remove(group.uri());
      }
    }
  }

  void finish() {
    if (!unmet.isEmpty()) {
      unmet.removeAll(InventorySettings.groupsIn(check.intent.settings()));
      try (Cursor<User> users = check.users.packed().map(User::unpack)) {
        users.forEach(user -> user.row().groups().forEach(unmet::remove));
      }
    }
    if (!unmet.isEmpty()) {
      try (Cursor<User> users = check.users.packed().map(User::unpack)) {
        users.forEach(this::rejectIfUnmet);
      }
    }
  }

  private void rejectIfUnmet(User user) {
    String group = user.row().emergencyGroup();
    if (user.source().isRecord() && unmet.contains(group)) {
      check.problems.rejectLate(
          user.source(),
          PlanProblem.EMERGENCY_GROUP_UNKNOWN
              .error(
                  "Calls for help would go to "
                      + group
                      + ", and no device, user or role has that group.",
                  "Check its spelling, here or in the role. If it is right, give the group to those who answer.")
              .inField(UserRow.EMERGENCY_GROUP));
    }
  }
}
