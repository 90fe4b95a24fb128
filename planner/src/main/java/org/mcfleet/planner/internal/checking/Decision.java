package org.mcfleet.planner.internal.checking;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.store.Entry;

/**
 * What became of a subject.
 *
 * @param accepted the proposal that gives its document, or null if the run does not
 * @param written works out its new entry, if it gets one
 * @param remains whether it has an entry after the run
 */
record Decision(
    Comparison comparison,
    @Nullable Proposal accepted,
    @Nullable Supplier<Entry> written,
    boolean remains) {
  /** It stays as it is published, or without an entry if it has none. */
  static Decision asItIs(Comparison comparison, @Nullable Proposal accepted) {
    return new Decision(comparison, accepted, null, comparison.published != null);
  }

  /** Its entry after the run, or null if it has none. */
  @Nullable Entry entry() {
    return written != null ? written.get() : remains ? comparison.published : null;
  }

  boolean isChanged() {
    return written != null;
  }

  boolean isRemoved() {
    return !remains && comparison.published != null;
  }
}
