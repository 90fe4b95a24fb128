package org.mcfleet.planner.internal.undoing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.PlanProblem;
import org.mcfleet.planner.internal.checking.Crossings;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;

/** A range that comes back may cross one that another fleet has added meanwhile. */
final class ReturningRanges {
  private ReturningRanges() {}

  static void check(Published restored) {
    for (DocumentKind kind : DocumentKind.inKeyOrder()) {
      if (kind.isForDevices()) {
        try (Peeking<Entry> ranges =
            new Peeking<>(restored.entries(kind).filter(ReturningRanges::isRange))) {
          for (Entry first = ranges.peek(); first != null; first = ranges.peek()) {
            checkTac(rangeOf(first).tac(), ranges);
          }
        }
      }
    }
  }

  private static void checkTac(int tac, Peeking<Entry> ranges) {
    List<Entry> ofTac = new ArrayList<>();
    for (Entry next = ranges.next();
        next != null;
        next = ranges.nextIf(range -> rangeOf(range).tac() == tac)) {
      ofTac.add(next);
    }
    Map<Entry, Entry> crossed = Crossings.among(ofTac, ReturningRanges::rangeOf);
    for (Entry range : ofTac) {
      Entry other = crossed.get(range);
      if (other != null) {
        throw Failure.ofData(
            PlanProblem.RANGES_CROSS.error(
                "The %s of fleet %s would cross the %s of fleet %s."
                    .formatted(rangeOf(range), range.fleet(), rangeOf(other), other.fleet()),
                "Change the newer range first, or use rollback --to, which undoes every fleet's runs."));
      }
    }
  }

  private static boolean isRange(Entry entry) {
    return ((Subject.ForDevices) entry.subject()).devices() instanceof Devices.Range;
  }

  private static Devices.Range rangeOf(Entry entry) {
    return (Devices.Range) ((Subject.ForDevices) entry.subject()).devices();
  }
}
