package org.mcfleet.planner.internal.checking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Words;
import org.mcfleet.model.internal.UserRow;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.sort.Tape;
import org.mcfleet.readers.people.internal.PeopleProblem;
import org.mcfleet.store.Entry;

/** The users' rows that the store will hold, on disk, and the rule that devices keep to them. */
public final class Users {
  private static final int EXAMPLES = 3;

  private final FleetCheck check;
  private final Tape inKeyOrder;
  private final Map<String, Roles> roles = new HashMap<>();
  private final Set<String> fleets = new HashSet<>();
  private final List<String> unlisted = new ArrayList<>();
  private long unlistedCount;

  Users(FleetCheck check) {
    this.check = check;
    this.inKeyOrder = new Tape(check.scratch);
  }

  /** Takes the decision about a user's row. They come in the order of their keys. */
  User add(Decision decision) {
    Comparison comparison = decision.comparison();
    String uri = ((Subject.Row) comparison.subject()).uri();
    Entry entry = decision.entry();
    User user;
    if (entry == null) {
      User.Fate fate = decision.isRemoved() ? User.Fate.REMOVED : User.Fate.REJECTED;
      user = User.without(comparison.key, uri, fate, check.intent.fleet());
    } else {
      Proposal given = entry.fleet().equals(check.intent.fleet()) ? decision.accepted() : null;
      user =
          new User(
              comparison.key,
              User.Fate.KEPT,
              entry.fleet(),
              given == null ? InputRecord.RUN : given.source,
              withRole(UserRow.of(uri, entry.groupList(), entry.cells()), entry.fleet()));
    }
    fleets.add(user.fleet());
    inKeyOrder.add(user.pack());
    return user;
  }

  boolean any() {
    return !fleets.isEmpty();
  }

  Cursor<byte[]> packed() {
    return inKeyOrder.read();
  }

  Roles rolesOf(String fleet) {
    return roles.computeIfAbsent(fleet, first -> new Roles(check, fleet));
  }

  /** Once a fleet has users, its devices name no others. */
  void checkDevice(Holders.Holder holder, Holders.Device device) {
    User user = holder.listed;
    User own = user != null && user.fleet().equals(device.fleet()) ? user : null;
    if (!fleets.contains(device.fleet()) || (own != null && own.fate() == User.Fate.KEPT)) {
      return;
    }
    if (device.source().isRecord()) {
      String other =
          user != null && own == null && user.fate() == User.Fate.KEPT
              ? ", but of fleet " + user.fleet()
              : "";
      check.problems.rejectLate(
          device.source(),
          unknown(
              holder.uri, device.fleet() + other, own != null && own.fate() == User.Fate.REJECTED));
    } else if (own != null && own.fate() == User.Fate.REMOVED) {
      keepInUse(own, device);
    } else if (!device.isRejected()
        && device.fleet().equals(check.intent.fleet())
        && unlistedCount++ < EXAMPLES) {
      unlisted.add(holder.uri);
    }
  }

  /** The error for a device that names someone who is none of its fleet's users. */
  public static Problem unknown(String user, String fleet, boolean isRowRejected) {
    return PeopleProblem.USER_UNKNOWN
        .error(
            user + " is not a user of fleet " + fleet + ".",
            isRowRejected
                ? "Mend their row in the users table, which is rejected."
                : "Correct the user, or add them to the users table.")
        .inField(UserRow.USER);
  }

  void finish() {
    if (unlistedCount > 0) {
      check.problems.warn(
          InputRecord.RUN,
          PeopleProblem.USER_UNKNOWN.warning(
              Position.NOWHERE,
              "The users of %s that this run leaves alone are not in the users table (%s%s). They keep a profile with no role."
                  .formatted(
                      Words.count(unlistedCount, "published device"),
                      String.join(", ", unlisted),
                      unlistedCount > EXAMPLES ? ", ..." : ""),
              "Add them to the table: the next inventory that names them will be rejected."));
    }
  }

  /** Without their row, a user who still has a device would get a profile with the usual rights. */
  private void keepInUse(User user, Holders.Device device) {
    if (device.isRejected()) {
      check.problems.spare(user.key());
    } else {
      check.problems.refuse(
          PeopleProblem.USER_UNKNOWN.error(
              "The prune would take the user %s, whom the published %s still names."
                  .formatted(user.row().uri(), device.subject()),
              "Put the row back, with enabled false if they have left. Or take the device from them, in this run or before it."));
    }
  }

  private UserRow withRole(UserRow row, String fleet) {
    if (row.role().isEmpty()) {
      return row;
    }
    Roles.Given role = rolesOf(fleet).of(row.role());
    List<String> groups = new ArrayList<>(row.groups());
    groups.addAll(role.groups());
    return new UserRow(
        row.uri(),
        row.name(),
        role.name(),
        groups,
        row.emergencyGroup().isEmpty() ? role.emergencyGroup() : row.emergencyGroup(),
        row.contacts(),
        row.enabled(),
        row.functionalAliases(),
        row.services());
  }
}
