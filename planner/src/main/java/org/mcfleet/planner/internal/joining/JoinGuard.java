package org.mcfleet.planner.internal.joining;

import java.util.ArrayList;
import java.util.List;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Position;
import org.mcfleet.model.Words;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.checking.LostUsers;
import org.mcfleet.planner.internal.checking.RunProblems;
import org.mcfleet.planner.internal.staging.InputRecord;

/** Keeps a joined table that is cut short, or empty, from stripping devices of their users. */
final class JoinGuard {
  private static final String USER = "user";
  private static final int ALWAYS_ALLOWED = 10;
  private static final int ALLOWED_PERCENT = 1;
  private static final int EXAMPLES = 3;

  private final Join join;
  private final RunProblems problems;
  private final boolean force;
  private final List<String> examples = new ArrayList<>();
  private long count;

  JoinGuard(Join join, RunProblems problems, boolean force) {
    this.join = join;
    this.problems = problems;
    this.force = force;
  }

  void check(LostUsers lost) {
    PartnerRows table = join.matches().table();
    // An empty table may have been cut in the middle of its header.
    if (table.count() > 0
        && table.headers().stream().allMatch(headed -> headed.header().placeOf(USER) < 0)) {
      return;
    }
    try (Cursor<LostUsers.Loss> losses = lost.inInputOrder();
        Matches.Walk partners = join.matches().walk()) {
      losses.forEach(loss -> see(loss, partners.of(loss.ordinal())));
    }
    if (count > 0) {
      judge(table);
    }
  }

  private void see(LostUsers.Loss loss, List<Partner> partners) {
    if (partners.isEmpty()) {
      if (!loss.shortened() && count++ < EXAMPLES) {
        examples.add(loss.user());
      }
    } else if (!force && endsInUser(partners.get(0))) {
      problems.refuse(
          PlanProblem.CUT_SHORT
              .error(
                  partners.get(0).position(),
                  "The last row has no line end, and would take a device away from "
                      + loss.user()
                      + ": the file may have been cut short.",
                  "Fetch the file again. If the row is whole, end it with a line break.")
              .inField(USER));
    }
  }

  private static boolean endsInUser(Partner partner) {
    return partner.unterminated()
        && partner.header().header().placeOf(USER) == partner.cells().size() - 1;
  }

  private void judge(PartnerRows table) {
    Position file = Position.of(join.joined().file().name());
    String loss =
        "It has no row for %s (%s%s), which would be left with no user."
            .formatted(
                Words.count(count, "issued device"),
                String.join(", ", examples),
                count > EXAMPLES ? ", ..." : "");
    String reason = reasonToRefuse(table);
    if (force || reason.isEmpty()) {
      problems.warn(
          InputRecord.RUN,
          JoinProblem.JOIN_LOSES_USERS.warning(
              file, loss, "Unless those radios have gone back to the pool, fetch it again."));
    } else {
      problems.refuse(
          JoinProblem.JOIN_LOSES_USERS.error(
              file,
              loss + " " + reason,
              "Check that it is whole. If those radios have gone back to the pool, give each a row with an empty user, or pass --force."));
    }
  }

  private String reasonToRefuse(PartnerRows table) {
    if (table.count() == 0) {
      return "It is empty.";
    } else if (join.matches().anyStray()) {
      return "A rejected row may be meant for one of them.";
    }
    return count > ALWAYS_ALLOWED && count * 100 > (long) join.rowCount() * ALLOWED_PERCENT
        ? "That is more than %s, and more than %s%% of the inventory's rows."
            .formatted(ALWAYS_ALLOWED, ALLOWED_PERCENT)
        : "";
  }
}
