package org.mcfleet.jobs.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.internal.CountOrShare;
import org.mcfleet.store.internal.Patience;

/**
 * What the operator asks of a run that does not decide its changes.
 *
 * @param note for the history
 * @param patience with another writer
 * @param maxChanges null for no limit
 * @param changes where to list every change, if anywhere
 * @param plan where a dry run saves its plan, if anywhere
 */
public record RunControl(
    String note,
    Patience patience,
    @Nullable CountOrShare maxChanges,
    @Nullable Path changes,
    @Nullable PlanTarget plan) {
  public static final RunControl NONE = new RunControl("", Patience.NONE, null, null, null);

  /** A plan's file, and the build of mcfleet that it is for. */
  public record PlanTarget(Path file, String build) {}
}
