package org.mcfleet.planner.internal.checking;

import java.util.List;
import java.util.function.Consumer;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.internal.explaining.RowChange;
import org.mcfleet.planner.internal.explaining.RowCounts;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.sort.Peeking;

/** Checks the groups' rows and then the users', and passes each on to all that depends on it. */
public final class TableCheck {
  private final FleetCheck check;
  private final RowCheck groups;
  private final RowCheck users;

  TableCheck(FleetCheck check) {
    this.check = check;
    this.groups = new RowCheck(check, Subject.Table.GROUPS);
    this.users = new RowCheck(check, Subject.Table.USERS);
  }

  void run(Peeking<Proposal> staged) {
    groups.run(staged, this::feedGroup);
    users.run(staged, this::feedUser);
    check.memberships.warnIfUnshown();
  }

  /** How many input records are known to be rows of either table. */
  long read() {
    return groups.read() + users.read();
  }

  long absent() {
    return groups.absent() + users.absent();
  }

  public List<RowCounts> counts() {
    return List.of(groups.counts(), users.counts());
  }

  /** Tells of each row that changes, in the order of their keys. */
  public void forEachChange(Consumer<RowChange> listener) {
    for (RowCheck table : List.of(groups, users)) {
      try (Cursor<RowChange> rows = table.changes()) {
        rows.forEach(listener);
      }
    }
  }

  /** Refuses the run if a table has lost a column that limits rights. */
  public void refuseLostColumns() {
    groups.refuseLostColumns();
    users.refuseLostColumns();
  }

  private void feedGroup(Decision row) {
    check.groups.add(row);
    check.callTargets.see(row);
  }

  private void feedUser(Decision row) {
    User user = check.users.add(row);
    if (row.remains()) {
      List<String> all = user.allGroups();
      check.groups.see(row, all);
      check.callTargets.see(all);
      check.emergencyGroups.ask(user);
      check.memberships.add(user);
    }
  }
}
