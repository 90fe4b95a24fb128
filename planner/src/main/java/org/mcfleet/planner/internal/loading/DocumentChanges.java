package org.mcfleet.planner.internal.loading;

import java.util.function.Supplier;
import org.mcfleet.model.Cursor;

/**
 * The documents that a run writes or deletes.
 *
 * @param packed opens the packed {@link DocumentChange}s, in path order
 */
public record DocumentChanges(
    Supplier<Cursor<byte[]>> packed, long size, long created, long deleted) {
  /**
   * Generated paths follow from their subjects, so in an empty store none can be in another's way.
   */
  public static DocumentChanges intoEmptyStore(PlannedChanges changes) {
    return new DocumentChanges(
        () -> changes.pathChanges().map(step -> DocumentChange.pack(step, null)),
        changes.written(),
        changes.written(),
        0);
  }
}
