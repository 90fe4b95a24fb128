package org.mcfleet.readers.inventory.internal;

import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.internal.ValueSources;

/**
 * What came of a row, and where its values came from. Even a rejected row has its overlays, since
 * one of them may block its devices.
 */
public record ResolvedRow(Outcome<InventoryEntry> outcome, ValueSources sources) {}
