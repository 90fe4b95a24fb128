package org.mcfleet.planner.internal.checking;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

/**
 * Which devices and documents a prune takes, or which rows of one table, and the guards on how
 * many.
 */
final class Pruning {
  private static final int ALWAYS_ALLOWED = 10;
  private static final int ALLOWED_PERCENT = 10;
  private static final String DOMAIN_DEFAULT =
      SubjectKey.of(new Subject.ForDevices(Draft.Row.KIND, Devices.ALL));
  private static final String FORCE =
      "Check that the input is whole. If it is, pass --force-prune.";

  private final Intent intent;
  private final RunProblems problems;
  private final Subject.@Nullable Table table;
  private long read;
  private boolean kindIsInInput;
  private long fleetSize;
  private long absent;
  private long pruned;

  /** For a table's rows, or with none, for all else. */
  Pruning(Intent intent, RunProblems problems, Subject.@Nullable Table table) {
    this.intent = intent;
    this.problems = problems;
    this.table = table;
  }

  /** Takes how many of the input's records may be about these entries. None never prunes. */
  void start(long records) {
    read = records;
    kindIsInInput = table != null && intent.hasTable(table);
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
    if (!isGiven()) {
      return;
    }
    if (read == 0) {
      String empty = (table == null ? "The input" : "The " + table + " table") + " has no records";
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
              "%s pruned, because it cannot be told which %s a rejected record is about, and it may be one that seems to be missing."
                  .formatted(
                      table == null ? "Nothing is" : "No " + table.noun() + " is",
                      table == null ? "device" : table.noun()),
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
                  + (table == null ? " entries" : " " + table)
                  + " of fleet "
                  + intent.fleet()
                  + ", which is more than "
                  + ALLOWED_PERCENT
                  + "% of them and more than "
                  + ALWAYS_ALLOWED
                  + (table == null ? " documents." : "."),
              FORCE));
    }
  }

  /** The fleet's entries that are missing from the input and stay. */
  long absent() {
    return absent;
  }

  private boolean isGiven() {
    return table != null
        ? intent.hasTable(table)
        : intent.speaksFor(Intent.Topic.DEVICES)
            || Stream.of(Subject.Table.values()).noneMatch(intent::hasTable);
  }

  /** Whether the input could have given this entry. Generated ones follow their devices instead. */
  private boolean isInputs(Entry entry) {
    if (!kindIsInInput || !entry.fleet().equals(intent.fleet())) {
      return false;
    }
    if (table != null) {
      return true;
    }
    boolean isConfig = entry.key().startsWith(SubjectKey.prefix(Draft.Row.KIND));
    return intent.speaksFor(Intent.Topic.DEVICES)
        ? !entry.key().equals(DOMAIN_DEFAULT)
        : isConfig || entry.origin() != Entry.Origin.GENERATED;
  }
}
