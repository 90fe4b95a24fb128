package org.mcfleet.planner.internal.explaining;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Overlay;

/**
 * What a run does with one overlay.
 *
 * @param overlay null if the settings no longer have it
 * @param before how many of the fleet's entries it lay over before the run
 * @param after how many it lies over afterwards
 */
public record OverlayState(
    String name, @Nullable Overlay overlay, Phase phase, long before, long after) {

  /** Where it stands. It begins and ends with the run that first and last changes the fleet. */
  public enum Phase {
    /** Its time has not come. */
    WAITING,
    BEGUN,
    ACTIVE,
    ENDED,
    /** It ended in an earlier run, or this run has no settings. */
    OVER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
