package org.mcfleet.readers.inventory;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.readers.table.TableHints;

/**
 * What the command line says about an inventory. Equal options have equal {@code toString}s in any
 * process.
 *
 * @param spareDigit whether an IMEI may end in 0 in place of its check digit
 * @param profile the profile of rows that name none, or null
 * @param at the time by which overlays are judged, or null for the present
 * @param headersElsewhere the keys of the mapped headers that the users or the groups table has
 */
public record InventoryOptions(
    boolean spareDigit,
    @Nullable String profile,
    TableHints hints,
    @Nullable Instant at,
    List<String> headersElsewhere) {
  public static final InventoryOptions NONE = new InventoryOptions(false, null, TableHints.NONE);

  public InventoryOptions(boolean spareDigit, @Nullable String profile, TableHints hints) {
    this(spareDigit, profile, hints, null);
  }

  public InventoryOptions(
      boolean spareDigit, @Nullable String profile, TableHints hints, @Nullable Instant at) {
    this(spareDigit, profile, hints, at, List.of());
  }

  public InventoryOptions withHeadersElsewhere(List<String> keys) {
    return new InventoryOptions(spareDigit, profile, hints, at, keys);
  }
}
