package org.mcfleet.planner.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;

/**
 * What came of an edit that was not refused.
 *
 * @param etag of the document that is now at the path, after a put
 * @param warnings about a document that was put
 */
public record Edit(Status status, @Nullable String etag, List<Problem> warnings) {
  /** With no warnings. */
  public Edit(Status status, @Nullable String etag) {
    this(status, etag, List.of());
  }

  /** Only the first three change the store. */
  public enum Status {
    CREATED,
    REPLACED,
    DELETED,
    UNCHANGED,
    NOT_FOUND,
    CONDITION_FAILED,
    /** It would reach beyond the fleets of its author. */
    FORBIDDEN
  }
}
