package org.mcfleet.planner.internal.showing;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step in the history of a device, a user or a group.
 *
 * @param run null for a block that no run in the history records
 */
public record Event(
    @Nullable Integer run,
    Instant time,
    String command,
    String who,
    String note,
    List<String> changes) {}
