package org.mcfleet.jobs.internal;

import org.mcfleet.store.internal.Patience;

/**
 * What the operator asks of a run that does not decide its changes.
 *
 * @param note for the history
 * @param patience with another writer
 */
public record RunControl(String note, Patience patience) {
  public static final RunControl NONE = new RunControl("", Patience.NONE);
}
