package org.mcfleet.xcap.internal;

import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.store.FoundDocument;

/**
 * Where a path leads.
 *
 * @param address what it is served as: with a device, as that device's own document
 * @param device the one device that it is for, even if the path does not name that
 */
record Resolved(FoundDocument found, Address address, @Nullable Device device) {
  Resolved(FoundDocument found, Address address) {
    this(found, address, address.device());
  }

  /** A document that is served as it is stored. */
  static Resolved asStored(FoundDocument found, @Nullable Device device) {
    return new Resolved(
        found, new Address(found.path(), found.path().owner().orElse(null), null), device);
  }
}
