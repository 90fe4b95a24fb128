package org.mcfleet.planner.internal.checking;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.NamedProfiles;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;

/** Checks that every {@code Default-user-profile} names a profile that the store will hold. */
final class NamedProfileCheck {
  private final RunProblems problems;
  private final Sorter sorter;
  private @Nullable Peeking<Need> needs;
  private @Nullable String lastKey;

  /**
   * An initial configuration that names a profile.
   *
   * @param source the run, unless a record gives it
   * @param path empty if this run writes it
   */
  private record Need(String key, InputRecord source, String path) {
    static Need unpack(byte[] packed) {
      Unpacker in = new Unpacker(packed);
      return new Need(in.key(), InputRecord.unpack(in), in.text());
    }
  }

  NamedProfileCheck(RunProblems problems, Scratch scratch) {
    this.problems = problems;
    this.sorter = new Sorter(scratch);
  }

  /** Takes a document for devices. Those that name a profile come before the first profile. */
  void naming(Decision decision) {
    Entry entry = decision.entry();
    if (entry != null && entry.namedProfile() != null) {
      InputRecord source =
          decision.accepted() == null ? InputRecord.RUN : decision.accepted().source;
      sorter.add(
          source
              .pack(new Packer(256).key(entry.namedProfile()))
              .text(decision.isChanged() ? "" : entry.path())
              .toBytes());
    }
  }

  /** Takes a profile. They come in the order of their keys. */
  void profile(Decision decision) {
    if (decision.remains()) {
      advanceTo(decision.comparison().key);
      lastKey = decision.comparison().key;
    }
  }

  void finish() {
    advanceTo(null);
  }

  private void advanceTo(@Nullable String key) {
    if (needs == null) {
      needs = new Peeking<>(sorter.sorted().map(Need::unpack));
    }
    Predicate<Need> isDue = need -> key == null || need.key().compareTo(key) <= 0;
    for (Need need = needs.nextIf(isDue); need != null; need = needs.nextIf(isDue)) {
      if (!need.key().equals(key)) {
        Subject.Profile named = (Subject.Profile) SubjectKey.parse(need.key());
        boolean hasOthers = isOfUser(lastKey, named) || isOfUser(key, named);
        problems.rejectLate(
            need.source(),
            need.source().isRecord() || need.path().isEmpty()
                ? NamedProfiles.missing(named, hasOthers)
                : NamedProfiles.stillNamed(named, need.path(), hasOthers));
      }
    }
  }

  private static boolean isOfUser(@Nullable String key, Subject.Profile named) {
    return key != null
        && SubjectKey.parse(key) instanceof Subject.Profile other
        && other.kind() == named.kind()
        && other.user().equals(named.user());
  }
}
