package org.mcfleet.planner.internal.loading;

import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.store.Change;
import org.mcfleet.store.StoredDocument;

/**
 * A change at one path, once its new document is written.
 *
 * @param oldEtag of the document that was at the path, if one was
 * @param after null if the document is deleted
 */
public record Revision(PathChange step, @Nullable String oldEtag, @Nullable StoredDocument after) {
  public DocumentPath path() {
    return after != null ? after.document().path() : new DocumentPath(step.kind(), step.path);
  }

  public Change asChange() {
    return new Change(path(), oldEtag, after == null ? null : after.etag());
  }

  /** Where the document's old self is, or empty if it is new. */
  public String formerPath() {
    return oldEtag != null ? step.path : step.detail;
  }

  /** Whether this only clears the place of a document that moves, and is told of where it lands. */
  public boolean isVacating() {
    return step.type == PathChange.Type.REPLACE;
  }
}
