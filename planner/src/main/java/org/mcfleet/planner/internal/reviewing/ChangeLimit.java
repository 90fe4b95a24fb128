package org.mcfleet.planner.internal.reviewing;

import org.mcfleet.model.Counts;
import org.mcfleet.model.Failure;
import org.mcfleet.model.ProblemCode;
import org.mcfleet.model.Words;
import org.mcfleet.model.internal.CountOrShare;
import org.mcfleet.store.Published;

/** The guard against a run that is valid and wrong. */
public final class ChangeLimit {
  private ChangeLimit() {}

  private enum LimitProblem implements ProblemCode {
    TOO_MANY_CHANGES
  }

  /** Refuses a run that updates or deletes more than so many of its fleet's documents. */
  public static void check(CountOrShare most, Counts counts, String fleet, Published before) {
    long changed = counts.updated() + counts.deleted();
    if (most.allows(changed, 0)) {
      return;
    }
    long held =
        most.isShare() ? FleetPaths.count(before, fleet, some -> most.allows(changed, some)) : 0;
    if (!most.allows(changed, held)) {
      throw Failure.ofData(
          LimitProblem.TOO_MANY_CHANGES.error(
              "The run would update %s and delete %s, and max-changes allows %s."
                  .formatted(
                      Words.count(counts.updated(), "document"),
                      Words.number(counts.deleted()),
                      most.isShare()
                          ? most + " of the " + Words.number(held) + " that fleet " + fleet + " has"
                          : most),
              "Check the changes, which --changes FILE.csv lists. If they are right, pass --force."));
    }
  }
}
