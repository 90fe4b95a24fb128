package org.mcfleet.planner.internal.checking;

import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Position;
import org.mcfleet.model.Subject;
import org.mcfleet.model.Words;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;

/** Which entries a prune takes, and the guards on how many. */
final class Pruning {
  private static final int ALWAYS_ALLOWED = 10;
  private static final int ALLOWED_PERCENT = 10;
  private static final String DOMAIN_DEFAULT =
      SubjectKey.of(new Subject.ForDevices(Draft.Row.KIND, Devices.ALL));
  private static final String FORCE =
      "Check that the input is whole. If it is, pass --force-prune.";

  private final Intent intent;
  private final RunProblems problems;
  private final long read;
  private boolean kindIsInInput;
  private long fleetSize;
  private long absent;
  private long pruned;

  Pruning(Intent intent, RunProblems problems, long read) {
    this.intent = intent;
    this.problems = problems;
    this.read = read;
  }

  /** An input speaks only for the kinds of document that it holds. */
  void startKind(DocumentKind kind, boolean hasInput) {
    kindIsInInput = intent.speaksFor(Intent.Topic.DEVICES) ? kind == Draft.Row.KIND : hasInput;
  }

  boolean isOn() {
    return intent.prune() != Intent.Prune.NO && read > 0 && !problems.anyUntold();
  }

  /** Whether an entry that nothing proposals goes. */
  boolean takes(Entry entry) {
    return isOn() && isInputs(entry) && !problems.isSpared(entry.key());
  }

  /** Counts a published entry, once. */
  void count(Entry entry, boolean missing, boolean goes) {
    if (isInputs(entry)) {
      fleetSize++;
      pruned += missing && goes ? 1 : 0;
      absent += missing && !goes ? 1 : 0;
    }
  }

  /** Guards a master that goes with no range of the input overlapping it. */
  void takesLoneMaster(Entry entry) {
    if (intent.prune() == Intent.Prune.GUARDED) {
      problems.refuse(
          PlanProblem.PRUNE_REFUSED.error(
              "The prune would take "
                  + entry.subject()
                  + ", which no range in the input overlaps, and one such document may stand for many devices.",
              FORCE));
    }
  }

  /**
   * Applies the guards on the whole.
   *
   * @param removed the entries that go, with those generated from the pruned ones
   */
  void finish(long removed) {
    if (read == 0) {
      String empty = "The input has no records";
      String remedy = "Check the export that made it.";
      if (intent.prune() == Intent.Prune.NO) {
        problems.warn(
            InputRecord.RUN, PlanProblem.NO_RECORDS.warning(Position.NOWHERE, empty + ".", remedy));
      } else {
        problems.refuse(
            PlanProblem.NO_RECORDS.error(empty + ", and such an input never prunes.", remedy));
      }
    } else if (intent.prune() != Intent.Prune.NO && !isOn()) {
      problems.warn(
          InputRecord.RUN,
          PlanProblem.PRUNE_SKIPPED.warning(
              Position.NOWHERE,
              "Nothing is pruned, because it cannot be told which device a rejected record is about, and it may be one that seems to be missing.",
              "Mend that record, and run again."));
    } else if (intent.prune() == Intent.Prune.GUARDED
        && removed > ALWAYS_ALLOWED
        && pruned * 100 > fleetSize * ALLOWED_PERCENT) {
      problems.refuse(
          PlanProblem.PRUNE_REFUSED.error(
              "The prune would take "
                  + Words.number(pruned)
                  + " of the "
                  + Words.number(fleetSize)
                  + " entries of fleet "
                  + intent.fleet()
                  + ", which is more than "
                  + ALLOWED_PERCENT
                  + "% of them and more than "
                  + ALWAYS_ALLOWED
                  + " documents.",
              FORCE));
    }
  }

  /** The fleet's entries that are missing from the input and stay. */
  long absent() {
    return absent;
  }

  /** Whether the input could have given this entry. Generated ones follow their devices instead. */
  private boolean isInputs(Entry entry) {
    if (!kindIsInInput || !entry.fleet().equals(intent.fleet())) {
      return false;
    }
    boolean isConfig = entry.key().startsWith(SubjectKey.prefix(Draft.Row.KIND));
    return intent.speaksFor(Intent.Topic.DEVICES)
        ? !entry.key().equals(DOMAIN_DEFAULT)
        : isConfig || entry.origin() != Entry.Origin.GENERATED;
  }
}
