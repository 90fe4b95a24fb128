package org.mcfleet.planner;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;

/** Checks that every {@code Default-user-profile} names a profile that the store will hold. */
public final class NamedProfiles {
  private static final String NO_USER =
      "No MCPTT User Profile configuration document exists for the user identified by the User ID URI";
  private static final String NO_INDEX =
      "The user profile index does not identify a MCPTT User Profile configuration document identified of the user identified by the User ID URI";

  private final Findings findings;
  private final Sorter sorter;
  private @Nullable Peeking<Need> needs;
  private @Nullable String lastKey;

  /**
   * An initial configuration that names a profile.
   *
   * @param source the run, unless a record gives it
   * @param path empty if this run writes it
   */
  private record Need(String key, Source source, String path) {
    static Need unpack(byte[] packed) {
      Unpacker in = new Unpacker(packed);
      return new Need(in.key(), Source.unpack(in), in.text());
    }
  }

  NamedProfiles(Findings findings, Scratch scratch) {
    this.findings = findings;
    this.sorter = new Sorter(scratch);
  }

  /** The error, with the standard's phrase, for naming a profile that is not there. */
  public static Problem missing(Subject.Profile named, boolean userHasOthers) {
    return PlanProblem.PROFILE_MISSING
        .error(
            "It names "
                + named
                + (userHasOthers
                    ? ", but that user's profiles have other indexes."
                    : ", but that user has no profile."),
            "Add the profile to this run or to the store, or name another.")
        .inField("Default-user-profile")
        .withPhrase(userHasOthers ? NO_INDEX : NO_USER);
  }

  /** The error for deleting a profile that the document at a path names. */
  public static Problem stillNamed(Subject.Profile named, String path, boolean userHasOthers) {
    return PlanProblem.PROFILE_STILL_NAMED
        .error(
            "The " + named + " would be gone, but " + path + " still names it.",
            "Keep the profile, or change that document first.")
        .withPhrase(userHasOthers ? NO_INDEX : NO_USER);
  }

  /** Takes an initial configuration. All of them come before the first profile. */
  void initialConfiguration(Settled settled) {
    Entry entry = settled.entry();
    if (entry != null && entry.namedProfile() != null) {
      Source source = settled.accepted() == null ? Source.RUN : settled.accepted().source;
      sorter.add(
          source
              .pack(new Packer(256).key(entry.namedProfile()))
              .text(settled.isChanged() ? "" : entry.path())
              .toBytes());
    }
  }

  /** Takes a profile. They come in the order of their keys. */
  void profile(Settled settled) {
    if (settled.remains()) {
      advanceTo(settled.slot().key);
      lastKey = settled.slot().key;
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
        findings.rejectLate(
            need.source(),
            need.source().isRecord() || need.path().isEmpty()
                ? missing(named, hasOthers)
                : stillNamed(named, need.path(), hasOthers));
      }
    }
  }

  private static boolean isOfUser(@Nullable String key, Subject.Profile named) {
    return key != null && ((Subject.Profile) SubjectKey.parse(key)).user().equals(named.user());
  }
}
