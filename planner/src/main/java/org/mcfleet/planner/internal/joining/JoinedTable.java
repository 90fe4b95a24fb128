package org.mcfleet.planner.internal.joining;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.InputFile;

/**
 * A table to join to an inventory.
 *
 * @param ours the key's header in the inventory, or in a table that was joined before
 * @param theirs the key's header in this table
 * @param rejects where its rejected rows go, if anywhere
 */
public record JoinedTable(InputFile file, String ours, String theirs, @Nullable Path rejects) {}
