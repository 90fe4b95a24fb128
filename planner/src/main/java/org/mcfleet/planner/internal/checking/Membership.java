package org.mcfleet.planner.internal.checking;

import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.mcfleet.planner.internal.drafts.Draft;

/**
 * A user's profile or a group, as all the devices and rows that the store will hold make it.
 *
 * @param fleets the fleets that have a device or a row in it
 * @param rowsFleet the fleet of the user's or the group's own row, if there is one
 * @param draft null for a group with too many members
 */
record Membership(
    String key, SortedSet<String> fleets, @Nullable String rowsFleet, @Nullable Draft draft) {}
