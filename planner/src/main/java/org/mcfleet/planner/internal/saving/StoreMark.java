package org.mcfleet.planner.internal.saving;

import java.nio.file.Path;
import org.mcfleet.store.Published;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.StoreLocation;

/**
 * Which store a plan was made for, and when.
 *
 * @param id empty if there was no store yet
 * @param place its folder, or its URL with no user or password
 * @param run the one that was published
 */
public record StoreMark(String id, String place, int run) {
  public static StoreMark of(StoreLocation location, Published published) {
    String place =
        location.isEmbedded()
            ? Path.of(location.toString()).toAbsolutePath().normalize().toString()
            : location.toString();
    return published instanceof Snapshot snapshot
        ? new StoreMark(snapshot.storeId(), place, snapshot.run())
        : new StoreMark("", place, 0);
  }

  /** A store may have many addresses, and one address a new store, so the ID counts if it can. */
  boolean isSameStoreAs(StoreMark later) {
    return id.isEmpty() ? place.equals(later.place) : id.equals(later.id);
  }
}
