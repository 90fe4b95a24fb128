package org.mcfleet.planner.internal.checking;

import org.jspecify.annotations.Nullable;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.store.Entry;

/**
 * What becomes of a subject.
 *
 * @param accepted the proposal that gives its document, or null if the run does not
 * @param entry its entry after the run, or null if it has none
 * @param isChanged whether that entry is a new one, in more than where its values came from
 */
record Decision(
    Comparison comparison, @Nullable Proposal accepted, @Nullable Entry entry, boolean isChanged) {
  /** It stays as it is published, or without an entry if it has none. */
  static Decision asItIs(Comparison comparison, @Nullable Proposal accepted) {
    return new Decision(comparison, accepted, comparison.published, false);
  }

  boolean remains() {
    return entry != null;
  }

  /** Whether the input has a record about it, and that is rejected. */
  boolean isRejected() {
    return comparison.first != null && accepted == null;
  }

  boolean isRemoved() {
    return entry == null && comparison.published != null;
  }
}
