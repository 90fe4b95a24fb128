package org.mcfleet.planner.internal.checking;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Problem;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.writers.derive.UeConfigs;

/** Tells a last row that was cut off in the middle of its groups from one that is whole. */
final class CutShort {
  private CutShort() {}

  /** The error for a row with no line end, if it takes a group away from the published document. */
  static Optional<Problem> check(Proposal proposal, Entry old, Published published) {
    DeviceSettings now = Drafts.rowOf(proposal.draft).settings();
    Set<String> lost = new LinkedHashSet<>(old.groupList());
    now.groups().forEach(group -> lost.remove(group.uri()));
    published
        .document(old.path())
        .ifPresent(
            stored -> {
              for (DeviceSettings.RelayedGroup relayed :
                  UeConfigs.settingsOf(stored.document()).relayedGroups()) {
                if (now.relayedGroups().stream()
                    .noneMatch(kept -> kept.uri().equals(relayed.uri()) && !isCut(relayed, kept))) {
                  lost.add(relayed.uri());
                }
              }
            });
    if (lost.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        PlanProblem.CUT_SHORT
            .error(
                "The last row has no line end, and would take "
                    + String.join(", ", lost)
                    + " away from "
                    + SubjectKey.parse(proposal.key)
                    + ": the file may have been cut short.",
                "Fetch the file again. If the row is whole, end it with a line break.")
            .inField("groups"));
  }

  private static boolean isCut(
      DeviceSettings.RelayedGroup whole, DeviceSettings.RelayedGroup found) {
    return whole.code().length() > found.code().length() && whole.code().startsWith(found.code());
  }
}
